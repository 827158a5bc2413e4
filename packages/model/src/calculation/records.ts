import type { Entry } from '../contract/scan.ts'
import { Cell, CellGraph } from './cell-graph.ts'
import type { SheetColumn } from './sheet.ts'
import { type RowReader, TrackedRow } from './tracked-row.ts'

// The keys of a row's cells. Each column has three more, from `keyOf`.
export const ITEM = 0
export const CHILDREN = 1
/** Its parent and its id. */
export const PLACE = 2
/** Of the root: that no row has some id. */
export const ABSENCE = 3
/** Stands for all the reads that rows without records have made of other rows. */
export const UNRECORDED = 4
export const COLUMN_KEYS = 5

export const OWN = 0
/** The tally of all below the row. */
export const BELOW = 1
export const TOTAL = 2

export function keyOf(column: number, part: number): number {
  return COLUMN_KEYS + 3 * column + part
}

/** A column, with what has been found out about it. */
export interface TrackedColumn extends SheetColumn<TrackedRow> {
  number: number
  /** By number, the columns that it has read in rows without records. The item counts as one past the last. */
  inputs: boolean[]
}

/** Tests lower these, to reach with few rows what happens with many. */
export const limits = {
  /** Past this many rows, a row gets records only if another reads it, or if it reads its children. */
  recordedRows: 20_000,
  /** Past this many lists of rows without nodes, only the results of large ones are kept. */
  keptLists: 5000,
}

/** The rows whose reads are recorded one by one. */
export class Records {
  readonly graph: CellGraph<TrackedRow>
  readonly rows = new Map<Entry, TrackedRow>()
  readonly #reader: RowReader

  constructor(reader: RowReader, evaluate: (cell: Cell<TrackedRow>) => unknown) {
    this.#reader = reader
    this.graph = new CellGraph(evaluate)
  }

  get hasRoom(): boolean {
    return this.rows.size < limits.recordedRows
  }

  row(node: Entry): TrackedRow {
    let row = this.rows.get(node)
    if (!row) {
      row = new TrackedRow(this.#reader, node, [])
      this.rows.set(node, row)
    }
    return row
  }

  cell(row: TrackedRow, key: number): Cell<TrackedRow> {
    const cells = row.cells as Cell<TrackedRow>[]
    cells[key] ??= new Cell(row, key)
    return cells[key]
  }

  /** The value of a recorded row's cell, or an `Interrupt`. */
  read(row: TrackedRow, key: number): unknown {
    return this.graph.read(this.cell(row, key))
  }
}
