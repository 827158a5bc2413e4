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
  /** Default `'single'`. */
  selectionMode?: SelectionMode
  /** The selected rows. */
  selected?: IdList
  /** The rows selected at first. */
  defaultSelected?: IdList
  /** Other rows are selected. */
  onSelectedChange?(selected: IdList): void
  /** With `selectionMode="cells"`: the selected rectangle changed. */
  onRangeChange?(range: CellRange<N> | undefined): void
}

export interface SelectionHandle {
  /** In the order shown, without the rows that are filtered out. */
  selectedIds(): Id[]
}
