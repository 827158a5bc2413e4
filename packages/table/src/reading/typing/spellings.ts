import { counted } from '#model'
import { quoted } from '../../table/quoted.ts'
import { type Cell, type GridColumn, type Source, trimmed } from '../grid.ts'
import { isCode, isMissing, isOfficeSign, kindOf } from './cell-kind.ts'

/** The distinct cell values in a column's data rows. */
export class Spellings {
  readonly name: string
  /** Trimmed, in the order of their first rows. Entry 0 is the empty cell. */
  readonly cells: Cell[] = ['']
  /** The same, untrimmed. */
  readonly originals: Cell[] = ['']
  /** For each row of data, an index into `cells`. */
  readonly codes: Int32Array
  /** Those of `cells` that are neither empty nor a way to write "no value". */
  readonly values: Cell[]
  private readonly place: (row: number) => string

  constructor(name: string, column: GridColumn, rows: Int32Array, { grid, unit }: Source) {
    this.name = name
    this.place = (row) => `${unit} ${grid.line(rows[row] as number)}`
    this.codes = new Int32Array(rows.length)
    const renumbered = new Int32Array(column.pool.length)
    for (let row = 0; row < rows.length; row++) {
      const code = column.code(rows[row] as number)
      if (code !== 0 && renumbered[code] === 0) {
        this.originals.push(column.pool[code] as Cell)
        renumbered[code] = this.cells.push(trimmed(column.pool[code] as Cell)) - 1
      }
      this.codes[row] = renumbered[code] as number
    }
    this.values = this.withoutSigns(this.cells.filter((cell) => cell !== '' && !isMissing(cell)))
  }

  /**
   * Signs for missing figures are few, and stand among numbers. A letter may be a grade or a size, so it must be rare
   * too.
   */
  private withoutSigns(values: Cell[]): Cell[] {
    const signs = new Set(values.filter(isOfficeSign))
    if (signs.size === 0 || signs.size === values.length) return values
    const figures = values.filter((cell) => !signs.has(cell))
    if (!figures.every((cell) => kindOf(cell) === 'number' && !isCode(cell))) return values
    const isLetter = this.cells.map((cell) => signs.has(cell) && /^\p{L}+$/u.test(String(cell)))
    const letters = this.codes.reduce((count, code) => count + Number(isLetter[code]), 0)
    return letters * 2 > this.codes.length ? values : figures
  }

  /** For a message: `3 cells, first "N/A" on line 7`. `undefined` when no row passes the test. */
  describe(test: (cell: Cell, code: number) => boolean): string | undefined {
    const passes = this.cells.map((cell, code) => cell !== '' && test(cell, code))
    if (!passes.includes(true)) return undefined
    const first = this.codes.findIndex((code) => passes[code] === true)
    const count = this.codes.reduce((sum, code) => sum + Number(passes[code]), 0)
    const example = `${quoted(this.cells[this.codes[first] as number])} on ${this.place(first)}`
    return count === 1 ? example : `${counted(count, 'cell')}, first ${example}`
  }
}
