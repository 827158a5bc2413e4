import { type Diff, isReordered, type ListPlan } from './diff.ts'
import { sameFields } from './fields.ts'
import type { Node, Slot } from './node.ts'
import type { Shape } from './shape.ts'
import { cancelLoad, type Tree } from './tree.ts'
import type { Overruled } from './write.ts'

/** Carries out a plan. Between any two changes that it sends, the tree is whole. */
export function patch<T>(tree: Tree<T>, after: Shape<T>, diff: Diff<T>): Overruled<T> {
  const fields = new Map<Node<T>, T>()
  const places = new Set(diff.leavers)
  for (const node of diff.claims.keys()) places.add(node)
  const { childrenField, announcer } = tree
  announcer.flush()
  tree.shape = after
  tree.touch(tree.root)
  for (const { node, source, own } of diff.visits) {
    if (!sameFields(node.own, own, childrenField)) fields.set(node, node.own)
    node.source = source
    node.own = own
    tree.touch(node)
  }
  const unloaded = diff.lists.filter((plan) => takeOverLoad(plan)).map((plan) => plan.parent)
  const isStructural = diff.isMany || diff.lists.some((plan) => plan.from)
  if (isStructural) tree.finder.forget()

  if (diff.isMany) {
    replaceAll(tree, diff)
    announcer.send({ type: 'reset' })
    return { fields, places }
  }
  for (const plan of diff.lists) adoptEqualRows(plan)
  for (const node of [...fields.keys(), ...unloaded]) announcer.note(node)
  announcer.flush()
  if (unloaded.includes(tree.root)) announcer.send({ type: 'data', nodes: [] })
  if (!isStructural) return { fields, places }

  tree.take(Array.from(diff.leavers).filter((node) => !diff.claims.has(node)))
  for (const plan of topDown(diff)) arrange(tree, plan)
  tree.finder.forget()
  return { fields, places }
}

/** The input now gives the children of a node that had loaded some. Says whether its load state changed. */
function takeOverLoad<T>({ parent, loaded, items }: ListPlan<T>): boolean {
  const { load } = parent
  if (!load || !loaded) return false
  if (load.shown !== undefined && items.length > 0) {
    load.items = loaded
    load.shown = 0
    return false
  }
  cancelLoad(parent)
  parent.load = undefined
  return true
}

/** Swaps rows without nodes for their equals in the new input. */
function adoptEqualRows<T>({ parent, items, target, from }: ListPlan<T>): void {
  if (!from && !parent.ownsSlots && target.length === items.length) {
    parent.slots = items
    return
  }
  if (!from) {
    parent.setSlots(target)
    return
  }
  const slots = parent.writableSlots()
  for (let index = 0; index < target.length; index++) {
    const row = from[index] as number
    if (row >= 0) slots[row] = target[index] as Slot<T>
  }
}

/** A parent gets its place before its children, so that no move makes a cycle on the way. */
function topDown<T>(diff: Diff<T>): ListPlan<T>[] {
  const depths = new Map<Node<T>, number>()
  const depthOf = (start: Node<T>): number => {
    const path: Node<T>[] = []
    let node: Node<T> | undefined = start
    for (; node && !depths.has(node); node = diff.claims.get(node) ?? node.parent) path.push(node)
    let depth = node ? (depths.get(node) as number) : 0
    for (const below of path.reverse()) depths.set(below, ++depth)
    return depth
  }
  return diff.lists.filter((plan) => plan.from).sort((a, b) => depthOf(a.parent) - depthOf(b.parent))
}

function arrange<T>(tree: Tree<T>, { parent, target, from = [] }: ListPlan<T>): void {
  if (isReordered(from)) {
    const staying = target.filter((_, index) => from[index] !== -1)
    const known = new Set(staying)
    // Rows that are to move to a parent further down are still here.
    parent.setSlots(staying.concat(parent.slots.filter((slot) => !known.has(slot))))
    parent.adoptSlots()
    tree.touch(parent)
    if (parent.attached) tree.announcer.restructured({ type: 'layout', parent: tree.handle(parent) }, parent)
  }
  for (let index = 0; index < target.length; index++) {
    if (from[index] !== -1) continue
    const node = target[index] as Node<T>
    const row = index === 0 ? 0 : parent.rowOf(target[index - 1] as Node<T>) + 1
    if (!node.taken) {
      tree.move(node, parent, node.parent === parent && parent.rowOf(node) < row ? row - 1 : row)
      continue
    }
    const start = index
    while (from[index + 1] === -1 && (target[index + 1] as Node<T>).taken) index++
    tree.put(parent, row, target.slice(start, index + 1))
  }
}

function replaceAll<T>(tree: Tree<T>, diff: Diff<T>): void {
  const planned = new Set(diff.lists.map((plan) => plan.parent))
  for (const node of diff.claims.keys()) {
    const { parent } = node
    if (!parent || node.taken || planned.has(parent)) continue
    parent.writableSlots().splice(parent.rowOf(node), 1)
    tree.touch(parent)
  }
  for (const node of diff.leavers) node.taken = true
  for (const { parent, target } of diff.lists) {
    parent.setSlots(target)
    parent.adoptSlots()
  }
  for (const { parent } of diff.lists) tree.touch(parent)
  const before = Array.from(tree.nodes.values())
  tree.nodes.clear()
  for (const node of before) node.attached = false
  for (const node of tree.root.family()) {
    node.attached = true
    node.totals &&= undefined
    if (node.parent) tree.nodes.set(node.id, node)
  }
  for (const node of before) if (!node.attached) cancelLoad(node)
}
