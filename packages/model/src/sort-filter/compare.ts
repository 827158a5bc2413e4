import type { Entry, Scan } from '../contract/scan.ts'
import { isBlank } from '../contract/values.ts'

/** One level of a sort. */
export interface SortKey {
  /** The column's id. */
  column: string
  descending?: boolean
}

/** A sort key with its column's present number. */
export interface SortColumn {
  column: number
  descending: boolean
}

type Key = number | string | null

function keyOf(value: unknown): Key {
  if (typeof value === 'string') return value === '' ? null : value
  const plain = value instanceof Date || typeof value === 'boolean' || typeof value === 'bigint' ? Number(value) : value
  if (isBlank(plain)) return null
  return typeof plain === 'number' ? plain : String(plain)
}

/** Orders sibling rows: stable, natural for text, numbers before text, and blanks last in either direction. */
export class RowSorter {
  readonly #scan: Scan
  readonly #columns: readonly SortColumn[]
  readonly #collate: (a: string, b: string) => number

  constructor(scan: Scan, columns: readonly SortColumn[], locale: string | undefined) {
    this.#scan = scan
    this.#columns = columns
    this.#collate = new Intl.Collator(locale, { numeric: true }).compare
  }

  uses(column: number): boolean {
    return this.#columns.some((sorted) => sorted.column === column)
  }

  /** Compares two row numbers of `entries`, reading each key once. */
  comparator(entries: readonly Entry[]): (a: number, b: number) => number {
    const { sortGroup } = this.#scan
    const levels = this.#columns.map(({ column, descending }) => ({
      read: this.#scan.sortKey(column),
      sign: descending ? -1 : 1,
      keys: new Array<Key | undefined>(entries.length),
    }))
    if (sortGroup)
      levels.unshift({ read: (entry) => this.#scan.sortGroup?.(entry) ?? 0, sign: 1, keys: new Array(entries.length) })
    const keyAt = (level: (typeof levels)[number], row: number): Key => {
      if (level.keys[row] === undefined) level.keys[row] = keyOf(level.read(entries[row]))
      return level.keys[row]
    }
    return (a, b) => {
      for (const level of levels) {
        const first = keyAt(level, a)
        const second = keyAt(level, b)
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
    return rows.sort(this.comparator(entries))
  }

  #compare(a: number | string, b: number | string): number {
    if (typeof a === 'number') return typeof b === 'number' ? a - b : -1
    return typeof b === 'number' ? 1 : this.#collate(a, b)
  }
}
