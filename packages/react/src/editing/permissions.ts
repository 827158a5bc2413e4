import type { Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'

export function canEdit({ props, source }: Grid, node: GridNode, column: number): boolean {
  if (!props.editable) return false
  const { enabled, editable } = source.flags(node, column)
  return enabled && editable
}

/** Whether typing, Enter and clicks open editors. Where the app has taken over the `edit` command, only it does. */
export function editsOnTheSpot({ props }: Grid): boolean {
  return Boolean(props.editable) && props.commands?.edit === undefined
}
