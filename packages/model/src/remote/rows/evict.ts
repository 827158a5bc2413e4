import type { List, RowTree } from './row-tree.ts'
import { endOf, type Range, type Run } from './sparse-list.ts'

/** Confirmed positions of one list. */
export interface ListRange<T> {
  list: List<T>
  range: Range
}

/** The confirmed positions of these nodes and of their ancestors. */
export function positionsAbove<T>(tree: RowTree<T>, nodes: Iterable<List<T>['owner']>): ListRange<T>[] {
  const all = new Set(nodes)
  const found: ListRange<T>[] = []
  for (const node of all) {
    const list = node && tree.places.get(node)?.list
    if (node) all.add(tree.listOf(node)?.owner ?? null)
    if (!node || !list) continue
    const index = list.confirmed.indexOf(node)
    found.push({ list, range: [index, index + 1] })
  }
  return found
}

/** All runs, the most recently used first. */
export function runsByUse<T>(tree: RowTree<T>): (ListRange<T> & { run: Run<unknown> })[] {
  const runs = [...tree.lists.values()].flatMap((list) =>
    list.confirmed.runs.map((run) => ({ list, run, range: [run.start, endOf(run)] as Range })),
  )
  return runs.sort((a, b) => b.run.usedAt - a.run.usedAt)
}

/**
 * Unloads the least recently used runs until `isEnough` returns true. It spares runs that are in `inUse`, that have a
 * kept row, or that have an ancestor of either. Returns the lists that changed.
 */
export function evict<T>(
  tree: RowTree<T>,
  inUse: readonly ListRange<T>[],
  isEnough: () => boolean,
  canGo: (list: List<T>, loadedAt: number) => boolean = () => true,
): Set<List<T>> {
  const needed = [...inUse, ...positionsAbove(tree, [...inUse.map(({ list }) => list.owner), ...tree.kept.keys()])]
  const spared = new Set<unknown>(needed.flatMap(({ list, range }) => list.confirmed.runsIn(...range)))
  const changed = new Set<List<T>>()
  for (const { list, run, range } of runsByUse(tree).reverse()) {
    if (isEnough()) break
    if (spared.has(run) || !tree.isLive(list) || !canGo(list, run.loadedAt)) continue
    for (const node of list.confirmed.unload(...range)) {
      tree.unplace(node)
      if (!tree.listOf(node)) tree.dropChildren(node)
    }
    changed.add(list)
  }
  return changed
}
