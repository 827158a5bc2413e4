import type { LoadState } from '../../contract/item-model.ts'
import type { Id } from '../../contract/roles.ts'
import type { FlatIndex } from '../flat/flat-index.ts'
import type { Settings, TreeItem } from '../items/options.ts'
import { NONE, type Shape } from '../items/shape.ts'

/** A row among its siblings: its node if it has one, or else the user's own object. */
export type Slot<T> = Node<T> | T

/** How far the loading of a node's children has got. */
export interface Load<T> {
  state: LoadState
  more: boolean
  cursor?: unknown
  /** How many pages have been loaded, and so how many a reload asks for. */
  pages?: number
  request?: { controller: AbortController; done: Promise<void> }
  /** A reload failed, so the next try starts from the first page. */
  restart?: boolean
  /** The loaded children that are not in the input. */
  items: readonly T[]
  /** How many of `items` have been given out by `toData`, if it ever gave these children. */
  shown?: number
}

/** What nodes, and the code below `Tree`, use of the tree that they are in. `Tree` describes the members. */
export interface NodeTree<T> {
  readonly settings: () => Settings<T>
  readonly root: Node<T>
  readonly nodes: Map<Id, Node<T>>
  readonly shape: Shape<T>
  readonly flat: FlatIndex<T> | undefined
  readonly childrenField: string | undefined
  readonly totalsComputed: number
  below(slot: Slot<T>): readonly Slot<T>[]
  idOf(slot: Slot<T>): Id | undefined
  child(parent: Node<T>, row: number): Node<T>
  setAttached(top: Node<T>, attached: boolean): void
  build(node: Node<T>): T
}

export class Node<T> implements TreeItem<T> {
  // The constructor sets the first six fields, so `declare` spares defining each of them twice.
  declare id: Id
  declare readonly tree: NodeTree<T>
  /** The object that came in. */
  declare source: T
  /** The object with the current fields. Its list of children may be out of date. */
  declare own: T
  /** `own` with the current children, or `undefined` after a change at or below this node. */
  declare built: T | undefined
  /** The user's own array until a child gets a node or the children change. */
  declare slots: readonly Slot<T>[]
  ownsSlots = false
  /** A removed node keeps its last parent. */
  parent: Node<T> | undefined
  /** Whether it is in no list of children, because it is new or has been removed. */
  taken = true
  /** It can be reached from the root. */
  attached = false
  /** The row where it was last seen. */
  hint = 0
  // Few nodes ever need the rest, so these take no room until they are set.
  declare load: Load<T> | undefined
  /** Aggregates, under a key for each column. */
  declare totals: Map<object, unknown> | undefined
  /** The tree's `totalsComputed` when `totals` was last cleared. */
  declare clearedAt: number | undefined
  /** `shift` is how many rows the last child searched for had shifted. Its neighbours have likely shifted as far. */
  declare searches: { steps: number; shift: number } | undefined

  constructor(tree: NodeTree<T>, id: Id, item: T, children: readonly T[] = NONE) {
    this.tree = tree
    this.id = id
    this.source = item
    this.own = item
    this.built = item
    this.slots = children
  }

  get item(): T {
    return this.built ?? this.tree.build(this)
  }

  /** The slots, copied first if they are still the user's array. */
  writableSlots(): Slot<T>[] {
    if (!this.ownsSlots) this.setSlots(this.slots.slice())
    return this.slots as Slot<T>[]
  }

  setSlots(slots: Slot<T>[]): void {
    this.slots = slots
    this.ownsSlots = true
  }

  /** The row of a child. */
  rowOf(child: Node<T>): number {
    const { slots } = this
    if (slots[child.hint] === child) return child.hint
    this.searches ??= { steps: 0, shift: 0 }
    const { searches } = this
    // Searching outwards from the last known row is quick after a small change. Once the searches have cost as much as
    // renumbering all the children, they are renumbered.
    const start = child.hint + searches.shift
    for (let offset = 0; searches.steps++ < 2 * slots.length; offset = offset > 0 ? -offset : 1 - offset) {
      const row = Math.max(0, start + offset)
      if (slots[row] !== child) continue
      searches.shift = row - child.hint
      child.hint = row
      return row
    }
    this.searches = undefined
    this.adoptSlots()
    return child.hint
  }

  /** Tells each child's node its parent and its row. */
  adoptSlots(): void {
    const { slots } = this
    for (let row = 0; row < slots.length; row++) {
      const slot = slots[row]
      if (!(slot instanceof Node)) continue
      slot.parent = this
      slot.taken = false
      slot.hint = row
    }
  }

  /** Whether the test holds for this node or one above it. */
  isUnder(test: (node: Node<T>) => boolean): boolean {
    for (let node: Node<T> | undefined = this; node; node = node.taken ? undefined : node.parent)
      if (test(node)) return true
    return false
  }

  /** This node and the nodes that have been made below it, parents first. */
  subtreeNodes(): Node<T>[] {
    const nodes: Node<T>[] = [this]
    for (const node of nodes)
      if (node.ownsSlots) for (const slot of node.slots) if (slot instanceof Node) nodes.push(slot)
    return nodes
  }

  /** Whether any of its children has no node yet. */
  hasRowsWithoutNodes(): boolean {
    return this.slots.some((slot) => !(slot instanceof Node))
  }
}

export function itemOf<T>(slot: Slot<T>): T {
  return slot instanceof Node ? slot.item : slot
}

export function ownOf<T>(slot: Slot<T>): T {
  return slot instanceof Node ? slot.own : slot
}
