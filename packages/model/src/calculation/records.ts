import type { Entry } from '../contract/scan.ts'
import { Cell, CellGraph } from './cell-graph.ts'
import type { SheetColumn } from './sheet.ts'
import { type RowReader, TrackedRow } from './tracked-row.ts'

// The keys of a row's cells. Each column has three more, from `keyOf`.
export const ITEM = 0
export const CHILDREN = 1
/** The cell that stands for a row's parent and id. */
export const PLACE = 2
/** The root's cell that a failed lookup by id depends on, since a new row may make it succeed. */
export const ABSENCE = 3
/** Stands for all the reads that rows without records have made of other rows. */
export const UNRECORDED = 4
export const COLUMN_KEYS = 5

export const OWN = 0
/** The part of a column that holds the tally of a row's descendants. */
export const BELOW = 1
export const TOTAL = 2

export function keyOf(column: number, part: number): number {
  return COLUMN_KEYS + 3 * column + part
}

/** A column, with the dependencies that have been seen so far. */
export interface TrackedColumn extends SheetColumn<TrackedRow> {
  number: number
  /**
   * Marks, by number, the columns that it has read in rows without records. The index after the last means the item.
   */
  inputs: boolean[]
}

/** Tests lower these limits, so that small data takes the paths meant for large data. */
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

  /** Returns the value of a recorded row's cell, or an `Interrupt`. */
  read(row: TrackedRow, key: number): unknown {
    return this.graph.read(this.cell(row, key))
  }
}
