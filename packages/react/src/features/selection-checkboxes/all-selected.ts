import { FETCH_RANGE } from 'rowan-grid/model'
import { type CheckState, descendants, hasUnloadedRows, type IdSet } from '#model'
import type { Grid } from '../../core/contract/grid.ts'

/** A selection of up to this many ids is looked up, in case its rows have all been removed or filtered out. */
const MOST_LOOKED_UP = 8

/**
 * Whether all, none or some of the rows that Ctrl+A takes are selected. It stops at the first row that the set does not
 * list, so it costs no more than the set's size, and nothing for "all".
 */
export function allSelected(grid: Grid, { all, exceptions }: IdSet): CheckState {
  const { model, rows, props, selection } = grid
  if (model.rowCount(rows.root) === 0) return false
  if (exceptions.size === 0) return all
  let listed = 0
  let isEveryListed = true
  for (const node of descendants(model, rows.root, (branch) => !props.flat || grid.isGroup(branch))) {
    if (grid.isGroup(node) || !selection.canSelect(node) || grid.ask('isBesideMatch', node)) continue
    isEveryListed = exceptions.has(model.id(node))
    if (!isEveryListed) break
    listed++
  }
  if (listed > 0) return isEveryListed && !hasUnloadedRows(model, rows.root) ? !all : 'mixed'
  if (model[FETCH_RANGE] && hasUnloadedRows(model, rows.root)) return 'mixed'
  return all || exceptions.size > MOST_LOOKED_UP || selection.nodes().length > 0 ? 'mixed' : false
}
