import type { Id } from '../../contract/roles.ts'
import { assertArray, assertItem, cycleError } from '../items/errors.ts'
import { fieldReader, sameRun } from '../items/fields.ts'
import { type IdReader, type Shape, toId } from '../items/shape.ts'
import { IdTable } from './id-table.ts'

/** The structure of the rows, indexed by position. It depends only on their ids and parent ids. */
interface Links {
  table: IdTable
  /** Each row's parent's position. A top row has the number of rows here. */
  parents: Int32Array
  /** Each row's index among its siblings. */
  ranks: Int32Array
}

/**
 * The rows from `start` to `end` replace the old rows from `start` to `oldEnd`. All others keep their ids and parents.
 */
interface Splice {
  start: number
  end: number
  oldEnd: number
}

const NO_LINKS: Links = { table: new IdTable([]), parents: new Int32Array(), ranks: new Int32Array() }

// Each new input copies the previous input's patches, so past this many they are merged into the lists.
const MOST_PATCHES = 4000

/** Flat rows, read as a tree. */
export class FlatIndex<T> implements Shape<T> {
  readonly data: readonly T[]
  readonly idOf: IdReader<T>
  readonly parentField: string
  readonly links: Links
  // Children by their parent's position, with the top rows last.
  #lists: (T[] | undefined)[]
  // Lists that override entries of `#lists`, while that array is shared with an earlier input.
  #patches: Map<number, T[]> | undefined
  #cursor = 0

  /** It reuses what has not changed since `previous`, and rebuilds only the lists above changed rows. */
  constructor(data: readonly T[], idOf: IdReader<T>, parentField: string, previous?: FlatIndex<T>) {
    assertArray(data, 'The data')
    this.data = data
    this.idOf = idOf
    this.parentField = parentField
    // If the previous array has grown or shrunk in place, its index no longer matches it and cannot be reused.
    const before = previous?.data.length === previous?.links.parents.length ? previous : undefined
    const links = before?.links ?? NO_LINKS
    const edited: number[] = []
    const splice = this.#align(before?.data ?? [], links, edited)
    const keepsLinks = splice.start === splice.end && splice.start === splice.oldEnd
    // The positions of the rows whose lists of children have changed.
    const stale = edited.map((was) => links.parents[was] as number)
    this.links = keepsLinks ? links : this.#link(links, splice, stale)
    this.#lists = before ? before.#lists : [undefined]
    const patches = before ? before.#patches : undefined
    if (before && keepsLinks && edited.length + (patches?.size ?? 0) < MOST_PATCHES) {
      this.#patch(edited, patches)
      return
    }
    this.#lists = spliced(this.#lists, splice)
    for (const [was, list] of patches ?? []) {
      const position = renumbered(was, splice)
      if (position >= 0) this.#lists[position] = list
    }
    this.#group(stale)
  }

  get top(): readonly T[] {
    return this.#listAt(this.data.length) ?? []
  }

  readonly children = (item: T): readonly T[] | undefined => {
    const position = this.positionOf(item)
    return position < 0 ? undefined : this.#listAt(position)
  }

  /** Where this row, or the row with its id, stands in the data; or -1. */
  positionOf(item: T): number {
    // Walks mostly ask for neighbours in turn, which needs no look-up.
    const { data } = this
    const cursor = this.#cursor
    if (data[cursor + 1] === item) return ++this.#cursor
    if (data[cursor] === item) return cursor
    if (cursor > 0 && data[cursor - 1] === item) return --this.#cursor
    const id = this.idOf(item)
    const position = id === undefined ? data.indexOf(item) : this.links.table.indexOf(id)
    if (position >= 0) this.#cursor = position
    return position
  }

  get size(): number {
    return this.links.parents.length
  }

  positionsOf(id: Id): number[] {
    const position = this.links.table.indexOf(id)
    return position < 0 ? [] : [position]
  }

  /** The position and id of a row's parent, and the row's place among its siblings. A top row's parent is at -1. */
  placeAt(position: number): [parent: number, parentId: Id | undefined, row: number] {
    const { table, parents, ranks } = this.links
    const parent = parents[position] as number
    return [parent < parents.length ? parent : -1, table.ids[parent], ranks[position] as number]
  }

  #listAt(position: number): T[] | undefined {
    const list = this.#lists[position]
    return list && (this.#patches?.get(position) ?? list)
  }

  /**
   * Finds the stretch that differs between the old rows and the new. It adds to `edited` the old positions of rows
   * outside it that have a new object.
   */
  #align(old: readonly T[], { table }: Links, edited: number[]): Splice {
    const { data, idOf } = this
    const read = fieldReader(this.parentField)
    const keepsLinks = (position: number, was: number): boolean => {
      const row = data[position] as T
      assertItem(row, position)
      if (idOf(row) !== table.ids[was] || read(row) !== read(old[was])) return false
      edited.push(was)
      return true
    }
    let start = 0
    let end = data.length
    let oldEnd = old.length
    const shorter = Math.min(end, oldEnd)
    for (; start < shorter; start++) {
      start += sameRun(data, start, old, start, 1, shorter - start)
      if (start === shorter || !keepsLinks(start, start)) break
    }
    for (; start < end && start < oldEnd; end--, oldEnd--) {
      const run = sameRun(data, end - 1, old, oldEnd - 1, -1, Math.min(end, oldEnd) - start)
      end -= run
      oldEnd -= run
      if (start === end || start === oldEnd || !keepsLinks(end - 1, oldEnd - 1)) break
    }
    return { start, end, oldEnd }
  }

  /** Builds the links after a splice. It also renumbers `stale`, and adds to it the rows that gain or lose children. */
  #link(old: Links, splice: Splice, stale: number[]): Links {
    const { start, end, oldEnd } = splice
    const { data, idOf } = this
    const count = data.length
    const growth = end - oldEnd
    for (let was = start; was < oldEnd; was++) stale.push(old.parents[was] as number)
    for (let index = 0; index < stale.length; index++) stale[index] = renumbered(stale[index] as number, splice)

    const ids = spliced(old.table.ids, splice)
    for (let position = start; position < end; position++) {
      assertItem(data[position], position)
      ids[position] = idOf(data[position] as T)
    }
    const table = new IdTable(ids, old.table, start, end)
    const parents = new Int32Array(count)
    const ranks = new Int32Array(count)
    const sizes = new Int32Array(count + 1)
    const read = fieldReader(this.parentField)
    let lastId: Id | undefined
    let lastParent = -1
    let pointsForward = false
    for (let position = 0; position < count; position++) {
      const isNew = position >= start && position < end
      const known = isNew
        ? -1
        : renumbered(old.parents[position < start ? position : position - growth] as number, splice)
      let parent = known
      // A top row may name a parent that has only now arrived.
      if (known < 0 || known === count) {
        const id = toId(read(data[position]))
        if (id !== lastId) lastParent = id === undefined ? -1 : table.indexOf(id)
        lastId = id
        parent = lastParent < 0 || lastParent === position ? count : lastParent
        if (parent !== known && parent !== stale[stale.length - 1]) stale.push(parent)
      }
      parents[position] = parent
      ranks[position] = (sizes[parent] as number)++
      if (parent > position && parent < count) pointsForward = true
    }
    if (pointsForward) assertNoCycle(parents, ids)
    return { table, parents, ranks }
  }

  /** Copies the lists that hold these rows, and all above them. */
  #patch(edited: readonly number[], earlier: Map<number, T[]> | undefined): void {
    const { parents, ranks } = this.links
    const copied = new Set<number>()
    const patches = new Map(earlier)
    this.#patches = patches
    for (const position of edited) {
      for (let above = parents[position]; above !== undefined && !copied.has(above); above = parents[above]) {
        copied.add(above)
        patches.set(above, (this.#listAt(above) as T[]).slice())
      }
      const siblings = patches.get(parents[position] as number) as T[]
      siblings[ranks[position] as number] = this.data[position] as T
    }
  }

  /** Rebuilds the lists of children of these rows and of their ancestors. */
  #group(stale: readonly number[]): void {
    const { data } = this
    const { parents, ranks } = this.links
    const lists = this.#lists
    const isStale = new Uint8Array(data.length + 1)
    for (const position of stale) {
      for (let above = position; isStale[above] === 0; above = parents[above] ?? -1) {
        isStale[above] = 1
        lists[above] = undefined
      }
    }
    // Going backwards meets each list's last row first, which tells its length.
    for (let position = data.length - 1; position >= 0; position--) {
      const parent = parents[position] as number
      if (!isStale[parent]) continue
      const rank = ranks[position] as number
      lists[parent] ??= new Array<T>(rank + 1)
      lists[parent][rank] = data[position] as T
    }
  }
}

/** The value for a top row's parent field: `''` or 0 if the first top row has that, and otherwise `null`. */
export function topParentValue<T>(flat: FlatIndex<T>): unknown {
  const first = flat.top[0]
  const mark = first && fieldReader(flat.parentField)(first)
  return (mark === '' || mark === 0) && flat.links.table.indexOf(mark) < 0 ? mark : null
}

/** The position that a row has after a splice, or -1 if that replaced it. */
function renumbered(was: number, { start, end, oldEnd }: Splice): number {
  return was < start ? was : was < oldEnd ? -1 : was + end - oldEnd
}

/** Copies a list, leaving holes where the splice puts new rows. */
function spliced<V>(list: readonly V[], { start, end, oldEnd }: Splice): V[] {
  const copy = new Array<V>(list.length + end - oldEnd)
  for (let was = 0; was < start; was++) copy[was] = list[was] as V
  for (let was = oldEnd; was < list.length; was++) copy[was + end - oldEnd] = list[was] as V
  return copy
}

function assertNoCycle(parents: Int32Array, ids: readonly (Id | undefined)[]): void {
  // Each row is marked by the first walk to the top that passes it. A walk that meets its own mark has found a cycle.
  const marks = new Int32Array(parents.length)
  for (let start = 0; start < parents.length; start++) {
    let position = start
    for (; position < parents.length && marks[position] === 0; position = parents[position] as number)
      marks[position] = start + 1
    if (position < parents.length && marks[position] === start + 1) throw cycleError(ids[position])
  }
}
