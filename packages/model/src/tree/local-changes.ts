import type { Id } from '../contract/roles.ts'
import { fieldOf, sameValue, withField } from './fields.ts'
import type { Hold, Holds } from './journal.ts'
import type { Node } from './node.ts'
import { SetWrite } from './set-write.ts'
import type { IdReader } from './shape.ts'
import type { Write } from './write.ts'

/** Decides, while an input is compared with the tree, which local changes stand and which give way. */
export class LocalChanges<T> {
  readonly isEmpty: boolean
  /** Nodes that the input has just as they are. */
  readonly agreed = new Set<Node<T>>()
  /** Nodes whose children were compared with the input's. */
  readonly listed = new Set<Node<T>>()
  /** Nodes that stay where they are, or stay removed, though the input has them elsewhere. */
  readonly standing = new Set<Node<T>>()
  readonly #holds: Holds<T>
  readonly #idOf: IdReader<T>
  readonly #placesByKey = new Map<unknown, Node<T>>()
  readonly #settled: Hold<T, unknown>[] = []
  readonly #corrections: (() => void)[] = []

  constructor(holds: Holds<T>, idOf: IdReader<T>) {
    this.#holds = holds
    this.#idOf = idOf
    this.isEmpty = holds.fields.size === 0 && holds.places.size === 0
    for (const node of holds.places.keys()) this.#placesByKey.set(idOf(node.source) ?? node.source, node)
  }

  get hasPlaces(): boolean {
    return this.#placesByKey.size > 0
  }

  hasPlaceFor(id: Id): boolean {
    return this.#placesByKey.has(id)
  }

  /** Whether the node was inserted, moved or removed here. */
  isPlaced(node: Node<T>): boolean {
    return this.#holds.places.has(node)
  }

  /** The item with the node's edits in it, other than those of fields that the input has changed too. */
  merge(node: Node<T>, item: T): T {
    let merged = item
    for (const [field, hold] of this.#holds.fields.get(node) ?? []) {
      const theirs = fieldOf(item, field)
      const ours = fieldOf(node.own, field)
      if (sameValue(theirs, ours) || !(hold.pending || sameValue(theirs, hold.base))) {
        this.#settled.push(hold)
        continue
      }
      merged = withField(merged, field, ours)
      // Should the save be refused, the cell goes back to the newest value that is not one of ours.
      const [first] = hold.writes
      const isOurs = hold.writes.some((write) => write instanceof SetWrite && write.wrote(theirs))
      if (first instanceof SetWrite && !isOurs) this.#corrections.push(() => first.cell.replaceOther(theirs))
    }
    const parentField = node.tree.flat?.parentField
    if (parentField === undefined || !this.standing.has(node)) return merged
    const link = fieldOf(node.own, parentField)
    return link === fieldOf(merged, parentField) ? merged : withField(merged, parentField, link)
  }

  /** The input has `item` under `parent`. Gives its node if that is to keep the place that it was given here. */
  overrule(parent: Node<T>, item: T): Node<T> | undefined {
    const node = this.#placesByKey.get(this.#idOf(item) ?? item)
    const hold = node && this.#holds.places.get(node)
    if (!node || !hold) return undefined
    if (!hold.pending && hold.base !== parent) {
      this.#settled.push(hold)
      return undefined
    }
    this.standing.add(node)
    return node
  }

  /** Whether a node that the input does not have among its siblings stays there all the same. */
  stays(node: Node<T>): boolean {
    const hold = this.#holds.places.get(node)
    if (!hold) return false
    return hold.pending || this.standing.has(node) || !hold.base || !this.listed.has(hold.base)
  }

  /** The node is, or is going, where the input has it. */
  confirm(node: Node<T>): void {
    const hold = this.#holds.places.get(node)
    if (hold) this.#settled.push(hold)
  }

  /** Once the input has been applied: the writes that there is no more need to remember. */
  finish(): Write<T>[] {
    for (const correct of this.#corrections) correct()
    const settled = this.#settled
    const isAgreed = (node: Node<T> | undefined): boolean => node?.isUnder((above) => this.agreed.has(above)) ?? false
    for (const [node, fields] of this.#holds.fields) if (isAgreed(node)) settled.push(...fields.values())
    for (const [node, hold] of this.#holds.places) {
      if (this.standing.has(node)) continue
      const isGoneFromBoth = !node.attached && (!hold.base || this.listed.has(hold.base))
      if (isGoneFromBoth || isAgreed(node.parent)) settled.push(hold)
    }
    // One write may have inserted or removed several rows, of which some still stand.
    const done = new Set(settled)
    const needed = new Set<Write<T>>()
    for (const hold of this.#holds.places.values())
      if (!done.has(hold)) for (const write of hold.writes) needed.add(write)
    return settled.flatMap((hold) => hold.writes).filter((write) => !needed.has(write))
  }
}
