import type { Entry, Scan } from '../contract/scan.ts'
import { type Key, keyOf, keyOrder } from '../values/order.ts'
import { presort, WIDE } from './presort.ts'

/** A sort key with its column's present number. */
export interface SortColumn {
  column: number
  descending: boolean
}

interface Level {
  read(entry: Entry): unknown
  sign: number
  /** By row, once they have been read. */
  keys: (Key | undefined)[]
}

type EntryAt = (row: number) => Entry

function keyAt({ keys, read }: Level, entryAt: EntryAt, row: number): Key {
  if (keys[row] === undefined) keys[row] = keyOf(read(entryAt(row)))
  return keys[row]
}

/** Orders sibling rows: stable, natural for text, numbers before text, and blanks last in either direction. */
export class RowSorter {
  readonly #scan: Scan
  readonly #columns: readonly SortColumn[]
  readonly #locale: string | undefined
  readonly #compare: ReturnType<typeof keyOrder>

  constructor(scan: Scan, columns: readonly SortColumn[], locale: string | undefined) {
    this.#scan = scan
    this.#columns = columns
    this.#locale = locale
    this.#compare = keyOrder(locale)
  }

  uses(column: number): boolean {
    return this.#columns.some((sorted) => sorted.column === column)
  }

  /** Compares two row numbers, reading each key once. */
  comparator(entryAt: EntryAt, levels: Level[] = this.#levels(0)): (a: number, b: number) => number {
    return (a, b) => {
      for (let index = 0; index < levels.length; index++) {
        const level = levels[index] as Level
        const first = keyAt(level, entryAt, a)
        const second = keyAt(level, entryAt, b)
        if (first === second) continue
        if (first === null || second === null) return first === null ? 1 : -1
        const order = this.#compare(first, second)
        if (order !== 0) return order * level.sign
      }
      return a - b
    }
  }

  /** Sorts row numbers of `entries`. */
  sort(rows: number[], entries: readonly Entry[]): number[] {
    const levels = this.#levels(entries.length)
    const entryAt: EntryAt = (row) => entries[row]
    const compare = this.comparator(entryAt, levels)
    if (rows.length >= WIDE) {
      if (rows.every((row, index) => index === 0 || compare(rows[index - 1] as number, row) < 0)) return rows
      for (const level of levels)
        for (let index = 0; index < rows.length; index++) keyAt(level, entryAt, rows[index] as number)
      presort(rows, levels, compare, this.#locale)
    }
    return rows.sort(compare)
  }

  #levels(width: number): Level[] {
    const scan = this.#scan
    const levels: Level[] = this.#columns.map(({ column, descending }) => ({
      read: scan.sortKey(column),
      sign: descending ? -1 : 1,
      keys: new Array(width),
    }))
    if (scan.sortGroup)
      levels.unshift({ read: (entry) => scan.sortGroup?.(entry) ?? 0, sign: 1, keys: new Array(width) })
    return levels
  }
}
