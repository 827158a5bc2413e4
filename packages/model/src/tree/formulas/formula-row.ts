import { CellError } from '../../calculation/cell-error.ts'
import type { FormulaRow } from '../../calculation/formula-language.ts'
import type { TrackedRow } from '../../calculation/tracked-row.ts'
import { isBlank, truthOf } from '../../contract/values.ts'
import { isoToSerial, serialToIso } from '../../text/serial-date.ts'
import { isoOfTime, timeAmong, toDateKind } from '../../values/dates.ts'
import { numberOf, unwrapped } from '../../values/numbers.ts'
import type { ResolvedColumn } from '../columns/column.ts'

/** Converts a cell's value to one of the few types that formulas know. */
function formulaValue<T>(column: ResolvedColumn<T> | undefined, value: unknown): unknown {
  if (isBlank(value)) return null
  if (value instanceof CellError || (Number.isFinite(value) && column?.type !== 'date')) return value
  // A count of dates is a small number, which no date in milliseconds is likely to be.
  if (column?.type === 'date' && !(column.definition.aggregate === 'count' && Math.abs(value as number) < 1e9)) {
    const time = timeAmong(value, column.holdsDays)
    if (!Number.isNaN(time)) return new Date(time)
  }
  if (column?.type === 'boolean' && typeof value === 'string') return truthOf(value) ?? value
  const plain = unwrapped(value)
  const number = column?.isNumeric || typeof plain !== 'string' ? Number(numberOf(plain)) : Number.NaN
  if (!Number.isNaN(number))
    return Number.isFinite(number) ? number : new CellError('#NUM!', 'This reads a number that is not finite.')
  return typeof plain === 'boolean' || plain instanceof Date ? plain : String(plain)
}

/** Converts a formula's result to the form in which its column stores values. */
export function resultIn<T>(column: ResolvedColumn<T> | undefined, value: unknown): unknown {
  if (value instanceof Date && column?.isNumeric) return isoToSerial(isoOfTime(value.getTime(), true)) ?? value
  if (column?.type !== 'date' || !(typeof value === 'number' || value instanceof Date)) return value
  const date = typeof value === 'number' ? serialToIso(value, false) : value
  if (date === undefined) return new CellError('#NUM!', 'The result is too far off to be a date.')
  return toDateKind(date, column.dateKind, column.holdsDays)
}

/** A row as the formula language reads it. */
export class RowForFormula<T> implements FormulaRow {
  readonly #row: TrackedRow
  readonly #columns: readonly ResolvedColumn<T>[]

  constructor(row: TrackedRow, columns: readonly ResolvedColumn<T>[]) {
    this.#row = row
    this.#columns = columns
  }

  value(columnId: string): unknown {
    const row = this.#row
    const column = this.#columns.find(({ id }) => id === columnId)
    return formulaValue(column, row.reader.valueAt(row, columnId))
  }

  parentRow(): FormulaRow | undefined {
    const { parent } = this.#row
    return parent && this.#wrap(parent)
  }

  ancestorRows(): FormulaRow[] {
    const rows: FormulaRow[] = []
    for (let row = this.#row.parent; row; row = row.parent) rows.push(this.#wrap(row))
    return rows.slice(0, -1)
  }

  childRows(): FormulaRow[] {
    return this.#row.children.map((row) => this.#wrap(row))
  }

  descendantRows(): FormulaRow[] {
    const rows: FormulaRow[] = []
    const stack = this.#row.children.toReversed()
    for (let row = stack.pop(); row; row = stack.pop()) {
      rows.push(this.#wrap(row))
      for (const child of row.children.toReversed()) stack.push(child)
    }
    return rows
  }

  rowById(id: string): FormulaRow | undefined {
    const row = this.#row.reader.rowById(this.#row, id)
    return row && this.#wrap(row)
  }

  #wrap(row: TrackedRow): FormulaRow {
    return new RowForFormula(row, this.#columns)
  }
}
