import type { ShownColumn } from './columns.ts'
import type { Row } from './rows.ts'

/** A row, and one of its cells. Without a `column`, it is the whole row. */
export interface Position {
  row: Row
  column: ShownColumn | undefined
}

/** What a pointer event landed on. */
export interface Hit extends Position {
  /** The nearest element with a `data-part`, such as a row's chevron. */
  part: HTMLElement | undefined
  /** Whether it is an editor, or a control that the cell drew. */
  control: boolean
}

/**
 * What a move of the focus does to the selection: replace it, extend it, add a range of rows to it, or leave it alone.
 */
export type Intent = 'select' | 'extend' | 'add' | 'stay'

/** A cell on the clipboard. */
export interface PastedCell {
  text: string
  /** The number behind the text, where the source gives it. A date's is its day number. */
  number?: number
  /** Of a cell that was copied in this grid: its formula, and its own value if it showed a total with `includeOwn`. */
  formula?: string
  own?: unknown
  /** The id of the formula's column, unless it was cut: a formula that is moved keeps all its references. */
  copiedFrom?: string
}
