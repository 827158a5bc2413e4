import type { Id } from '../../contract/roles.ts'
import type { EditableTree } from '../changes/editable-tree.ts'
import { cycleError, duplicateError } from '../items/errors.ts'
import { sameFields } from '../items/fields.ts'
import { NONE, type Shape, Walk } from '../items/shape.ts'
import { matchRows } from '../nodes/match-rows.ts'
import { Node, type Slot } from '../nodes/node.ts'
import { hasUnloaded } from '../nodes/unloaded.ts'
import { Comparer } from './compare.ts'
import type { Draft } from './draft.ts'
import { MANY } from './transition.ts'

// Past this many edited rows, the change is a `reset`. The limit is above `MANY`, as listeners handle edits more
// cheaply than inserts and removals.
const MANY_EDITS = 10_000

/** The plan for one node's new list of children. */
export interface ListPlan<T> {
  parent: Node<T>
  /** The children in the input. */
  items: readonly T[]
  target: Slot<T>[]
  /** The current row of each entry of `target`, or -1 for a new one. It is absent when all keep their rows. */
  from: Int32Array | undefined
  /** Whether the rows that stay come in another order. */
  isReordered: boolean
  /** Whether any row without a node has another object, of equal content. */
  hasCopies: boolean
  /** Those of `items` that were loaded rather than given. */
  loaded?: readonly T[]
}

/**
 * Compares an input with the confirmed data, and plans the change. It may create nodes, but changes nothing visible.
 */
export class Diff<T> {
  /** The nodes that get a new item. */
  readonly visits: { node: Node<T>; item: T }[] = []
  readonly lists: ListPlan<T>[] = []
  /** Nodes that leave their parents. */
  readonly removed = new Set<Node<T>>()
  /** The nodes that join a list, whether new or from elsewhere in the tree, each with its new parent. */
  readonly claims = new Map<Node<T>, Node<T>>()
  /** The items that are new to their lists. */
  readonly arrivals: T[] = []
  readonly #tree: EditableTree<T>
  readonly #after: Shape<T>
  readonly #draft: Draft<T>
  readonly #hasLocalEdits: boolean
  readonly #showsInput: boolean
  readonly #comparer: Comparer<T>
  readonly #queue: { node: Node<T>; item: T }[] = []
  // Positions in a plan's `target` with a new or changed item that has no node. A moved node may be among its
  // descendants.
  readonly #unsearched: { plan: ListPlan<T>; index: number }[] = []
  // Caches whether an item has a descendant whose id already has a node.
  readonly #hasNodeBelow = new Map<T, boolean>()
  // Nodes that keep their loaded children, because the input does not list any.
  readonly #unlisted = new Set<Node<T>>()
  #changes = 0
  #edits = 0

  /** `showsInput` says that the tree is exactly its last input, with no local edits or loaded rows. */
  constructor(confirmed: Draft<T>, after: Shape<T>, hasLocalEdits: boolean, showsInput: boolean) {
    const { tree } = confirmed
    this.#tree = tree
    this.#draft = confirmed
    this.#after = after
    this.#hasLocalEdits = hasLocalEdits
    this.#showsInput = showsInput
    this.#comparer = new Comparer(tree.shape, after, tree.childrenField)
  }

  get hasArrivals(): boolean {
    return this.arrivals.length > 0
  }

  /** Whether so much changes that the tree is overwritten and reset. Otherwise, every row that changes has a node. */
  get isMany(): boolean {
    return this.#changes > MANY || this.#edits > MANY_EDITS
  }

  /** Plans to give `top` these children. With `keepsLoaded`, it also keeps those that it has loaded. */
  run(top: Node<T>, items: readonly T[], keepsLoaded: boolean): void {
    const isLazy = this.#tree.settings().loadChildren !== undefined
    if (keepsLoaded) this.#compareLoadable(top, items, isLazy)
    else this.#compare(top, items)
    while (this.#queue.length > 0 || this.#unsearched.length > 0) {
      for (let task = this.#queue.pop(); task; task = this.#queue.pop()) this.#visit(task.node, task.item)
      const mayHide = this.#hasLocalEdits || isLazy || Array.from(this.removed).some((node) => !this.claims.has(node))
      for (const { plan, index } of this.#unsearched.splice(0)) this.#resolve(plan, index, mayHide)
    }
    if (this.#draft.isUnder(top, (above) => this.claims.has(above))) throw cycleError(top.id)
    for (const node of this.claims.keys()) if (!this.#isFree(node, top)) throw duplicateError(node.id)
    for (const { isReordered, target } of this.lists) if (isReordered) this.#changes += target.length
    if (this.#tree.flat) this.#createRemovedNodes()
  }

  #visit(node: Node<T>, item: T): void {
    const tree = this.#tree
    if (node.attached && !this.#draft.dirty.has(node) && this.#isUnchanged(node, item)) return
    this.visits.push({ node, item })
    // Children that a row loaded before it left the model have missed the edits received since, so they are dropped.
    const hasLeft = !node.attached && !this.#draft.has(node)
    const isLazy = node.load !== undefined && !hasLeft && hasUnloaded(tree, this.#after, item)
    this.#compareLoadable(node, this.#after.children(item) ?? NONE, isLazy)
  }

  /** Whether the item is the node's own, with the very same rows below it. */
  #isUnchanged(node: Node<T>, item: T): boolean {
    const { flat, shape } = this.#tree
    if (!flat) return node.item === item
    return this.#showsInput && node.own === item && shape.children(item) === this.#after.children(item)
  }

  #compareLoadable(node: Node<T>, items: readonly T[], isLazy: boolean): void {
    const { load } = node
    if (load && isLazy && items.length === 0) {
      this.#unlisted.add(node)
      return
    }
    if (!load || items.length === 0 || load.shown === undefined) {
      this.#compare(node, items, load && NONE)
      return
    }
    // These children came from `toData`, so the input lacks the pages that were loaded after that call.
    const { idOf } = this.#after
    const given = new Set(items.map((item) => idOf(item) ?? item))
    const loaded = load.items.slice(load.shown).filter((item) => !given.has(idOf(item) ?? item))
    this.#compare(node, items.concat(loaded), loaded)
  }

  #compare(parent: Node<T>, items: readonly T[], loaded?: readonly T[]): void {
    const slots = this.#draft.slots(parent)
    if (!loaded && (slots === items || (slots.length === 0 && items.length === 0))) return
    const from = matchRows(slots, items, this.#after.idOf, this.#isLike, this.#draft.lists.has(parent))
    const plan: ListPlan<T> = {
      parent,
      items,
      target: items.slice(),
      from,
      loaded,
      isReordered: false,
      hasCopies: false,
    }
    this.lists.push(plan)
    const isNested = !this.#tree.flat
    let lastRow = -1
    let staying = 0
    for (let index = 0; index < items.length; index++) {
      const item = items[index] as T
      const row = from ? (from[index] as number) : index
      const slot = row < 0 ? undefined : slots[row]
      if (row >= 0) {
        if (row < lastRow) plan.isReordered = true
        lastRow = row
        staying++
      }
      if (slot === item && isNested) continue
      if (slot instanceof Node) this.#follow(plan, index, slot)
      else if (slot !== undefined && this.#comparer.same(slot, item)) plan.hasCopies ||= slot !== item
      else {
        if (row < 0) this.#changes++
        else this.#edits++
        if (row < 0 || this.isMany) this.#unsearched.push({ plan, index })
        else this.#follow(plan, index, this.#child(parent, row))
      }
    }
    if (from && staying < slots.length) this.#noteRemoved(parent, slots, from)
  }

  #child(parent: Node<T>, row: number): Node<T> {
    return this.#draft.child(parent, row) as Node<T>
  }

  #nodeOf(id: Id | undefined): Node<T> | undefined {
    return id === undefined ? undefined : (this.#tree.nodes.get(id) ?? this.#tree.hidden.get(id))
  }

  readonly #isLike = (slot: Slot<T>, item: T): boolean =>
    (slot instanceof Node ? [slot.own, this.#draft.own(slot)] : [slot]).some((own) =>
      sameFields(own, item, this.#tree.childrenField),
    )

  /** For an item without an id, finds the locally inserted row that it most likely came from. */
  #insertedAs({ parent, items }: ListPlan<T>, item: T): Node<T> | undefined {
    const inserted = Array.from(
      this.#draft.lists.get(parent)?.gone ?? [],
      (row) => parent.slots[row] as Node<T>,
    ).filter((node) => !this.#draft.parent(node) && !this.claims.has(node) && this.#after.idOf(node.own) === undefined)
    return (
      inserted.find((node) => this.#isLike(node, item)) ??
      (items.length === parent.slots.length ? inserted[0] : undefined)
    )
  }

  #follow(plan: ListPlan<T>, index: number, node: Node<T>): void {
    this.#queue.push({ node, item: plan.target[index] as T })
    plan.target[index] = node
  }

  #noteRemoved(parent: Node<T>, slots: readonly Slot<T>[], from: Int32Array): void {
    const stays = new Uint8Array(slots.length)
    for (let index = 0; index < from.length; index++) stays[from[index] as number] = 1
    for (let row = 0; row < stays.length; row++) {
      if (stays[row]) continue
      this.#changes++
      if (!this.isMany || slots[row] instanceof Node) this.removed.add(this.#child(parent, row))
    }
  }

  #resolve(plan: ListPlan<T>, index: number, mayHide: boolean): void {
    const item = plan.target[index] as T
    const isArrival = plan.from?.[index] === -1
    if (isArrival) this.arrivals.push(item)
    const id = mayHide || isArrival ? this.#after.idOf(item) : undefined
    const known = isArrival && id === undefined ? this.#insertedAs(plan, item) : this.#nodeOf(id)
    if (known) {
      if (this.claims.has(known)) throw duplicateError(known.id)
      this.claims.set(known, plan.parent)
      this.#follow(plan, index, known)
    } else if ((mayHide && this.#search(item)) || !this.isMany) {
      const isOpened = this.#hasNodeBelow.get(item) === true
      const node = this.#tree.create(item, isOpened ? NONE : this.#after.children(item))
      this.claims.set(node, plan.parent)
      if (isOpened) this.#follow(plan, index, node)
      else plan.target[index] = node
    }
  }

  /** Whether a row that has a node lies below this item. */
  #search(top: T): boolean {
    const known = this.#hasNodeBelow.get(top)
    if (known !== undefined) return known
    const { idOf, children } = this.#after
    const below = children(top)
    if (!below?.length) return false
    for (const walk = new Walk([top]); walk.next(); ) {
      const item = walk.entry
      if (!this.#nodeOf(idOf(item))) {
        walk.enter(children(item))
        continue
      }
      for (let depth = walk.lists.length - 2; depth >= 0 && !this.#hasNodeBelow.has(walk.at(depth)); depth--)
        this.#hasNodeBelow.set(walk.at(depth), true)
    }
    return this.#hasNodeBelow.has(top)
  }

  /** Whether the node has left its old place in the input. If it has not, the input has its id twice. */
  #isFree(node: Node<T>, top: Node<T>): boolean {
    if (this.removed.has(node)) return true
    for (let above = this.#draft.parent(node); above; above = this.#draft.parent(above)) {
      if (this.#unlisted.has(above)) return true
      if (this.claims.has(above) || above === top) return false
      if (this.removed.has(above)) return true
    }
    return true
  }

  // Creates nodes for the flat rows that are being removed, since the new index no longer has them.
  #createRemovedNodes(): void {
    const queue = Array.from(this.removed)
    for (const node of queue) {
      if (this.claims.has(node)) continue
      this.#changes += node.slots.length
      if (this.isMany) return
      for (const child of this.#tree.createChildNodes(node)) queue.push(child)
    }
  }
}
