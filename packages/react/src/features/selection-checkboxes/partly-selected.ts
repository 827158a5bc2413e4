import { ancestors, type IdSet, walkEntries, withIds } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import type { IdRefs } from '../../core/rows/id-refs.ts'

/** Up to this many selected ids are looked up one by one. With more, each group's rows are scanned. */
const MOST_LOOKED_UP = 64

/** Whether any loaded row below a group is selected. It stops at the first, and makes no nodes. */
function scanForSelected({ model }: Grid, group: GridNode, selected: IdSet): boolean {
  return withIds(model, (scan, idOf) => {
    let isFound = false
    const visit = (entry: unknown): true => {
      const id = idOf(entry)
      isFound = selected.has(id) && !String(id).startsWith('group:')
      return true
    }
    walkEntries(scan, scan.rows(group), true, visit, () => isFound)
    return isFound
  })
}

/**
 * Returns a test of whether a group shows at least one selected row. It is valid until the rows or the selection
 * change.
 */
export function someSelectedTest(grid: Grid, selected: IdSet, refs: IdRefs): (group: GridNode) => boolean {
  const { model } = grid
  const { all, exceptions } = selected
  if (!all && exceptions.size <= MOST_LOOKED_UP) {
    const shown = refs.nodesOf([...exceptions]).filter((node) => node !== undefined && model.row(node) >= 0)
    const above = new Set(shown.flatMap((node) => ancestors(model, node as GridNode)))
    return (group) => above.has(group)
  }
  const known = new Map<GridNode, boolean>()
  return (group) => {
    // "All" covers the rows that are not loaded, too.
    if (all && (model.data(group, 0, 'group')?.count ?? 0) > exceptions.size) return true
    if (!known.has(group)) known.set(group, scanForSelected(grid, group, selected))
    return known.get(group) as boolean
  }
}
