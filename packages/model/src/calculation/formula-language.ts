import type { CellError } from './cell-error.ts'
import type { FormulaDrafting, FormulaNames } from './formula-editing.ts'

/**
 * A row as a formula reads it: a row of the data, a group or the grand total. Every read is tracked.
 *
 * A read may throw something that is no `Error`: to leave the cell blank while rows are not loaded, or to work out a
 * long chain of cells from its far end first. A formula must let that pass, and must be safe to run again.
 */
export interface FormulaRow {
  /**
   * What this row's cell shows, totals and other formulas included. It is `null` when blank, and a `CellError` when
   * the cell has failed or there is no such column. A date column gives a `Date`, and a number column a number.
   */
  value(columnId: string): unknown
  /** The parent row, ignoring groups. For a top row or a group it is the grand total, which has no parent. */
  parentRow(): FormulaRow | undefined
  /** The rows above, nearest first, without the grand total. */
  ancestorRows(): readonly FormulaRow[]
  /** The child rows, in the order of the data. For a group or the grand total, they are the top rows in it. */
  childRows(): readonly FormulaRow[]
  /** All the rows below, branches too, each before its children. */
  descendantRows(): readonly FormulaRow[]
  /** Finds the row whose id, converted to text, is `id`. Returns `undefined` if there is none. */
  rowById(id: string): FormulaRow | undefined
}

/** Gives a number, text, boolean, `Date`, `CellError`, or `null` for blank. */
export type CompiledFormula = (row: FormulaRow) => unknown

/** What a model needs of the formula language. All text is in the stored form, and starts with `=`. */
export interface FormulaLanguage {
  /** Never throws: text that is no formula gives a `CellError` that says what is wrong, and where. */
  compile(text: string): CompiledFormula | CellError
  /** Replaces each row id for which `replace` gives another. Text that is no formula comes back as it is. */
  replaceRowIds(text: string, replace: (id: string) => string | undefined): string
  /** Like `replaceRowIds`, for the ids of columns. */
  replaceColumnIds(text: string, replace: (id: string) => string): string
  /** Starts an edit of one formula. The model never calls this or `toSheet`: editors and exports do. */
  draft(names: FormulaNames): FormulaDrafting
  /** The formula with a sheet's addresses, or `undefined` if a sheet cannot express it. */
  toSheet(text: string, row: FormulaRow, ranges: SheetRanges): SheetFormula | undefined
}

export const LANGUAGE: unique symbol = Symbol('formula language')

/** The formula language, as `rowan-grid/formulas` exports it. */
export interface Formulas {
  /** Tells it from other values. All else in it is internal. */
  readonly [Symbol.toStringTag]: 'Formulas'
  /** @internal */
  readonly [LANGUAGE]: FormulaLanguage
}

/** Neighbouring cells of a sheet, such as `C3:C5`. */
export interface SheetRange {
  address: string
  length: number
}

/**
 * Returns the sheet ranges of these rows' cells, in order. If one is not in the sheet, it throws as a `FormulaRow` may.
 */
export type SheetRanges = (rows: readonly FormulaRow[], columnId: string) => SheetRange[]

/** A formula as a workbook holds it. */
export interface SheetFormula {
  /** Without the leading `=`. */
  text: string
  /** Whether its result depends on the clock. */
  isVolatile: boolean
}
