import type { ItemModel } from '../contract/item-model.ts'
import type { Entry } from '../contract/scan.ts'
import { Kept, type RowTest } from './filter-pass.ts'

/** Stands for the slot of a node below a match whose descendants are kept. */
const INHERITED = Symbol('inherited')

/** Which nodes of a source a filter shows: the result of a pass, looked up by node and kept up to date. */
export class Matches<N> {
  readonly test: RowTest
  readonly #source: ItemModel<N>
  readonly #top: Kept
  #slots = new Map<N, Entry>()

  constructor(source: ItemModel<N>, test: RowTest, top: Kept) {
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
      if (slot instanceof Kept) slot = slot.slots[this.#source.row(step)]
      else slot = slot !== undefined && this.test.keepDescendants ? INHERITED : undefined
      this.#slots.set(step, slot)
    }
    return slot
  }

  /** The node's filtered children; `'all'` when they are not filtered; `undefined` when none shows. */
  children(parent: N | null): Kept | 'all' | undefined {
    const slot = this.slot(parent)
    if (slot instanceof Kept) return slot
    return slot !== undefined && this.test.keepDescendants ? 'all' : undefined
  }

  /** The node as an entry of the proxy's scan. */
  entry(node: N): Entry {
    const slot = this.slot(node)
    return slot instanceof Kept ? slot : node
  }

  /** Shows a hidden node with its hidden ancestors, and gives the topmost of them. */
  show(hidden: N, itsSlot: Entry): N {
    let node = hidden
    let slot = itsSlot
    for (let parent = this.#source.parent(node); this.slot(parent) === undefined; parent = this.#source.parent(node)) {
      const kept = new Kept(parent, this.#source.rowCount(parent))
      kept.set(this.#source.row(node), slot)
      slot = kept
      node = parent as N
    }
    this.set(node, slot)
    return node
  }

  /** Sets a node's slot. Its parent must be showing. */
  set(node: N, slot: Entry): void {
    const parent = this.#source.parent(node)
    let kept = this.slot(parent)
    if (!(kept instanceof Kept)) {
      kept = new Kept(parent, this.#source.rowCount(parent))
      this.set(parent as N, kept)
    }
    ;(kept as Kept).set(this.#source.row(node), slot)
    this.forget()
  }

  /** Mirrors a splice of a parent's children in the source. */
  splice(kept: Kept, row: number, removed: number, added: Kept | undefined): void {
    for (let gone = row; gone < row + removed; gone++) kept.set(gone, undefined)
    kept.slots = kept.slots.slice(0, row).concat(added?.slots ?? [], kept.slots.slice(row + removed))
    kept.count += added?.count ?? 0
    this.forget()
  }

  /** Replaces the entries on the way to a changed node by their nodes: a raw entry shows the data as it was. */
  renew(changed: N | null): void {
    for (let node = changed; node !== null; node = this.#source.parent(node)) {
      const slot = this.slot(node)
      if (slot instanceof Kept) slot.entry = node
      else if (slot !== undefined && slot !== INHERITED && slot !== node) this.set(node, node)
    }
  }

  forget(): void {
    this.#slots = new Map()
  }
}
