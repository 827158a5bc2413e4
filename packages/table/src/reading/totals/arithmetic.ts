import { type DecimalMark, parseNumber } from '#model'
import type { Cell, GridColumn } from '../grid.ts'
import type { Summary } from './labels.ts'

/** One column's numbers under one decimal mark, over the rows in the order of a search. */
export class Figures {
  readonly #column: GridColumn
  readonly #decimal: DecimalMark
  readonly #rows: Int32Array
  readonly #isTotal: Uint8Array
  readonly #byCode: (number | undefined)[] = []
  /** The sum of the data before each position. It grows as the search passes, which has by then judged those rows. */
  readonly #sums: number[] = [0]

  constructor(column: GridColumn, decimal: DecimalMark, rows: Int32Array, isTotal: Uint8Array) {
    this.#column = column
    this.#decimal = decimal
    this.#rows = rows
    this.#isTotal = isTotal
  }

  /** `NaN` for what is no number. */
  at(position: number): number {
    const code = this.#column.code(this.#rows[position] as number)
    const cell = this.#column.pool[code] as Cell
    if (typeof cell !== 'string') return typeof cell === 'number' ? cell : Number.NaN
    this.#byCode[code] ??= parseNumber(cell, this.#decimal) ?? Number.NaN
    return this.#byCode[code]
  }

  /** What the data from `start` up to `end` comes to. Excel has two of some functions, so there may be two results. */
  results(summary: Summary, start: number, end: number): number[] {
    if (summary === 'sum') {
      const sum = this.#sumBefore(end) - this.#sumBefore(start)
      // A last row may sum the whole column by mistake, subtotals and all.
      if (start > 0 || end < this.#rows.length - 1) return [sum]
      return [sum, this.#rows.subarray(0, end).reduce((all, _, position) => all + (this.at(position) || 0), 0)]
    }
    const values: number[] = []
    let filled = 0
    for (let position = start; position < end; position++) {
      if (this.#isTotal[position] || this.#column.code(this.#rows[position] as number) === 0) continue
      filled++
      if (!Number.isNaN(this.at(position))) values.push(this.at(position))
    }
    return summary === 'count' ? [filled, values.length] : values.length > 0 ? summarize(summary, values) : []
  }

  #sumBefore(end: number): number {
    const sums = this.#sums
    for (let position = sums.length - 1; position < end; position++)
      sums.push((sums[position] as number) + ((!this.#isTotal[position] && this.at(position)) || 0))
    return sums[end] as number
  }
}

function summarize(summary: Summary, values: readonly number[]): number[] {
  if (summary === 'max' || summary === 'min') return [values.reduce((a, b) => Math[summary](a, b))]
  if (summary === 'product') return [values.reduce((a, b) => a * b)]
  const mean = values.reduce((a, b) => a + b) / values.length
  if (summary === 'average') return [mean]
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0)
  const variances = [squares / values.length, squares / (values.length - 1)]
  return summary === 'variance' ? variances : variances.map(Math.sqrt)
}

/**
 * Whether a written figure is the result of `count` rows, which may be shown rounded though it was taken before
 * rounding. A row that says it is a total gets more room for that than one that does not.
 */
export function agrees(written: number, result: number, count: number, isLabelled: boolean): boolean {
  const decimals = String(written).split('.')[1]?.length ?? 0
  const rounding = ((count + 1) / 2) * 10 ** -decimals
  const size = Math.abs(written)
  const room = isLabelled ? Math.max(size * 1e-3, Math.min(rounding, size * 0.02)) : Math.min(rounding, size * 1e-4)
  return Math.abs(written - result) <= room + 1e-9
}
