import type { ListRange } from '../rows/evict.ts'
import type { List } from '../rows/row-tree.ts'
import type { Range } from '../rows/sparse-list.ts'

export interface RetainedRange<T> {
  list: List<T>
  /** Returns its confirmed positions, which may change with the open saves. */
  range(): Range
  signal: AbortSignal
}

/** The ranges of rows that callers keep loaded. They are indexed by list, since exporting a tree retains thousands. */
export class RetainedRanges<T> {
  readonly #all = new Set<RetainedRange<T>>()
  readonly #byList = new WeakMap<List<T>, Set<RetainedRange<T>>>()

  get isEmpty(): boolean {
    return this.#all.size === 0
  }

  add(retained: RetainedRange<T>): void {
    this.#all.add(retained)
    this.#byList.set(retained.list, (this.#byList.get(retained.list) ?? new Set<RetainedRange<T>>()).add(retained))
  }

  delete(retained: RetainedRange<T>): void {
    this.#all.delete(retained)
    this.#byList.get(retained.list)?.delete(retained)
  }

  /** Returns all ranges, the oldest first. */
  all(): (ListRange<T> & { signal: AbortSignal })[] {
    return Array.from(this.#all, (retained) => ({ ...retained, range: retained.range() }))
  }

  rangesIn(list: List<T>): Range[] {
    return Array.from(this.#byList.get(list) ?? [], ({ range }) => range())
  }
}
