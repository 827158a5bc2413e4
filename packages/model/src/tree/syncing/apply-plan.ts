import type { Shape } from '../items/shape.ts'
import { Node, type Slot } from '../nodes/node.ts'
import { forgetLoad } from '../nodes/unloaded.ts'
import type { Diff, ListPlan } from './diff.ts'
import { Draft, type Overlay } from './draft.ts'
import { overwrite } from './transition.ts'

/** Applies a diff to a draft of the confirmed data. Rows with unchanged content get their new objects at once. */
export function applyPlan<T>(confirmed: Draft<T>, after: Shape<T>, diff: Diff<T>): void {
  const { tree } = confirmed
  adopt(confirmed, after, diff)
  for (const { node, item } of diff.visits) {
    confirmed.setOwn(node, item)
    confirmed.renewed.add(node)
  }
  for (const plan of diff.lists) adoptEqualRows(confirmed, plan)
  const plans = diff.lists.filter((plan) => plan.from)
  if (plans.length > 0) tree.finder.forget()
  const reordered = plans.filter((plan) => plan.isReordered)
  for (const { parent, target, from = [] } of reordered) {
    confirmed.reordered.add(parent)
    for (let index = 0; index < target.length; index++)
      if (from[index] !== -1) target[index] = confirmed.child(parent, from[index] as number) as Node<T>
  }
  confirmed.take([...diff.removed, ...diff.claims.keys()])
  for (const { target } of reordered) confirmed.take(target as Node<T>[])
  for (const { parent, target, from = new Int32Array() } of plans) {
    if (confirmed.reordered.has(parent)) {
      confirmed.put(parent, 0, target as Node<T>[])
      continue
    }
    for (let start = from.indexOf(-1), end = start; start >= 0; end = start = from.indexOf(-1, end)) {
      while (from[end] === -1) end++
      confirmed.put(parent, start, target.slice(start, end) as Node<T>[])
    }
  }
}

/**
 * Like `applyPlan`, for a diff that changes rows without nodes, which a draft cannot represent. It overwrites the tree
 * without sending a change, and returns a new draft of it.
 */
export function overwriteWithPlan<T>(confirmed: Draft<T>, after: Shape<T>, diff: Diff<T>): Draft<T> {
  const { tree } = confirmed
  const changes = confirmed.overlay as Overlay<T>
  overwrite(confirmed)
  adopt(confirmed, after, diff)
  for (const { node, item } of diff.visits) {
    changes.owns.set(node, node.own)
    node.own = item
    tree.touch(node)
  }
  const planned = new Set(diff.lists.map((plan) => plan.parent))
  const unplanned = new Set<Node<T>>()
  for (const { parent, taken } of diff.claims.keys())
    if (parent && !taken && !planned.has(parent)) unplanned.add(parent)
  for (const parent of unplanned) parent.setSlots(parent.slots.filter((slot) => !diff.claims.has(slot as Node<T>)))
  for (const node of diff.removed) node.taken = true
  for (const { parent, target } of diff.lists) {
    parent.setSlots(target)
    parent.adoptSlots()
  }
  for (const parent of [...planned, ...unplanned]) {
    parent.totals &&= undefined
    tree.touch(parent)
  }
  tree.reattach()
  const draft = new Draft(tree)
  draft.overlay = changes
  return draft
}

function adopt<T>({ tree }: Draft<T>, after: Shape<T>, diff: Diff<T>): void {
  tree.shape = after
  tree.touch(tree.root)
  for (const { node, item } of diff.visits) node.source = item
}

/** Handles an input that gives children to a node which had loaded its own. Returns whether the load state changed. */
export function takeOverLoad<T>({ parent, loaded, items }: ListPlan<T>): boolean {
  const { load } = parent
  if (!load || !loaded) return false
  if (load.shown !== undefined && items.length > 0) {
    load.items = loaded
    load.shown = 0
    return false
  }
  forgetLoad(parent)
  return true
}

/** Replaces the items of rows without nodes by the equal items of the new input. */
function adoptEqualRows<T>(confirmed: Draft<T>, { parent, items, target, from, hasCopies }: ListPlan<T>): void {
  const shownRows = confirmed.lists.get(parent)?.all()
  if (!from && !shownRows && !parent.ownsSlots) {
    parent.slots = items
    return
  }
  const slots = parent.writableSlots()
  for (let index = 0; hasCopies && index < target.length; index++) {
    const row = from ? (from[index] as number) : index
    const shownRow = shownRows ? shownRows[row] : row
    if (row < 0 || typeof shownRow !== 'number' || slots[shownRow] === target[index]) continue
    if (!(slots[shownRow] instanceof Node)) slots[shownRow] = target[index] as Slot<T>
  }
  confirmed.tree.touch(parent)
}
