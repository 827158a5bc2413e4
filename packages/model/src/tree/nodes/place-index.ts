import { firstWhere } from '../../base/first-where.ts'
import type { Id } from '../../contract/roles.ts'
import { hash } from '../flat/id-table.ts'
import { Node, type NodeTree, type Slot } from './node.ts'

/** Where a row stood: its parent's position and id, and its row among its siblings. A top row's parent is at -1. */
export type Place = [parent: number, parentId: Id | undefined, row: number]

/** Where rows stood at some time, each under a number that is called its position. */
export interface Places {
  readonly size: number
  /**
   * Returns the position of the row with this id. After a hash collision, the list also has the positions of other
   * rows.
   */
  positionsOf(id: Id): number[]
  placeAt(position: number): Place
}

const ROWS_PER_BUCKET = 4

/** The places of all the rows of a tree, in seven bytes a row. It holds on to no item, and to no id but those of branches. */
export class PlaceIndex<T> implements Places {
  readonly size: number
  // For each list of siblings, level by level: the position of its first row, and the position and id of its parent.
  readonly #starts: Int32Array
  readonly #parents: Int32Array
  readonly #parentIds: (Id | undefined)[] = [undefined]
  // Positions grouped by the low bits of their ids' hashes, with the high bits beside them, and where each group begins.
  readonly #positions: Int32Array
  readonly #tags: Uint16Array
  readonly #buckets: Int32Array

  constructor(tree: NodeTree<T>) {
    const { idOf, children } = tree.shape
    const lists = [tree.root.slots]
    const starts: number[] = []
    const parents = [-1]
    let codes = new Int32Array(0)
    let size = 0
    for (const slots of lists) {
      starts.push(size)
      if (size + slots.length > codes.length) {
        const longer = new Int32Array(Math.max(2 * size, size + slots.length))
        longer.set(codes)
        codes = longer
      }
      for (let row = 0; row < slots.length; row++, size++) {
        const slot = slots[row] as Slot<T>
        const isNode = slot instanceof Node
        const id = isNode ? slot.id : idOf(slot as T)
        const below = isNode ? slot.slots : children(slot as T)
        // Rows without ids are spread over the buckets, so that they crowd none.
        codes[size] = hash(id ?? ~size)
        if (!below?.length) continue
        lists.push(below)
        parents.push(size)
        this.#parentIds.push(id)
      }
    }
    this.size = size
    this.#starts = Int32Array.from(starts)
    this.#parents = Int32Array.from(parents)
    this.#positions = new Int32Array(size)
    this.#tags = new Uint16Array(size)
    this.#buckets = new Int32Array(2 ** Math.ceil(Math.log2(size / ROWS_PER_BUCKET + 1)) + 1)
    this.#fill(codes)
  }

  positionsOf(id: Id): number[] {
    const buckets = this.#buckets
    const code = hash(id)
    const bucket = code & (buckets.length - 2)
    const found: number[] = []
    for (let at = buckets[bucket] as number; at < (buckets[bucket + 1] as number); at++)
      if (this.#tags[at] === code >>> 16) found.push(this.#positions[at] as number)
    return found
  }

  placeAt(position: number): Place {
    const list = this.#listAt(position)
    return [this.#parents[list] as number, this.#parentIds[list], position - (this.#starts[list] as number)]
  }

  #listAt(position: number): number {
    const starts = this.#starts
    return firstWhere(starts.length, (list) => (starts[list] as number) > position) - 1
  }

  /** A counting sort. */
  #fill(codes: Int32Array): void {
    const { size } = this
    const buckets = this.#buckets
    const positions = this.#positions
    const tags = this.#tags
    const mask = buckets.length - 2
    for (let position = 0; position < size; position++) (buckets[(codes[position] as number) & mask] as number)++
    for (let bucket = 1; bucket < buckets.length; bucket++) (buckets[bucket] as number) += buckets[bucket - 1] as number
    for (let position = 0; position < size; position++) {
      const code = codes[position] as number
      const at = --(buckets[code & mask] as number)
      positions[at] = position
      tags[at] = code >>> 16
    }
  }
}
