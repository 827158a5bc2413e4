import type { Id } from 'rowan-grid/model'
import type { IdList } from '#model'

/** What people can select: nothing, one row, any rows, or a rectangle of cells. */
export type SelectionMode = 'none' | 'single' | 'multiple' | 'cells'

/** A rectangle of selected cells. */
export interface CellRange<N = unknown> {
  /** The ids of its columns, as shown. */
  columns: readonly string[]
  /** How many rows it spans. */
  rowCount: number
  /** Its rows, from the top down. */
  nodes(): N[]
}

export interface SelectionProps<N> {
  /** What people can select: `'none'`, a `'single'` row, `'multiple'` rows, or a rectangle of `'cells'`. Default `'single'`. */
  selectionMode?: SelectionMode
  /** The selected rows: `'all'`, a list of ids, or `{ all: true, except: ids }`. */
  selected?: IdList
  /** The rows selected at first. */
  defaultSelected?: IdList
  /** The selected rows changed. */
  onSelectedChange?(selected: IdList): void
  /** With `selectionMode="cells"`: the selected rectangle changed. */
  onRangeChange?(range: CellRange<N> | undefined): void
}

export interface SelectionHandle {
  /** The ids of the selected rows that are loaded, in the order shown, without those that are filtered out. */
  selectedIds(): Id[]
}
