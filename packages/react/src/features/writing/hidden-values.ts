import { displayText, INCLUDES_OWN } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'

/**
 * Returns the notice for a leaf that is about to get children. It names the values that totals will replace, and is
 * `undefined` if there are none.
 */
export function hiddenValuesNotice(grid: Grid, parent: GridNode | null): string | undefined {
  const { source } = grid
  if (parent === null || source.hasChildren(parent)) return undefined
  const values = grid.columns.layout.columns.flatMap(({ number, label }) => {
    const isCovered = source.headerData(number, 'aggregate') && !source.headerData(number, INCLUDES_OWN)
    const text = isCovered && displayText(source, parent, number)
    return text ? [[label, text] as const] : []
  })
  return values.length > 0 ? grid.labels.valuesHidden(displayText(source, parent, 0), values) : undefined
}
