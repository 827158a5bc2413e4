import { displayText, INCLUDES_OWN } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'

/**
 * What to say once `parent` has been given children: which of its values totals will cover up and no longer count.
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
