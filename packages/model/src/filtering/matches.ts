import type { ItemModel } from '../contract/item-model.ts'
import type { Entry } from '../contract/scan.ts'
import { isWithin } from '../contract/walk.ts'
import { type RowTest, ShownBranch } from './filter-pass.ts'

/** Stands for the slot of a node below a match whose descendants are kept. */
const INHERITED = Symbol('inherited')

/** Which nodes of a source a filter shows: the result of a pass, looked up by node and branch up to date. */
export class Matches<N> {
  readonly test: RowTest
  readonly #source: ItemModel<N>
  readonly #top: ShownBranch
  #slots = new Map<N, Entry>()
  #isAsPassed = true

  constructor(source: ItemModel<N>, test: RowTest, top: ShownBranch) {
    this.#source = source
    this.test = test
    this.#top = top
  }

  /** `undefined` for a hidden node. */
  slot(node: N | null): Entry {
    const path: N[] = []
    let known = node
    for (; known !== null && !this.#slots.has(known); known = this.#source.parent(known)) path.push(known)
    let slot: Entry = known === null ? this.#top : this.#slots.get(known)
    for (const step of path.reverse()) {
      if (slot instanceof ShownBranch) slot = slot.slots[this.#source.row(step)]
      else slot = slot !== undefined && this.test.keepDescendants ? INHERITED : undefined
      this.#slots.set(step, slot)
    }
    return slot
  }

  /** The node's filtered children; `'all'` when they are not filtered; `undefined` when none shows. */
  children(parent: N | null): ShownBranch | 'all' | undefined {
    const slot = this.slot(parent)
    if (slot instanceof ShownBranch) return slot
    return slot !== undefined && this.test.keepDescendants ? 'all' : undefined
  }

  /** The node as an entry of the proxy's scan. */
  entry(node: N): Entry {
    const slot = this.slot(node)
    return slot instanceof ShownBranch ? slot : node
  }

  /** How many rows show below an entry of the proxy's scan, on all levels, if the pass's count still holds. */
  size(entry: Entry): number | undefined {
    const branch = entry ?? this.#top
    const isKnown = this.#isAsPassed && !this.test.keepDescendants && branch instanceof ShownBranch
    return (isKnown && branch.size) || undefined
  }

  /** Shows a hidden node with its hidden ancestors, and gives the topmost of them. */
  show(hidden: N, itsSlot: Entry): N {
    let node = hidden
    let slot = itsSlot
    for (let parent = this.#source.parent(node); this.slot(parent) === undefined; parent = this.#source.parent(node)) {
      const branch = new ShownBranch(parent, this.#source.rowCount(parent))
      branch.set(this.#source.row(node), slot)
      slot = branch
      node = parent as N
    }
    this.set(node, slot)
    return node
  }

  /** Sets a node's slot. Its parent must be showing. */
  set(node: N, slot: Entry): void {
    const parent = this.#source.parent(node)
    let branch = this.slot(parent)
    if (!(branch instanceof ShownBranch)) {
      branch = new ShownBranch(parent, this.#source.rowCount(parent))
      this.set(parent as N, branch)
    }
    ;(branch as ShownBranch).set(this.#source.row(node), slot)
    this.clearCache()
  }

  /** Mirrors a splice of a parent's children in the source. */
  splice(branch: ShownBranch, row: number, removed: number, added: ShownBranch | undefined): void {
    for (let gone = row; gone < row + removed; gone++) branch.set(gone, undefined)
    branch.slots = branch.slots.slice(0, row).concat(added?.slots ?? [], branch.slots.slice(row + removed))
    branch.count += added?.count ?? 0
    this.clearCache()
  }

  /** Mirrors a move in the source, but leaves the node hidden in its new place. Gives the slot that it had. */
  takeMoved(from: N | null, fromRow: number, to: N | null, toRow: number): Entry {
    const splice = (parent: N | null, row: number, removed: number): Entry => {
      const branch = this.slot(parent)
      if (!(branch instanceof ShownBranch)) return undefined
      const slot = branch.slots[row]
      this.splice(branch, row, removed, new ShownBranch(null, 1 - removed))
      return slot
    }
    // Branches are found by the source's new row numbers, so the upper of the two lists must be spliced first.
    const movesUp = to !== from && (to === null || isWithin(this.#source, from, to))
    if (movesUp) splice(to, toRow, 0)
    const slot = splice(from, fromRow, 1)
    if (!movesUp) splice(to, toRow, 0)
    this.refreshEntries(from)
    this.refreshEntries(to)
    return slot
  }

  /** Replaces the entries of a changed node and its ancestors by their nodes, since the user's objects hold the old data. */
  refreshEntries(changed: N | null): void {
    for (let node = changed; node !== null; node = this.#source.parent(node)) {
      const slot = this.slot(node)
      if (slot instanceof ShownBranch) slot.entry = node
      else if (slot !== undefined && slot !== INHERITED && slot !== node) this.set(node, node)
    }
  }

  /** To be called on every change. */
  clearCache(): void {
    this.#isAsPassed = false
    this.#slots = new Map()
  }
}
