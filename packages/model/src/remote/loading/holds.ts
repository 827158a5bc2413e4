import type { ListRange } from '../rows/evict.ts'
import type { List } from '../rows/row-tree.ts'
import type { Range } from '../rows/sparse-list.ts'

export interface Hold<T> {
  list: List<T>
  /** Confirmed positions, which may change with the open saves. */
  range(): Range
  signal: AbortSignal
}

/** The rows that callers keep loaded, by list, since an export of a tree holds thousands of lists. */
export class Holds<T> {
  readonly #all = new Set<Hold<T>>()
  readonly #byList = new WeakMap<List<T>, Set<Hold<T>>>()

  get isEmpty(): boolean {
    return this.#all.size === 0
  }

  add(hold: Hold<T>): void {
    this.#all.add(hold)
    this.#byList.set(hold.list, (this.#byList.get(hold.list) ?? new Set<Hold<T>>()).add(hold))
  }

  delete(hold: Hold<T>): void {
    this.#all.delete(hold)
    this.#byList.get(hold.list)?.delete(hold)
  }

  /** The oldest first. */
  all(): (ListRange<T> & { signal: AbortSignal })[] {
    return Array.from(this.#all, (hold) => ({ ...hold, range: hold.range() }))
  }

  rangesIn(list: List<T>): Range[] {
    return Array.from(this.#byList.get(list) ?? [], ({ range }) => range())
  }
}
