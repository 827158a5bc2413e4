import type { ColumnFilter } from './column-filter.ts'
import type { GroupBy } from './group-by.ts'

/** One level of a sort. */
export interface SortKey {
  /** The column's id. */
  column: string
  /** Greatest first. Blanks stay last. */
  descending?: boolean
}

/** How a view wants its rows sorted, filtered and grouped. A part that is not in use is empty. */
export interface Arrangement {
  /** Each later key breaks the ties of those before it. */
  sort: readonly SortKey[]
  /** The text to search for. */
  filter: string
  /** A row must pass all of them. */
  columnFilters: readonly ColumnFilter[]
  /** The levels of groups, outermost first. */
  groupBy: readonly GroupBy[]
  /** Which rows totals count. By default they follow `columnFilters` and ignore `filter`. `'shown'` follows both, and `'all'` neither. */
  aggregateOver?: 'shown' | 'all'
}
