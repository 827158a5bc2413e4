import { firstWhere } from '../../base/first-where.ts'
import type { Id } from '../../contract/roles.ts'
import { assertItem, cycleError, duplicateError } from '../items/errors.ts'
import { fieldReader } from '../items/fields.ts'
import { type IdReader, NONE, type Shape, toId } from '../items/shape.ts'
import { hash, IdTable } from './id-table.ts'
import { NumberSet } from './number-set.ts'
import { findSplice, type Splice } from './splice.ts'

// Once more than one row in this many has changed, a pass over all rows is quicker than looking for those affected.
const ROWS_PER_CHANGE = 16
// A step of a binary search among siblings looks up an id, which costs as much as scanning this many of them.
const SIBLINGS_PER_BLOCK = 512

/** What a splice has made anew. Each part is indexed by a row's position. */
interface NewLists<T> {
  /** The row's children, if its list was stale. */
  made: readonly (T[] | undefined)[]
  /** Not 0 if its list was stale. */
  marks: Int32Array
  /** Its parent's position, or -1 if that was not needed. */
  parents: Int32Array
}

/**
 * Flat rows, read as a tree. It keeps only the lists of children and a table of positions, and reads ids and parents
 * from the rows. The position after the last row stands for the parent of the top rows.
 */
export class FlatIndex<T> implements Shape<T> {
  declare readonly data: readonly T[]
  declare readonly size: number
  declare readonly idOf: IdReader<T>
  declare readonly parentField: string
  readonly #parentIdOf: (item: T | undefined) => Id | undefined
  // One of the rows, for `#isIntact`.
  readonly #sample: T | undefined
  #table!: IdTable
  // The positions of the rows that have children, those children, and the indexes of the lists that hold only leaves.
  #branches!: NumberSet
  #lists!: T[][]
  #leafLists!: NumberSet
  // Walks mostly ask for rows in turn, in the data or in a list of leaves. Neither needs a look-up.
  #cursor = 0
  #leaves: readonly T[] = NONE
  #nextLeaf = 0

  /** It reuses what has not changed since `previous`, and rebuilds only the lists above changed rows. */
  constructor(data: readonly T[], idOf: IdReader<T>, parentField: string, previous?: FlatIndex<T>) {
    const read = fieldReader(parentField)
    this.data = data
    this.size = data.length
    this.idOf = idOf
    this.parentField = parentField
    this.#parentIdOf = (item) => item && toId(read(item))
    this.#sample = data[this.size >> 2]
    // If the previous rows were changed in place, nothing can be reused.
    if (!this.#build(previous)) this.#build()
  }

  get top(): readonly T[] {
    return this.#listAt(this.size) ?? []
  }

  readonly children = (item: T): readonly T[] | undefined => {
    if (item === this.#leaves[this.#nextLeaf]) {
      this.#nextLeaf++
      if (item === this.data[this.#cursor + 1]) this.#cursor++
      return undefined
    }
    let index = this.#branches.indexOf(this.positionOf(item))
    // A row that was moved in place may stand where another branch stood. That list could lead a walk in a circle.
    if (index >= 0 && this.#parentIdOf((this.#lists[index] as T[])[0]) !== this.idOf(item))
      index = this.#branches.indexOf(this.indexOf(this.idOf(item)))
    if (index < 0) return undefined
    if (this.#leafLists.indexOf(index) >= 0) {
      this.#leaves = this.#lists[index] as T[]
      this.#nextLeaf = 0
    }
    return this.#lists[index]
  }

  /** Where this row, or the row with its id, stands in the data; or -1. */
  positionOf(item: T): number {
    if (this.#isIntact()) {
      if (item === this.data[this.#cursor + 1]) return ++this.#cursor
      if (item === this.data[this.#cursor]) return this.#cursor
      if (this.#cursor && item === this.data[this.#cursor - 1]) return --this.#cursor
    }
    const id = this.idOf(item)
    const position = id === undefined ? this.data.indexOf(item) : this.indexOf(id)
    if (position >= 0) this.#cursor = position
    return position
  }

  /** The position of the row with this id, or -1. */
  indexOf(id: Id | undefined): number {
    return id === undefined ? -1 : this.#table.find(hash(id), (position) => this.#hasId(position, id))
  }

  /** See `Places`. */
  somePosition(id: Id, test: (position: number) => boolean): boolean {
    // Where the data has changed in place, the row with this id may have stood there.
    return this.#table.find(hash(id), (at) => (this.#hasId(at, id) || !this.placeAt(at)) && test(at)) >= 0
  }

  /**
   * The position and id of a row's parent, and the row's place among its siblings. A top row's parent is at -1. Returns
   * `undefined` if the data has been changed in place there.
   */
  placeAt(position: number): [parent: number, parentId: Id | undefined, row: number] | undefined {
    const item = this.data[position] as T
    const parentId = this.#parentIdOf(item)
    const parent = parentId === this.#idAt(position) ? -1 : this.indexOf(parentId)
    const list: readonly T[] = this.#listAt(parent < 0 ? this.size : parent) ?? NONE
    // A list is in the order of the data. A row without an id cannot be looked up, so the scan starts before it.
    const block = firstWhere(Math.ceil(list.length / SIBLINGS_PER_BLOCK) - 1, (at) => {
      const next = this.indexOf(this.idOf(list[(at + 1) * SIBLINGS_PER_BLOCK] as T))
      return next < 0 || next > position
    })
    // A row's place is no less than its position minus the rows of all other lists.
    const row = list.indexOf(item, Math.max(block * SIBLINGS_PER_BLOCK, position - this.size + list.length))
    return row < 0 || this.#isMisfiled(position) ? undefined : [parent, parentId, row]
  }

  /** A spot check that the array has not been spliced or sorted in place, which would leave its positions wrong. */
  #isIntact(): boolean {
    return this.data.length === this.size && this.data[this.size >> 2] === this.#sample
  }

  /** Whether the table fails to lead to this row, as happens when its id or position has been changed in place. */
  #isMisfiled(position: number): boolean {
    const id = this.#idAt(position)
    return id !== undefined && this.indexOf(id) !== position
  }

  #idAt(position: number): Id | undefined {
    const item = this.data[position]
    return item && this.idOf(item)
  }

  // A branch is also known by what its children name, so that it is still found after the array has changed in place.
  #hasId(position: number, id: Id): boolean {
    return this.#idAt(position) === id || (this.#lists && this.#parentIdOf(this.#listAt(position)?.[0]) === id)
  }

  #listAt(position: number): T[] | undefined {
    const index = this.#branches.indexOf(position)
    return index < 0 ? undefined : this.#lists[index]
  }

  /** Returns false if it finds that the rows of `before` have been changed in place. */
  #build(before?: FlatIndex<T>): boolean {
    if (before && !before.#isIntact()) return false
    const splice = findSplice(this.data, before?.data ?? NONE, this.idOf, this.#parentIdOf)
    const [start, end, oldEnd, edited] = splice
    // A row may have been given another id in place before it was copied, which comparing the two cannot show.
    if (edited.some((at) => (before as FlatIndex<T>).#isMisfiled(at < start ? at : at - end + oldEnd))) return false
    const keepsLinks = before && start === end && start === oldEnd
    const hasFewChanges = (end - start + edited.length) * ROWS_PER_CHANGE < this.size
    this.#table = keepsLinks ? before.#table : this.#makeTable(before, splice)
    return keepsLinks && hasFewChanges
      ? this.#patchLists(before, edited)
      : this.#makeLists(before, splice, hasFewChanges)
  }

  /** Throws if an id comes twice. */
  #makeTable(before: FlatIndex<T> | undefined, [start, end, oldEnd]: Splice): IdTable {
    const { size } = this
    const old = before && Math.clz32(before.size) === Math.clz32(size) ? before.#table : undefined
    if (!old) [start, end] = [0, size]
    const codes = new Int32Array(end - start)
    for (let position = start; position < end; position++) {
      assertItem(this.data[position], position)
      // Rows without ids are spread over the buckets, so that they crowd none.
      codes[position - start] = hash(this.#idAt(position) ?? ~position)
    }
    const table = new IdTable(codes, size, old, start, oldEnd)
    let position = start
    const refuseTwin = (other: number): boolean => {
      // Of two new twins, one meets the other before itself. Old rows come later in a bucket.
      if (other === position) return !old
      const id = this.#idAt(other)
      if (id !== undefined && id === this.#idAt(position)) throw duplicateError(id)
      return false
    }
    for (; position < end; position++) table.find(codes[position - start] as number, refuseTwin)
    return table
  }

  /** Copies the lists that hold these rows, and all above them. Returns false if a row is not where it was. */
  #patchLists(before: FlatIndex<T>, edited: readonly number[]): boolean {
    const lists = before.#lists.slice()
    for (const position of edited) {
      for (let at = position, isCopied = false; at >= 0 && !isCopied; ) {
        const place = before.placeAt(at)
        if (!place) return false
        const [parent, , row] = place
        const index = before.#branches.indexOf(parent < 0 ? this.size : parent)
        isCopied = lists[index] !== before.#lists[index]
        if (!isCopied) lists[index] = (lists[index] as T[]).slice()
        ;(lists[index] as T[])[row] = this.data[at] as T
        at = parent
      }
    }
    this.#branches = before.#branches
    this.#lists = lists
    this.#leafLists = before.#leafLists
    return true
  }

  /**
   * Makes the lists of children that the splice affects, and takes over the others. Throws for a cycle. Returns false
   * if a row has been lost or listed twice, as happens when its parent field has been changed in place.
   */
  #makeLists(before: FlatIndex<T> | undefined, splice: Splice, hasFewChanges: boolean): boolean {
    const [start, end, oldEnd, edited] = splice
    const { data, size } = this
    // Found only for the rows that may be in a stale list. The others have -1.
    const parents = new Int32Array(size).fill(-1)
    const parentOf = this.#parentFinder()
    const parentAt = (position: number): number => {
      if ((parents[position] as number) < 0) parents[position] = parentOf(data[position], position)
      return parents[position] as number
    }

    // A row's list is stale if a walk to the top has marked the row. A walk that meets its own mark has found a cycle.
    const marks = new Int32Array(size + 1)
    let walks = 1
    marks[size] = walks
    const markFrom = (position: number): void => {
      for (walks++; !marks[position]; position = parentAt(position)) marks[position] = walks
      if (marks[position] === walks) throw cycleError(this.#idAt(position))
    }
    for (let position = start; position < end; position++) markFrom(position)
    for (const position of edited) markFrom(parentAt(position))
    for (let was = start; was < oldEnd; was++) markFrom(parentOf(before?.data[was], -1))

    // The rows of a stale list, or of one whose parent has been replaced, need their parents.
    const shift = end - oldEnd
    for (let was = 0; before && hasFewChanges && was <= before.size; was++) {
      if (was < start ? !marks[was] : was >= oldEnd && !marks[was + shift]) continue
      for (const item of before.#listAt(was) ?? NONE) {
        // A row without an id cannot be looked up.
        hasFewChanges &&= this.idOf(item) !== undefined
        const position = hasFewChanges ? this.positionOf(item) : -1
        if (position >= 0) parentAt(position)
      }
    }
    // The stale lists are filled again, by their parents' positions.
    const made = new Array<T[] | undefined>(size + 1)
    for (let position = 0; position < size; position++) {
      const parent = hasFewChanges ? (parents[position] as number) : parentAt(position)
      if (parent < 0 || !marks[parent]) continue
      made[parent] ??= []
      made[parent].push(data[position] as T)
    }
    return this.#packLists(before, splice, { made, marks, parents }) === size
  }

  /** Stores the new lists and the kept ones together, in the order of their parents. Returns how many rows they hold. */
  #packLists(
    before: FlatIndex<T> | undefined,
    [start, end, oldEnd]: Splice,
    { made, marks, parents }: NewLists<T>,
  ): number {
    const { size } = this
    const shift = end - oldEnd
    this.#branches = new NumberSet(size)
    const lists: T[][] = []
    const positions: number[] = []
    const hasGrandchildren = new Uint8Array(size + 1)
    // Without `before`, every row is marked.
    const old = before as FlatIndex<T>
    let rows = 0
    for (let position = 0; position <= size; position++) {
      const kept = marks[position] ? -1 : old.#branches.indexOf(position < start ? position : position - shift)
      // A copy has no spare room.
      const list = kept < 0 ? made[position]?.slice() : old.#lists[kept]
      if (!list) continue
      this.#branches.add(position)
      lists.push(list)
      positions.push(position)
      rows += list.length
      // Where the parent is not known, its list is kept, and the old index says what that holds.
      if ((parents[position] as number) >= 0) hasGrandchildren[parents[position] as number] = 1
      if (kept >= 0 && old.#leafLists.indexOf(kept) < 0) hasGrandchildren[position] = 1
    }
    this.#lists = lists.slice()
    this.#leafLists = new NumberSet(lists.length)
    for (let index = 0; index < lists.length; index++)
      if (!hasGrandchildren[positions[index] as number]) this.#leafLists.add(index)
    return rows
  }

  /**
   * Returns a function that finds the position of a row's parent, and is quick for many rows. A row that names no parent,
   * a missing one, or itself is a top row.
   */
  #parentFinder(): (item: T | undefined, position: number) => number {
    const known = new Map<Id | undefined, number>()
    let lastId: Id | undefined
    let parent = -1
    return (item, position) => {
      const id = this.#parentIdOf(item)
      if (id !== lastId) {
        lastId = id
        // A first child often comes just after its parent.
        if (position > 0 && id !== undefined && id === this.#idAt(position - 1)) parent = position - 1
        else {
          parent = known.get(id) ?? this.indexOf(id)
          known.set(id, parent)
        }
      }
      return parent < 0 || parent === position ? this.size : parent
    }
  }
}

/** The value for a top row's parent field: `''` or 0 if the first top row has that, and otherwise `null`. */
export function topParentValue<T>(flat: FlatIndex<T>): unknown {
  const first = flat.top[0]
  const mark = first && fieldReader(flat.parentField)(first)
  return (mark === '' || mark === 0) && flat.indexOf(mark) < 0 ? mark : null
}
