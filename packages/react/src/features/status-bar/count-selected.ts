import { FETCH_RANGE } from 'rowan-grid/model'
import { descendants, scanOf } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import { countEntries, MOST_VISITED, ROWS_BETWEEN_YIELDS, type RowCount } from './count-rows.ts'

/** Up to this many selected ids are looked for one by one. */
const MOST_LOOKED_UP = 8

/** How many of the `shown` rows are selected. */
export function* countSelected(grid: Grid, shown: RowCount): Generator<void, number> {
  const { model, selection, rows, props } = grid
  const { selected } = grid.state
  const { size } = selected.exceptions
  if (selection.mode !== 'multiple' || (!selected.all && size === 0)) return 0
  // Rows that are not loaded or not visited cannot be tested, so the count comes from the size of the set.
  if (grid.source[FETCH_RANGE] || shown.count >= MOST_VISITED)
    return selected.all ? Math.max(0, shown.count - size) : size
  if (!selected.all && size <= MOST_LOOKED_UP) return selection.nodes().length
  const scan = scanOf(model)
  // Without `checkable`, no row has flags, and so each can be selected.
  if (!scan.checkable && size === 0) return shown.count
  if (!scan.checkable) return yield* countEntries(grid, scan, (entry) => selected.has(scan.id(entry)))
  let count = 0
  let visited = 0
  for (const node of descendants(model, rows.root, (branch) => !props.flat || grid.isGroup(branch))) {
    if (!grid.isGroup(node) && selection.isSelected(node)) count++
    if (++visited % ROWS_BETWEEN_YIELDS === 0) yield
  }
  return count
}
