import {
  CellError,
  FORMULA_LANGUAGE,
  type FormulaLanguage,
  type Formulas,
  INCLUDES_OWN,
  isBlank,
  LANGUAGE,
  numberOf,
  OWN_VALUE,
} from '#model'
import type { ExportCell } from '../cell.ts'
import type { Outline } from '../outline.ts'
import { isSameValue, NOT_IN_SHEET, Sheet, type SheetRow, type SheetValue } from './sheet.ts'
import { isAggregate, type LiveCell, liveTotals } from './totals.ts'

/**
 * Decides which cells of a workbook are formulas. A cell becomes one only if that formula, worked out from the sheet's
 * own cells, gives what the cell shows. So a workbook that is recalculated says what the grid said.
 */
export class LiveCells<N> {
  readonly #sheet: Sheet<N>
  /** By a column's place. */
  readonly #totals: (Map<SheetRow<N>, LiveCell> | undefined)[]
  readonly #compiled = new Map<string, ReturnType<FormulaLanguage['compile']>>()

  constructor(outline: Outline<N>, headerHeight: number, grandTotals: readonly ExportCell[] | undefined) {
    const { model, columns } = outline
    const sheet = new Sheet(outline, headerHeight, grandTotals)
    this.#sheet = sheet
    this.#totals = columns.map(({ index }, place) => {
      const aggregate = model.headerData(index, 'aggregate')
      const includesOwn = model.headerData(index, INCLUDES_OWN)
      const ownOf = ({ node, isGroup }: SheetRow<N>): SheetValue => {
        const own = includesOwn && node !== undefined && !isGroup ? model.data(node, index, OWN_VALUE) : null
        return isBlank(own) ? null : own instanceof CellError ? own : Number(numberOf(own))
      }
      return isAggregate(aggregate) ? liveTotals(sheet, place, aggregate, ownOf) : undefined
    })
  }

  /** An error and empty text, which a plain cell cannot hold, are formulas too. */
  at(index: number, place: number): LiveCell | { formula: undefined; value: SheetValue } {
    const sheet = this.#sheet
    const { model, columns } = sheet.outline
    const row = sheet.rows[index] ?? sheet.total
    const column = columns[place]?.index as number
    const total = this.#totals[place]?.get(row)
    if (total) return total
    const value = sheet.values[place]?.[index] ?? null
    // A cycle must not become one in the sheet.
    const isOwnError = value === '#CYCLE!' || value === '#ERROR!'
    const isTotal = model.headerData(column, 'aggregate') && row.below.length > 0
    const stored =
      row.node === undefined ? model.headerData(column, 'formula') : model.data(row.node, column, 'formula')
    const formula =
      stored === undefined || isTotal || isOwnError ? undefined : this.#translate(stored, row, column, value)
    if (formula !== undefined) return { formula, value }
    if (value instanceof CellError) return { formula: value.code, value }
    return value === '' ? { formula: '""', value } : { formula: undefined, value }
  }

  #translate(stored: string, row: SheetRow<N>, column: number, shown: SheetValue): string | undefined {
    const sheet = this.#sheet
    const language = (sheet.outline.model.headerData(column, FORMULA_LANGUAGE) as Formulas | undefined)?.[LANGUAGE]
    if (!language) return undefined
    const run = this.#compiled.get(stored) ?? language.compile(stored)
    this.#compiled.set(stored, run)
    try {
      const formula = language.toSheet(stored, row, (rows, id) =>
        sheet.ranges(rows as SheetRow<N>[], sheet.placeOf(id)),
      )
      if (!formula || run instanceof CellError) return undefined
      const result = run(row)
      return isSameValue(result, shown) || (formula.isVolatile && typeof result === typeof shown)
        ? formula.text
        : undefined
    } catch (thrown) {
      if (thrown === NOT_IN_SHEET) return undefined
      throw thrown
    }
  }
}
