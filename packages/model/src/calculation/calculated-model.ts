import type { Role } from '../contract/roles.ts'
import type { Entry } from '../contract/scan.ts'
import type { Calculator } from './calculator.ts'
import type { SheetView } from './sheet.ts'

/** A header role. For a calculated column, its value is the `CalculatedModel`. */
export const CALCULATION = 'rowan:calculation' as Role

/** What a model with calculated columns offers to a view that filters or groups its rows. */
export interface CalculatedModel {
  columnIds: readonly string[]
  newCalculator(view: SheetView): Calculator
  /** Reads a role of a calculated cell through `calculator`. The entry may be a group, or `null` for the footer. */
  data(calculator: Calculator, entry: Entry, column: number, role: Role): unknown
}
