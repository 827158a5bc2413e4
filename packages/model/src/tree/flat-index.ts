import type { Id } from '../contract/roles.ts'
import { assertArray, assertItem, cycleError } from './errors.ts'
import { fieldReader } from './fields.ts'
import { IdTable } from './id-table.ts'
import { type IdReader, type Shape, toId } from './shape.ts'

/** What depends only on the ids and parents of the rows, by position. */
interface Links {
  table: IdTable
  /** The parent's position, or the number of rows for a top row. */
  parents: Int32Array
  /** The place among the siblings. */
  ranks: Int32Array
}

/** Flat rows, read as a tree. */
export class FlatIndex<T> implements Shape<T> {
  readonly data: readonly T[]
  readonly idOf: IdReader<T>
  readonly parentField: string
  readonly links: Links
  // Children by their parent's position, with the top rows last.
  readonly #lists: (T[] | undefined)[]
  #cursor = 0

  /** If the rows have the ids and parents that they had in `previous`, only the lists above changed rows are made. */
  constructor(data: readonly T[], idOf: IdReader<T>, parentField: string, previous?: FlatIndex<T>) {
    assertArray(data, 'The data')
    this.data = data
    this.idOf = idOf
    this.parentField = parentField
    const patched = previous && this.#patch(previous)
    this.links = previous && patched ? previous.links : this.#link()
    this.#lists = patched ?? this.#group()
  }

  get top(): readonly T[] {
    return this.#lists[this.data.length] ?? []
  }

  readonly children = (item: T): readonly T[] | undefined => {
    const position = this.positionOf(item)
    return position < 0 ? undefined : this.#lists[position]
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

  /** What a top row has in its parent field: what the first one has, if that is blank, or else `null`. */
  get topMark(): unknown {
    const first = this.top[0]
    const mark = first && fieldReader(this.parentField)(first)
    return (mark === '' || mark === 0) && this.links.table.indexOf(mark) < 0 ? mark : null
  }

  #link(): Links {
    const { data, idOf } = this
    const count = data.length
    const ids = new Array<Id | undefined>(count)
    for (let position = 0; position < count; position++) {
      assertItem(data[position], position)
      ids[position] = idOf(data[position] as T)
    }
    const table = new IdTable(ids)
    const parents = new Int32Array(count)
    const read = fieldReader(this.parentField)
    let lastId: Id | undefined
    let lastParent = -1
    let pointsForward = false
    for (let position = 0; position < count; position++) {
      const id = toId(read(data[position]))
      if (id !== lastId) lastParent = id === undefined ? -1 : table.indexOf(id)
      lastId = id
      parents[position] = lastParent < 0 || lastParent === position ? count : lastParent
      if (lastParent > position) pointsForward = true
    }
    if (pointsForward) assertNoCycle(parents, ids)
    return { table, parents, ranks: new Int32Array(count) }
  }

  #group(): (T[] | undefined)[] {
    const { data } = this
    const { parents, ranks } = this.links
    const sizes = new Int32Array(data.length + 1)
    for (let position = 0; position < data.length; position++)
      ranks[position] = (sizes[parents[position] as number] as number)++
    const lists = new Array<T[] | undefined>(data.length + 1)
    for (let position = 0; position < data.length; position++) {
      const parent = parents[position] as number
      lists[parent] ??= new Array<T>(sizes[parent] as number)
      lists[parent][ranks[position] as number] = data[position] as T
    }
    return lists
  }

  #patch(previous: FlatIndex<T>): (T[] | undefined)[] | undefined {
    const { data, idOf } = this
    if (data.length !== previous.data.length) return undefined
    const { table, parents, ranks } = previous.links
    const read = fieldReader(this.parentField)
    const before = previous.#lists
    const lists = before.slice()
    for (let position = 0; position < data.length; position++) {
      const row = data[position] as T
      if (row === previous.data[position]) continue
      assertItem(row, position)
      if (idOf(row) !== table.ids[position] || read(row) !== read(previous.data[position])) return undefined
      const parent = parents[position] as number
      let above: number | undefined = parent
      for (; above !== undefined && lists[above] === before[above]; above = parents[above])
        lists[above] = before[above]?.slice()
      const siblings = lists[parent] as T[]
      siblings[ranks[position] as number] = row
    }
    return lists
  }
}

function assertNoCycle(parents: Int32Array, ids: readonly (Id | undefined)[]): void {
  // Each row is stamped by the first climb that passes it; meeting one's own stamp is going round.
  const stamps = new Int32Array(parents.length)
  for (let start = 0; start < parents.length; start++) {
    let position = start
    for (; position < parents.length && stamps[position] === 0; position = parents[position] as number)
      stamps[position] = start + 1
    if (position < parents.length && stamps[position] === start + 1) throw cycleError(ids[position])
  }
}
