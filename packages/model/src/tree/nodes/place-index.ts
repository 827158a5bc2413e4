import { firstWhere } from '../../base/first-where.ts'
import type { Id } from '../../contract/roles.ts'
import { hash, IdTable } from '../flat/id-table.ts'
import { Node, type NodeTree, type Slot } from './node.ts'

/** Where a row stood: its parent's position and id, and its row among its siblings. A top row's parent is at -1. */
export type Place = [parent: number, parentId: Id | undefined, row: number]

/** Where rows stood at some time, each under a number that is called its position. */
export interface Places {
  readonly size: number
  /**
   * Whether `test` holds for the position of the row with this id. After a hash collision, it is also tried on the
   * positions of other rows.
   */
  somePosition(id: Id, test: (position: number) => boolean): boolean
  /** Returns `undefined` if the place has been lost, because the data was changed in place. */
  placeAt(position: number): Place | undefined
}

/** The places of all the rows of a tree, in six bytes a row. It holds on to no item, and to no id but those of branches. */
export class PlaceIndex<T> implements Places {
  declare readonly size: number
  // For each list of siblings, level by level: the position of its first row, and the position and id of its parent.
  readonly #starts: number[] = []
  readonly #parents = [-1]
  readonly #parentIds: (Id | undefined)[] = [undefined]
  readonly #table: IdTable
  // The bits of each row's hash that the table has no room for. Trying a wrong position may cost a search of a long list.
  readonly #tags: Uint8Array

  constructor(tree: NodeTree<T>) {
    const { idOf, children } = tree.shape
    const lists = [tree.root.slots]
    let codes = new Int32Array()
    let size = 0
    for (const slots of lists) {
      this.#starts.push(size)
      if (size + slots.length > codes.length) {
        const longer = new Int32Array(2 * size + slots.length)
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
        this.#parents.push(size)
        this.#parentIds.push(id)
      }
    }
    this.size = size
    this.#table = new IdTable(codes.subarray(0, size), size)
    this.#tags = new Uint8Array(size)
    for (let position = 0; position < size; position++) this.#tags[position] = (codes[position] as number) >>> 24
  }

  somePosition(id: Id, test: (position: number) => boolean): boolean {
    const code = hash(id)
    return this.#table.find(code, (at) => this.#tags[at] === code >>> 24 && test(at)) >= 0
  }

  placeAt(position: number): Place {
    const starts = this.#starts
    const list = firstWhere(starts.length, (at) => (starts[at] as number) > position) - 1
    return [this.#parents[list] as number, this.#parentIds[list], position - (starts[list] as number)]
  }
}
