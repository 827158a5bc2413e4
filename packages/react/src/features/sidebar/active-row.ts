import { FETCH_ROW, type Id } from 'rowan-grid/model'
import { ancestors, type IdSet, messageOf } from '#model'
import type { Grid } from '../../core/contract/grid.ts'

/** Puts the active row in the first render, on a server too. Like `defaultExpanded`, it calls no `onExpandedChange`. */
export function startAtActiveRow(grid: Grid, id: Id): void {
  const { model, rows, expansion, props } = grid
  const node = model.find(id)
  if (node === undefined) return
  if (rows.indexOf(node) < 0 && props.expanded === undefined) {
    expansion.convertDepthToIds()
    const ids = ancestors(model, node).map((above) => model.id(above))
    grid.set({ expanded: (grid.state.expanded as IdSet).with(ids, true) })
    rows.recount()
  }
  // The tab stop is always rendered. Scrolling has to wait, or a server's HTML would lack the rows at the top.
  grid.focus.to({ row: grid.refer(node), column: null }, false)
}

/** Opens the way to the active row and scrolls to it. It returns false while there is no such row. */
export function revealActiveRow(grid: Grid, id: Id): boolean {
  const node = grid.model.find(id)
  if (node === undefined) return false
  const row = grid.refer(node)
  grid.expansion.openTo(node)
  // The current row does not move while the user is working in the tree.
  if (!grid.focus.within && !grid.ask('isEditing')) grid.focus.to({ row, column: null }, false)
  grid.viewport.show(() => grid.rows.indexOfRef(row), null, true)
  return true
}

/** Asks a server for the active row, and keeps it loaded. A missing row is not an error, as it may be in another tree. */
export function fetchActiveRow(grid: Grid, id: Id, signal: AbortSignal): void {
  grid.model[FETCH_ROW]?.(id, signal)?.catch((error) => {
    if (!signal.aborted) grid.notify(grid.labels.loadFailed(messageOf(error)), 'error')
  })
}
