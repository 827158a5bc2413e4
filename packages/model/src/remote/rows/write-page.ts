import type { RowTotals } from '../row-source.ts'
import { RemoteGroup, type RemoteNode } from './nodes.ts'
import type { List, RowTree } from './row-tree.ts'

export interface PageEntry<T> {
  node: RemoteNode<T>
  hasChildren?: boolean
  totals?: RowTotals | null
  /** For a group: how many rows it has. */
  count?: number
}

/** An answer, with nodes in place of its items or groups. */
export interface Page<T> {
  start: number
  /** How many rows were asked for. */
  asked: number
  /** When the request was sent, by `store.tick()`. */
  askedAt: number
  entries: PageEntry<T>[]
  total?: number
  next?: string
  previous?: string
}

export interface Written<T> {
  /** Whether rows have come or gone on the server since the list's other pages were loaded. */
  isShifted: boolean
  /** Whether nothing changed outside the page's own range. */
  isContained: boolean
  /** The rows that the page took from another position, each with that position. */
  taken: [node: RemoteNode<T>, index: number][]
}

/** Whether the answer to a later request has already covered the page's positions or rows. */
export function isOutdated<T>(tree: RowTree<T>, list: List<T>, { start, entries, askedAt }: Page<T>): boolean {
  const isNewer = (run: { loadedAt: number } | undefined): boolean => run !== undefined && run.loadedAt > askedAt
  return (
    list.confirmed.runsIn(start, start + entries.length).some(isNewer) ||
    (list.countedAt > askedAt && !list.hasMore && start + entries.length > list.confirmed.count) ||
    entries.some(({ node }) => isNewer(tree.places.get(node)?.list.confirmed.runOf(node)))
  )
}

/**
 * Stores a page in the confirmed list. Each of its rows is removed from any other position, so that none shows twice.
 */
export function writePage<T>(tree: RowTree<T>, list: List<T>, page: Page<T>): Written<T> {
  const { start, entries, askedAt, next, previous } = page
  const { confirmed } = list
  const end = start + entries.length
  const before = { count: confirmed.count, wasExact: !list.hasMore }
  let isShifted = entries.some(({ node }, at) => (confirmed.at(start + at) ?? node) !== node)
  let isContained = true
  const taken: Written<T>['taken'] = []

  setLength(list, page)
  const named = new Set(entries.map(({ node }) => node))
  const pushOut = (from: number, to: number): void => {
    const old = confirmed
      .runsIn(from, to)
      .flatMap((run) => run.nodes.map((node, at) => [node, run.start + at] as const))
    for (const [node, index] of old) {
      const place = tree.places.get(node)
      if (index < from || index >= to || named.has(node) || !place) continue
      if (tree.isKept(node)) tree.lingering.set(node, { ...place, index })
      tree.unplace(node)
    }
    confirmed.unload(from, to)
  }
  pushOut(start, end)
  pushOut(confirmed.count, Number.POSITIVE_INFINITY)

  for (const { node } of entries) {
    const other = tree.places.get(node)?.list
    const index = other?.confirmed.indexOf(node) ?? -1
    if (!other || index < 0) continue
    taken.push([node, index])
    isContained = false
    isShifted = true
    if (other === list) confirmed.unload(index, index + 1)
    else other.confirmed.remove(node)
    other.staleBefore = Math.max(other.staleBefore, askedAt)
  }
  confirmed.put({ start, nodes: [...named], loadedAt: askedAt, usedAt: askedAt, next, previous })
  for (const entry of entries) {
    tree.place(entry.node, { list, hasChildren: entry.hasChildren, totals: entry.totals })
    if (followChildren(tree, entry, askedAt)) isContained = false
  }
  const isRecounted = before.wasExact && before.count !== confirmed.count
  isShifted ||= isRecounted && page.asked > 0
  isContained &&= !isRecounted
  if (isShifted) list.staleBefore = Math.max(list.staleBefore, askedAt)
  return { isShifted, isContained, taken }
}

function setLength<T>(list: List<T>, { start, asked, askedAt, entries, total }: Page<T>): void {
  const { confirmed } = list
  const end = start + entries.length
  const isShort = entries.length < asked
  if (askedAt >= list.countedAt && (total !== undefined || isShort)) {
    // An empty page says only that the list ends somewhere before it.
    confirmed.count = total ?? (entries.length > 0 ? end : Math.min(start, confirmed.count))
    list.isCounted ||= total !== undefined
    list.hasMore = false
    list.countedAt = askedAt
  }
  if (entries.length === 0 || end < confirmed.count) return
  if (end > confirmed.count || (!isShort && !list.isCounted)) list.hasMore = true
  confirmed.count = end
}

/**
 * Updates a node's list of children to agree with what a page says about the node. Returns true if the list changed.
 */
function followChildren<T>(tree: RowTree<T>, { node, hasChildren, count }: PageEntry<T>, askedAt: number): boolean {
  const list = tree.lists.get(node)
  if (node instanceof RemoteGroup) node.count = count as number
  if (!list || list.countedAt > askedAt) return false
  const { confirmed } = list
  if (node instanceof RemoteGroup) {
    if (tree.containsGroups(list) || confirmed.count === node.count) return false
    const stale = { start: 0, asked: 0, askedAt, entries: [], total: node.count }
    list.staleBefore = Math.max(list.staleBefore, askedAt)
    writePage(tree, list, stale)
    return true
  }
  const isEmpty = confirmed.count === 0 && !list.hasMore
  const mayHaveGained = isEmpty && tree.expectsChildren(node) && (hasChildren || list.countedAt < list.staleBefore)
  if (!mayHaveGained && !(hasChildren === false && !isEmpty && !tree.isKept(node))) return false
  tree.dropChildren(node)
  return true
}
