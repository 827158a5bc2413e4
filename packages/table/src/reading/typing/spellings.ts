import { counted } from '#model'
import { quoted } from '../../table/quoted.ts'
import { type Cell, type GridColumn, type Source, trimmed } from '../grid.ts'
import { count, every, filter, findIndex, forEach, map, type Steps } from '../steps.ts'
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
  values: Cell[] = []
  private signs: ReadonlySet<Cell> = new Set()
  private readonly place: (row: number) => string

  private constructor(name: string, rows: Int32Array, { grid, unit }: Source) {
    this.name = name
    this.place = (row) => `${unit} ${grid.line(rows[row] as number)}`
    this.codes = new Int32Array(rows.length)
  }

  static *of(name: string, column: GridColumn, rows: Int32Array, source: Source): Steps<Spellings> {
    const spellings = new Spellings(name, rows, source)
    const { cells, originals, codes } = spellings
    const renumbered = new Int32Array(column.pool.length)
    yield* forEach(rows, (gridRow, row) => {
      const code = column.code(gridRow)
      if (code !== 0 && renumbered[code] === 0) {
        originals.push(column.pool[code] as Cell)
        renumbered[code] = cells.push(trimmed(column.pool[code] as Cell)) - 1
      }
      codes[row] = renumbered[code] as number
    })
    spellings.values = yield* filter(cells, (cell) => spellings.isValue(cell))
    yield* spellings.dropSigns()
    return spellings
  }

  /** Whether one of `cells` is among `values`. */
  isValue(cell: Cell): boolean {
    return cell !== '' && !isMissing(cell) && !(this.signs.size > 0 && this.signs.has(cell))
  }

  /**
   * Signs for missing figures are few, and stand among numbers. A letter may be a grade or a size, so it must be rare
   * too.
   */
  private *dropSigns(): Steps<void> {
    const { values, codes } = this
    const signs = new Set(yield* filter(values, isOfficeSign))
    if (signs.size === 0 || signs.size === values.length) return
    const figures = yield* filter(values, (cell) => !signs.has(cell))
    if (!(yield* every(figures, (cell) => kindOf(cell) === 'number' && !isCode(cell)))) return
    const isLetter = yield* map(this.cells, (cell) => signs.has(cell) && /^\p{L}+$/u.test(String(cell)))
    if ((yield* count(codes, (code) => isLetter[code])) * 2 > codes.length) return
    this.signs = signs
    this.values = figures
  }

  /** For a message: `3 cells, first "N/A" on line 7`. `undefined` when no row passes the test. */
  *describe(test: (cell: Cell, code: number) => boolean): Steps<string | undefined> {
    const passes = yield* map(this.cells, (cell, code) => cell !== '' && test(cell, code))
    if (!passes.includes(true)) return undefined
    const first = yield* findIndex(this.codes, (code) => passes[code])
    const passed = yield* count(this.codes, (code) => passes[code])
    const example = `${quoted(this.cells[this.codes[first] as number])} on ${this.place(first)}`
    return passed === 1 ? example : `${counted(passed, 'cell')}, first ${example}`
  }
}
