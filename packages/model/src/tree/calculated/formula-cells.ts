import type { CellError } from '../../calculation/cell-error.ts'
import type { Formulas } from '../../calculation/formula-language.ts'
import type { TrackedRow } from '../../calculation/tracked-row.ts'
import type { Id } from '../../contract/roles.ts'
import type { ResolvedColumn } from '../columns/column.ts'

/** The model's code for formulas. It comes with the `formulas` option, so that other programs do not carry it. */
export interface FormulaCells {
  /** Why a text is no formula. */
  check(text: string): CellError | undefined
  /** `column` is the one that takes the result. It is left out when a formula is only tried. */
  evaluate<T>(text: string, row: TrackedRow, columns: readonly ResolvedColumn<T>[], column?: ResolvedColumn<T>): unknown
  /** The text with references to rows that have other ids now. `ids` is by the old id, as text. */
  withIds(text: string, ids: ReadonlyMap<string, Id>): string
  /** Rewrites every formula that the model's `EditLog` can reach. */
  changeId(log: unknown, from: Id, to: Id): void
}

export const FORMULA_CELLS: unique symbol = Symbol('formula cells')

export function formulaCellsOf(formulas: Formulas | undefined): FormulaCells | undefined {
  return (formulas as { [FORMULA_CELLS]?: FormulaCells } | undefined)?.[FORMULA_CELLS]
}

export function isFormula(value: unknown): value is string {
  return typeof value === 'string' && value[0] === '='
}
