import type { ColumnFilter } from 'rowan-grid/model'
import type { ShownColumn } from '../../core/contract/columns.ts'

/** The filter's panel that is open, or on its way. */
export interface OpenedPanel {
  column: string
  /** Without one, it opens under the column's header. */
  anchor?: Element
  /** The keys that were pressed before it had the focus. */
  waitingKeys: readonly KeyboardEvent[]
}

/** What the panel and the chips use of the plugin, which describes the members. */
export interface FilterStore {
  readonly applied: readonly ColumnFilter[]
  readonly latest: readonly ColumnFilter[]
  set(filters: readonly ColumnFilter[]): void
  clear(column?: string): void
  isOffered(column: ShownColumn | undefined): column is ShownColumn
  open(column: ShownColumn, anchor?: Element): void
}
