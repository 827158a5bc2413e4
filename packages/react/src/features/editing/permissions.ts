import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'

export function canEdit({ props, model }: Grid, node: GridNode, column: number): boolean {
  if (!props.editable) return false
  const { enabled, editable } = model.flags(node, column)
  return enabled && editable
}

/**
 * Whether typing, Enter and clicks open editors. They do not if the app has replaced the `edit` command or turned it
 * off.
 */
export function editsInline({ props }: Grid): boolean {
  return Boolean(props.editable) && props.commands?.edit === undefined
}
