import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'

/** The visible columns that hold values. The tree's column also counts while it holds the labels of groups. */
export function exportedColumns(grid: Grid): ShownColumn[] {
  const { model, rows, columns } = grid
  const first = model.rowCount(rows.root) > 0 ? model.child(rows.root, 0) : undefined
  const isGrouped = first !== undefined && grid.isGroup(first)
  return columns.layout.columns.filter(
    ({ number, isDrawnOnly }) => number >= 0 && (!isDrawnOnly || (number === 0 && isGrouped)),
  )
}
