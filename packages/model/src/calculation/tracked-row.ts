import type { Id } from '../contract/roles.ts'
import type { Entry } from '../contract/scan.ts'
import { isBlank } from '../contract/values.ts'
import { numberOf } from '../values/numbers.ts'
import { CellError } from './cell-error.ts'
import type { Cell } from './cell-graph.ts'
import type { ComputeRow } from './compute-row.ts'

/** Answers a row's reads, and tracks them. Each may throw an `Interrupt`. */
export interface RowReader {
  /** What a cell shows, or its `CellError`. */
  valueAt(row: TrackedRow, columnId: string): unknown
  holdsNumbers(columnId: string): boolean
  idOf(row: TrackedRow): Id | undefined
  itemOf(row: TrackedRow): unknown
  parentOf(row: TrackedRow): TrackedRow | undefined
  childrenOf(row: TrackedRow): readonly TrackedRow[]
  rowById(row: TrackedRow, id: string): TrackedRow | undefined
}

/** The row that `compute` and formulas read. One with `cells` is recorded and kept. Others serve one calculation. */
export class TrackedRow implements ComputeRow<unknown> {
  readonly reader: RowReader
  readonly entry: Entry
  /** The records of its cells, by key. */
  readonly cells: Cell<TrackedRow>[] | undefined
  /** For an unrecorded row: its own values in the calculated columns that have been read, by column number. */
  results: unknown[] | undefined = undefined
  /** For an unrecorded row: true if it is known to be a leaf without a node, which saves a check on each read. */
  isLeaf = false
  /** For an unrecorded row: its parent, if that is known without a search. */
  above: Entry = undefined
  /** For an unrecorded row: whether it has read any row outside its own subtree. */
  hasReadOutside = false

  constructor(reader: RowReader, entry: Entry, cells: Cell<TrackedRow>[] | undefined) {
    this.reader = reader
    this.entry = entry
    this.cells = cells
  }

  get id(): Id | undefined {
    return this.reader.idOf(this)
  }

  get item(): unknown {
    return this.reader.itemOf(this)
  }

  get parent(): TrackedRow | undefined {
    return this.reader.parentOf(this)
  }

  get children(): readonly TrackedRow[] {
    return this.reader.childrenOf(this)
  }

  get(columnId: string): never {
    const value = this.reader.valueAt(this, columnId)
    if (typeof value === 'object' && value instanceof CellError) throw value
    // Databases send decimals as text, which `+` would join.
    const number = typeof value === 'string' && this.reader.holdsNumbers(columnId) ? numberOf(value) : Number.NaN
    if (!Number.isNaN(number)) return number as never
    return (isBlank(value) ? undefined : value) as never
  }
}
