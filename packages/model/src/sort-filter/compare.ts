import type { Entry, Scan } from '../contract/scan.ts'
import { isBlank } from '../contract/values.ts'
import { type Key, presort } from './presort.ts'

/** One level of a sort. */
export interface SortKey {
  /** The column's id. */
  column: string
  /** Greatest first. Blanks stay last. */
  descending?: boolean
}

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

/** From this many rows on, sorting them roughly first saves more than it costs. */
const WIDE = 500

function keyOf(value: unknown): Key {
  if (typeof value === 'string') return value === '' ? null : value
  const plain = value instanceof Date || typeof value === 'boolean' || typeof value === 'bigint' ? Number(value) : value
  if (isBlank(plain)) return null
  return typeof plain === 'number' ? plain : String(plain)
}

function keyAt({ keys, read }: Level, entries: readonly Entry[], row: number): Key {
  if (keys[row] === undefined) keys[row] = keyOf(read(entries[row]))
  return keys[row]
}

/** Orders sibling rows: stable, natural for text, numbers before text, and blanks last in either direction. */
export class RowSorter {
  readonly #scan: Scan
  readonly #columns: readonly SortColumn[]
  readonly #locale: string | undefined
  readonly #collate: (a: string, b: string) => number

  constructor(scan: Scan, columns: readonly SortColumn[], locale: string | undefined) {
    this.#scan = scan
    this.#columns = columns
    this.#locale = locale
    this.#collate = new Intl.Collator(locale, { numeric: true }).compare
  }

  uses(column: number): boolean {
    return this.#columns.some((sorted) => sorted.column === column)
  }

  /** Compares two row numbers of `entries`, reading each key once. */
  comparator(entries: readonly Entry[], levels: Level[] = this.#levels(0)): (a: number, b: number) => number {
    return (a, b) => {
      for (let index = 0; index < levels.length; index++) {
        const level = levels[index] as Level
        const first = keyAt(level, entries, a)
        const second = keyAt(level, entries, b)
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
    const compare = this.comparator(entries, levels)
    if (rows.length >= WIDE) {
      if (rows.every((row, index) => index === 0 || compare(rows[index - 1] as number, row) < 0)) return rows
      for (const level of levels)
        for (let index = 0; index < rows.length; index++) keyAt(level, entries, rows[index] as number)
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

  #compare(a: number | string, b: number | string): number {
    if (typeof a === 'number') return typeof b === 'number' ? a - b : -1
    return typeof b === 'number' ? 1 : this.#collate(a, b)
  }
}
