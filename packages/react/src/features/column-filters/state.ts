import type { ColumnFilter } from 'rowan-grid/model'
import type { ShownColumn } from '../../core/contract/columns.ts'

/** The filter panel that is open, or is about to open once its code has loaded. */
export interface OpenedPanel {
  column: string
  /** The element that it opens under. By default that is the column's header. */
  anchor?: Element
  /** The keys that were pressed before it had the focus. */
  waitingKeys: readonly KeyboardEvent[]
}

/** The part of `ColumnFilters` that the panel and the chips use. That class documents the members. */
export interface FilterStore {
  readonly applied: readonly ColumnFilter[]
  readonly latest: readonly ColumnFilter[]
  set(filters: readonly ColumnFilter[]): void
  clear(column?: string): void
  isOffered(column: ShownColumn | undefined): column is ShownColumn
  open(column: ShownColumn, anchor?: Element): void
}
