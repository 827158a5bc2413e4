import { FETCH_RANGE } from 'rowan-grid/model'
import { descendants, hasUnloadedRows, isWithin } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'

const MOST_LOOKED_UP = 1000

/**
 * Returns the nodes, with each group replaced by the rows that show in it. A group that is only partly loaded adds no
 * rows, since a command must not act on a part of it.
 */
export function rowsInPlaceOfGroups(
  grid: Grid,
  nodes: readonly GridNode[],
  most = Number.POSITIVE_INFINITY,
): GridNode[] {
  const { model } = grid
  const isGroup = (node: GridNode): boolean => grid.isGroup(node)
  const isPartial = (group: GridNode): boolean => model.canFetchMore(group) || hasUnloadedRows(model, group)
  const rowsOf = (group: GridNode): GridNode[] => {
    const rows: GridNode[] = []
    if (isPartial(group)) return rows
    for (const node of descendants(model, group, isGroup)) {
      if (isGroup(node) && isPartial(node)) return []
      if (!isGroup(node) && rows.push(node) >= most) break
    }
    return rows
  }
  return [...new Set(nodes.flatMap((node) => (isGroup(node) ? rowsOf(node) : [node])))]
}

/** Whether a group has rows that can be selected, and all of those are. */
export function isGroupSelected(grid: Grid, group: GridNode): boolean {
  const { model, selection, state } = grid
  const { all, exceptions } = state.selected
  if (exceptions.size === 0) return all
  // It is cheaper to look up the few excluded rows than to make a node for each of the many selected ones.
  if (all && exceptions.size <= MOST_LOOKED_UP)
    return ![...exceptions].some((id) => {
      const node = model.find(id)
      const parent = node === undefined ? null : model.parent(node)
      return (
        parent !== null &&
        grid.isGroup(parent) &&
        isWithin(model, parent, group) &&
        selection.canSelect(node as GridNode)
      )
    })
  let hasRows = false
  if (model[FETCH_RANGE] && !all && rowsInPlaceOfGroups(grid, [group]).length === 0) return false
  for (const node of descendants(model, group, (inner) => grid.isGroup(inner))) {
    if (!selection.canSelect(node)) continue
    if (!state.selected.has(model.id(node))) return false
    hasRows = true
  }
  return hasRows
}
