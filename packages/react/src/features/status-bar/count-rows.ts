import type { ItemModel } from 'rowan-grid/model'
import { descendants, type Entry, type Scan, scanOf } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'

export const ROWS_BETWEEN_YIELDS = 2048
/**
 * In a model without a fast scan, at most this many nodes are visited. Rows beyond them count only if their parent was.
 */
export const MOST_VISITED = 2_000_000

export interface RowCount {
  count: number
  /** Whether there may be more: further pages, or children of rows that were not visited. */
  isPartial: boolean
}

/** Counts the entries that pass `test`, without making nodes. Groups are not counted. */
export function* countEntries(
  { rows, props }: Grid,
  scan: Scan,
  test?: (entry: Entry) => boolean,
): Generator<void, number> {
  const lists = [scan.rows(rows.root)]
  let count = 0
  let visited = 0
  for (let list = lists.pop(); list; list = lists.pop()) {
    for (let row = 0; row < list.length; row++) {
      const entry = list[row]
      if (++visited % ROWS_BETWEEN_YIELDS === 0) yield
      if (entry === undefined) continue
      const below = scan.below(entry)
      const isGroup = below !== undefined && String(scan.id(entry)).startsWith('group:')
      if (below && (isGroup || !props.flat)) lists.push(below)
      if (!isGroup && (!test || test(entry))) count++
    }
  }
  return count
}

/** Counts rows by adding up each parent's `rowCount`. That includes rows which are not loaded, and fetches nothing. */
function* countNodes(grid: Grid, model: ItemModel<GridNode>): Generator<void, RowCount> {
  const { rows, props } = grid
  const enter = (node: GridNode): boolean => !props.flat || grid.isGroup(node)
  const total = rows.root === null && !props.flat ? model.headerData(0, 'totalRowCount') : undefined
  if (total !== undefined) return { count: total, isPartial: false }
  let count = model.rowCount(rows.root)
  let isPartial = false
  let visited = 0
  for (const node of descendants(model, rows.root, enter)) {
    const group = model.data(node, 0, 'group')
    const children = enter(node) ? model.rowCount(node) : 0
    count += group ? (children || group.count) - 1 : children
    isPartial ||= !group && enter(node) && model.canFetchMore(node)
    if (++visited === MOST_VISITED) return { count, isPartial: true }
    if (visited % ROWS_BETWEEN_YIELDS === 0) yield
  }
  return { count, isPartial }
}

/** Counts the rows at every depth, in closed branches too. */
export function* countRows(grid: Grid, model: ItemModel<GridNode>): Generator<void, RowCount> {
  const scan = scanOf(model)
  const { count, isPartial } = scan.hasRows
    ? yield* countNodes(grid, model)
    : { count: yield* countEntries(grid, scan), isPartial: false }
  return { count, isPartial: isPartial || model.canFetchMore(grid.rows.root) }
}
