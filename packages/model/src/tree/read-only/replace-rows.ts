import { sameFields } from '../items/fields.ts'
import { NONE, type Shape } from '../items/shape.ts'
import { matchRows } from '../nodes/match-rows.ts'
import { Node, ownOf, type Slot } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'
import { cancelLoad, forgetLoad, hasUnloaded } from '../nodes/unloaded.ts'

/** The item and the children that a node is to have. Without `slots`, it keeps the children that it has loaded. */
interface Plan<T> {
  node: Node<T>
  item: T
  slots: readonly Slot<T>[] | undefined
}

function planFor<T>(node: Node<T>, item: T, shape: Shape<T>): Plan<T> {
  const keepsLoaded = node.load && hasUnloaded(node.tree, shape, item)
  return { node, item, slots: keepsLoaded ? undefined : (shape.children(item) ?? NONE) }
}

/** Matches the nodes below `top` with their new items. It changes nothing, so it may throw for bad data. */
function planSubtree<T>(top: Plan<T>, shape: Shape<T>): Plan<T>[] {
  const field = top.node.tree.childrenField
  const isLike = (slot: Slot<T>, item: T): boolean => sameFields(ownOf(slot), item, field)
  const plans = [top]
  for (const plan of plans) {
    const { slots: old, ownsSlots } = plan.node
    const items = plan.slots as readonly T[] | undefined
    if (!items || !ownsSlots) continue
    const rows = matchRows(old, items, shape.idOf, isLike, false)
    plan.slots = items.map((item, index) => {
      const slot = old[rows?.[index] ?? index]
      if (!(slot instanceof Node)) return item
      plans.push(planFor(slot, item, shape))
      return slot
    })
  }
  return plans
}

function applyPlans<T>(plans: readonly Plan<T>[], keepsLoad?: Node<T>): void {
  for (const { node, item, slots } of plans) {
    node.source = node.own = node.built = item
    node.totals &&= undefined
    node.attached = true
    if (node.parent) node.tree.nodes.set(node.id, node)
    if (!slots) node.tree.setAttached(node, true)
    else {
      if (node !== keepsLoad) forgetLoad(node)
      node.slots = slots
      if (node.ownsSlots) node.adoptSlots()
    }
  }
}

/**
 * Gives `top` these children, read through `shape`, and sends no change. A row that stays under its parent keeps its
 * node. A row that moves keeps its node only if that holds something that cannot be rebuilt: loaded children, or
 * children's generated ids. `moving` lists the rows that `items` take from elsewhere in the tree. `accept` is called
 * once the data has passed every check.
 */
export function replaceRows<T>(
  tree: Tree<T>,
  top: Node<T>,
  items: readonly T[],
  shape: Shape<T>,
  moving: readonly Node<T>[],
  accept: () => void,
): void {
  const plans = planSubtree({ node: top, item: top.own, slots: items }, shape)
  accept()
  const before = new Set([top, ...moving].flatMap((node) => node.subtreeNodes()))
  const taken = new Set<Slot<T>>(moving)
  for (const parent of new Set(moving.map((node) => node.parent as Node<T>))) {
    parent.setSlots(parent.slots.filter((slot) => !taken.has(slot)))
    parent.adoptSlots()
  }
  for (const node of before) {
    node.attached = false
    if (node.parent) tree.nodes.delete(node.id)
  }
  tree.shape = shape
  applyPlans(plans, top)
  tree.forgetRows()

  const hasId = (slot: Slot<T>): boolean => !(slot instanceof Node) || shape.idOf(slot.own) !== undefined
  for (const node of before) {
    if (node.attached || !hasId(node) || (!node.load && node.slots.every(hasId))) continue
    const found = tree.finder.find(node.id)
    if (!found?.parent) continue
    const moved = planSubtree(planFor(node, found.own, shape), shape)
    tree.setAttached(found, false)
    found.parent.writableSlots()[found.parent.rowOf(found)] = node
    found.parent.adoptSlots()
    applyPlans(moved)
  }
  for (const node of before) if (!node.attached) cancelLoad(node)
  for (const node of tree.root.subtreeNodes()) node.totals &&= undefined
}
