import type { Id } from '../../contract/roles.ts'
import { Node, type Slot } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'

const STEPS_PER_ROW = 64

/** Finds where one of the user's objects stands, when a pass over many rows has only that object. */
export class RowLocator<T> {
  /** The node whose children were last handed to a pass. */
  listed: Node<T> | undefined
  readonly #tree: Tree<T>
  /**
   * Maps each row to its parent. It is built only if a row is not a child of `listed`, or once searching there has cost
   * as much as building it.
   */
  #index: { parents: Map<T, Node<T>>; shape: unknown } | undefined
  #row = 0
  #steps = 0

  constructor(tree: Tree<T>) {
    this.#tree = tree
  }

  /** To be called when rows have come, gone or moved. */
  forget(): void {
    this.#index = this.listed = undefined
    this.#steps = 0
  }

  parentOf(item: T): Node<T> {
    const tree = this.#tree
    const { listed } = this
    if (this.#index?.shape !== tree.shape) {
      const isWorthSearching = listed && this.#steps <= STEPS_PER_ROW * listed.slots.length
      if (isWorthSearching && this.#rowIn(listed, item) >= 0) return listed
      this.#index = { parents: this.#allParents(), shape: tree.shape }
    }
    return this.#index.parents.get(item) ?? this.#byId(item)?.parent ?? tree.root
  }

  nodeOf(item: T): Node<T> {
    const tree = this.#tree
    const known = tree.nodes.get(tree.idOf(item) as Id)
    if (known) return known
    const parent = this.parentOf(item)
    const row = this.#rowIn(parent, item)
    return row >= 0 ? tree.child(parent, row) : (this.#byId(item) ?? tree.create(item, undefined))
  }

  /** A filter may still hold an object that newer data has replaced with an equal one. */
  #byId(item: T): Node<T> | undefined {
    const id = this.#tree.idOf(item)
    return id === undefined ? undefined : this.#tree.finder.find(id)
  }

  /** Passes go in order, so the search starts at the row that was found last. */
  #rowIn({ slots }: Node<T>, item: T): number {
    for (let step = 0; step < slots.length; step++) {
      const row = (this.#row + step) % slots.length
      if (sourceOf(slots[row] as Slot<T>) !== item) continue
      this.#row = row
      this.#steps += Math.max(0, step - 1)
      return row
    }
    return -1
  }

  #allParents(): Map<T, Node<T>> {
    const tree = this.#tree
    const parents = new Map<T, Node<T>>()
    const branches = [tree.root]
    for (const branch of branches) {
      for (let row = 0; row < branch.slots.length; row++) {
        const slot = branch.slots[row] as Slot<T>
        parents.set(sourceOf(slot), branch)
        if (tree.below(slot).length > 0) branches.push(tree.child(branch, row))
      }
    }
    return parents
  }
}

function sourceOf<T>(slot: Slot<T>): T {
  return slot instanceof Node ? slot.source : slot
}
