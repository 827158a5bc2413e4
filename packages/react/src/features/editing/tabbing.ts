import type { Grid } from '../../core/contract/grid.ts'
import type { Row } from '../../core/contract/rows.ts'
import { canEdit } from './permissions.ts'

/** Tab and Enter look this far for a cell that can be edited. */
const MOST_ROWS = 50

/** The row of data that Enter goes to after an edit. It passes over groups and detail panels. */
export function nextDataRow({ rows }: Grid, index: number, step: number): Row | undefined {
  for (let at = index + step; Math.abs(at - index) < MOST_ROWS; at += step) {
    const row = rows.at(at)
    const kind = row && rows.kindOf(row)
    if (kind !== 'group' && kind !== 'detail') return kind === 'node' ? row : undefined
  }
  return undefined
}

/**
 * Moves to the next cell that can be edited, along the row and then below (or, with a negative `step`, above). Tab goes
 * on doing so until the focus is moved in another way. False at the grid's end.
 */
export function tabAcross(grid: Grid, index: number, place: number, step: number): boolean {
  const { columns } = grid.columns.layout
  let start = place + step
  for (let at = index; Math.abs(at - index) < MOST_ROWS; at += step) {
    const row = grid.rows.at(at)
    if (!row) break
    for (let column = columns[start]; column && row.node !== undefined; column = columns[column.place + step]) {
      if (!canEdit(grid, row.node, column.number)) continue
      const focus = { row: grid.refer(row.node), column: column.id, tabbing: true }
      grid.ask('move', { row, column }, 'select', () => grid.focus.to(focus))
      return true
    }
    start = step > 0 ? 0 : columns.length - 1
  }
  return false
}
