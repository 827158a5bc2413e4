import type { TableNote } from '../table/read-options.ts'
import { checkLimit } from './limits.ts'

/** A cell as the file has it. Empty is `''`. */
export type Cell = string | number | boolean

// Past this many distinct values a column is ids or measurements, and looking each one up costs more than it saves.
const MOST_SHARED = 50_000

/** One column's cells, with repeats held once, so that each spelling is also parsed once. */
export class GridColumn {
  /** Entry 0 is the empty cell. A value may stand here more than once. */
  readonly pool: Cell[] = ['']
  private codes = new Int32Array(16)
  private readonly shared = new Map<Cell, number>()

  set(row: number, cell: Cell): void {
    if (row >= this.codes.length) {
      const codes = new Int32Array(row * 2)
      codes.set(this.codes)
      this.codes = codes
    }
    const sharing = this.pool.length < MOST_SHARED
    let code = sharing ? this.shared.get(cell) : undefined
    if (code === undefined) {
      code = this.pool.push(cell) - 1
      if (sharing) this.shared.set(cell, code)
    }
    this.codes[row] = code
  }

  code(row: number): number {
    return this.codes[row] ?? 0
  }

  cell(row: number): Cell {
    return this.pool[this.code(row)] as Cell
  }
}

/** A file's rows before anything is decided about them: what every format is read into. */
export class Grid {
  /** By position, with holes where a column is empty. */
  readonly columns: (GridColumn | undefined)[] = []
  /** Each row's number in the file, from 1. */
  readonly lines: number[] = []
  private used = 0

  get rowCount(): number {
    return this.lines.length
  }

  /** Adds a row unless it is empty, and tells whether it did. */
  add(cells: readonly (Cell | undefined)[], line: number): boolean {
    const row = this.rowCount
    let filled = false
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index]
      if (cell === undefined || cell === '' || (typeof cell === 'string' && cell.trim() === '')) continue
      this.column(index, line).set(row, cell)
      filled = true
    }
    if (filled) this.endRow(line)
    return filled
  }

  endRow(line: number): void {
    this.lines.push(line)
    checkLimit('row', this.rowCount, line)
    checkLimit('cell', this.rowCount * this.used, line)
  }

  column(index: number, line?: number): GridColumn {
    let column = this.columns[index]
    if (!column) {
      checkLimit('column', index + 1, line)
      checkLimit('cell', this.rowCount * ++this.used, line)
      column = new GridColumn()
      this.columns[index] = column
    }
    return column
  }

  /** A row's cells, trimmed. */
  row(row: number): Cell[] {
    return Array.from(this.columns, (column) => trimmed(column?.cell(row) ?? ''))
  }

  line(row: number): number {
    return this.lines[row] as number
  }

  /** The first row on or after this line, or `rowCount`. */
  rowAt(line: number): number {
    let low = 0
    for (let high = this.rowCount; low < high; ) {
      const middle = (low + high) >> 1
      if (this.line(middle) < line) low = middle + 1
      else high = middle
    }
    return low
  }
}

/** Fixed-width exports pad with NULs as well as spaces. */
export function trimmed(cell: Cell): Cell {
  if (typeof cell !== 'string') return cell
  let end = cell.length
  while (end > 0 && cell.charCodeAt(end - 1) === 0) end--
  return cell.slice(0, end).trim()
}

/** What a format's reader hands on. */
export interface Source {
  grid: Grid
  /** What messages call the numbers in `grid.lines`. */
  unit: 'line' | 'row' | 'item'
  notes: TableNote[]
  /** The columns' names, where the format has them apart from the rows. */
  names?: string[]
  /** Of a text file. Other formats tell text from numbers themselves. */
  text?: {
    delimiter: string
    /** How many cells each row has, the empty ones too. */
    widths: number[]
    /** The rows that follow an empty line. Line numbers cannot tell, since a cell may span lines. */
    afterGap: Set<number>
  }
  workbook?: {
    sheets: string[]
    sheet: string
    epoch1904: boolean
    /** Cells merged over several rows. */
    merges: { column: number; firstLine: number; lastLine: number }[]
  }
}
