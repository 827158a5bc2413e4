import type { EditableTree } from '../changes/editable-tree.ts'
import { longestIncreasing } from '../changes/flat-data.ts'
import type { Node, Slot } from '../nodes/node.ts'
import { cancelLoad } from '../nodes/unloaded.ts'
import type { Draft } from './draft.ts'
import type { DraftList } from './draft-list.ts'

/** Past this many changes, one `reset` is cheaper for listeners than handling each. */
export const MANY = 2000
// Past this many moves among the same siblings, one `layout` is cheaper for listeners than handling each.
const MANY_MOVES = 100

/** Changes the tree, and then sends that change. */
export type Stage = () => void

/** Neighbouring nodes that join a list after the node `after`. There are several only if all are new to the tree. */
interface Arrival<T> {
  parent: Node<T>
  nodes: Node<T>[]
  after: Node<T> | null
}

/**
 * Plans the fewest changes that turn the shown tree into the draft. The tree is consistent between any two. A node that
 * was taken out and put back where it was causes no change.
 */
export function transition<T>(draft: Draft<T>): Stage[] {
  const { tree } = draft
  const layouts: Stage[] = []
  const removals: Node<T>[][] = []
  const arrivals: Arrival<T>[] = []
  for (const [parent, list] of draft.lists) {
    const gone = Array.from(list.gone).sort((a, b) => a - b)
    let last = -1
    for (const row of gone) {
      const node = parent.slots[row] as Node<T>
      if (draft.parent(node)) continue
      if (last >= 0 && row === last + 1) removals.at(-1)?.push(node)
      else removals.push([node])
      last = row
    }
    let movers = moversIn(parent, list, gone)
    const outsiders = movers.filter(({ node }) => node.taken || node.parent !== parent)
    if (movers.length - outsiders.length > (draft.reordered.has(parent) ? 0 : MANY_MOVES)) {
      layouts.push(layout(draft, parent, list, gone))
      movers = outsiders
    }
    for (const [at, { node, row }] of movers.entries()) {
      const previous = movers[at - 1]
      if (node.taken && previous?.node.taken && previous.row === row - 1) arrivals.at(-1)?.nodes.push(node)
      else if (removals.length + arrivals.length > MANY) return [() => resetTo(draft)]
      else arrivals.push({ parent, nodes: [node], after: draft.child(parent, row - 1) })
    }
    if (removals.length > MANY) return [() => resetTo(draft)]
  }
  return [
    () => showFields(draft),
    ...layouts,
    ...removals.reverse().map((nodes) => () => tree.take(nodes)),
    ...topDown(draft, arrivals).flatMap((arrival) => [() => leave(tree, arrival), () => arrive(tree, arrival)]),
  ]
}

/** The added nodes of a list that are not just where they were, with their new rows. */
function moversIn<T>(parent: Node<T>, list: DraftList<T>, gone: readonly number[]): { node: Node<T>; row: number }[] {
  const added = list.added().flatMap(({ row, nodes }) => nodes.map((node, offset) => ({ node, row: row + offset })))
  if (added.length === 0 || gone.length === 0) return added
  const ranks = new Map(gone.map((row, rank) => [parent.slots[row], rank]))
  // A node may stay if as many untouched rows lie before it as did, and if it keeps its order among others that stay.
  const stays = longestIncreasing(
    added.map(({ node, row }, at) => {
      const rank = ranks.get(node)
      return rank !== undefined && (gone[rank] as number) - rank === row - at ? rank : -1
    }),
  )
  return added.filter((_, at) => !stays[at])
}

/** Gives the children that stay their new order. Those that are about to leave go last. */
function layout<T>(draft: Draft<T>, parent: Node<T>, list: DraftList<T>, gone: readonly number[]): Stage {
  const order = list.all().filter((row) => typeof row === 'number' || (!row.taken && row.parent === parent))
  for (const row of gone) if (draft.parent(parent.slots[row] as Node<T>) !== parent) order.push(row)
  return () =>
    draft.tree.reorder(
      parent,
      order.map((row) => (typeof row === 'number' ? (parent.slots[row] as Slot<T>) : row)),
    )
}

/** A parent gets its place before its children, so that no move makes a cycle on the way. */
function topDown<T>(draft: Draft<T>, arrivals: Arrival<T>[]): Arrival<T>[] {
  const depths = new Map<Node<T>, number>()
  return arrivals.sort((a, b) => depthOf(draft, a.parent, depths) - depthOf(draft, b.parent, depths))
}

/** Returns a node's depth in the draft. `depths` is a cache. */
export function depthOf<T>(draft: Draft<T>, start: Node<T>, depths: Map<Node<T>, number>): number {
  const path: Node<T>[] = []
  let node: Node<T> | undefined = start
  for (; node && !depths.has(node); node = draft.parent(node)) path.push(node)
  let depth = node ? (depths.get(node) as number) : 0
  for (const below of path.reverse()) depths.set(below, ++depth)
  return depth
}

/** A row that goes between a hidden subtree and the shown tree is sent as a removal or an insert, not as a move. */
function leave<T>(tree: EditableTree<T>, { parent, nodes }: Arrival<T>): void {
  const node = nodes[0] as Node<T>
  if (!node.taken && !(node.attached && parent.attached)) tree.take(nodes)
}

function arrive<T>(tree: EditableTree<T>, { parent, nodes, after }: Arrival<T>): void {
  const node = nodes[0] as Node<T>
  const row = after ? parent.rowOf(after) + 1 : 0
  if (node.taken) return void tree.put(parent, row, nodes)
  const fromRow = node.parent === parent ? parent.rowOf(node) : Infinity
  const toRow = fromRow < row ? row - 1 : row
  if (toRow !== fromRow) tree.move(node, parent, toRow)
}

/** The draft's objects, with the right parent field where rows are flat. */
function ownsOf<T>(draft: Draft<T>): Map<Node<T>, T> {
  const { tree, owns, parents } = draft
  if (!tree.flat) return owns
  const linked = new Map<Node<T>, T>()
  for (const nodes of [owns.keys(), parents.keys()])
    for (const node of nodes) linked.set(node, tree.linked(node, draft.own(node), draft.parent(node)))
  return linked
}

function showFields<T>(draft: Draft<T>): void {
  for (const [node, own] of ownsOf(draft)) draft.tree.setOwn(node, own, draft.renewed.has(node))
}

/** Makes the tree what the draft is, and sends no change. A `reset` has to follow. */
export function overwrite<T>(draft: Draft<T>): void {
  const { tree } = draft
  const lists = Array.from(draft.lists.keys(), (parent) => ({ parent, slots: draft.slots(parent) as Slot<T>[] }))
  for (const [node, own] of ownsOf(draft)) {
    node.own = own
    tree.touch(node)
  }
  for (const [node, parent] of draft.parents) {
    if (parent) continue
    // A flat row without a node reads its children from the index, which a later input replaces. So make the nodes now.
    if (tree.flat && node.slots.length > 0) tree.createSubtreeNodes(node)
    node.taken = true
  }
  for (const { parent, slots } of lists) {
    parent.setSlots(slots)
    parent.adoptSlots()
  }
  for (const { parent } of lists) tree.touch(parent)
  for (const node of draft.dirty) tree.notifier.forgetTotals(node)
}

/**
 * Overwrites the tree with the draft, and sends a `reset`. If it was overwritten before, `shown` lists the nodes that
 * listeners last saw.
 */
export function resetTo<T>(draft: Draft<T>, shown: readonly Node<T>[] = []): void {
  const { tree } = draft
  overwrite(draft)
  for (const nodes of [tree.reattach(), shown]) for (const node of nodes) if (!node.attached) cancelLoad(node)
  tree.notifier.reset()
}
