import { GroupNode } from '../contract/groups.ts'
import type { Id, Roles } from '../contract/roles.ts'
import type { Entry } from '../contract/scan.ts'
import { noSuchColumn } from '../contract/values.ts'
import { messageOf } from '../text/message.ts'
import { CalculatedTotals, type Unrecorded } from './calculated-totals.ts'
import { CellError } from './cell-error.ts'
import { BUSY, type Cell } from './cell-graph.ts'
import { CYCLE, Interrupt, NEEDS_RECORD, UNLOADED } from './interrupt.ts'
import { Invalidator } from './invalidator.ts'
import {
  ABSENCE,
  BELOW,
  CHILDREN,
  COLUMN_KEYS,
  ITEM,
  keyOf,
  OWN,
  PLACE,
  Records,
  TOTAL,
  type TrackedColumn,
  UNRECORDED,
} from './records.ts'
import { countedChildren, type Sheet, type SheetView } from './sheet.ts'
import { type RowReader, TrackedRow } from './tracked-row.ts'

/**
 * Works out calculated cells on demand, over one view of the rows. A node's cell gets a record of its value and of what
 * it read, so that a change invalidates only the cells that depend on it. Passes over many rows (totals, sorting,
 * filtering) keep no records. Their results depend on the row's own subtree, and a read of any other row is recorded as
 * a dependency of the total, or of the pass as a whole.
 */
export class Calculator implements RowReader {
  readonly changes: Invalidator
  readonly #sheet: Sheet<TrackedRow>
  readonly #view: SheetView
  readonly #columns: readonly TrackedColumn[]
  readonly #byId: Map<string, TrackedColumn>
  readonly #records = new Records(this, (cell) => this.#evaluate(cell))
  readonly #totals: CalculatedTotals
  #unrecorded: Unrecorded | undefined

  constructor(sheet: Sheet<TrackedRow>, view: SheetView) {
    this.#sheet = sheet
    this.#view = view
    this.#columns = sheet.columns.map((column, number) => ({ ...column, number, inputs: [] }))
    this.#byId = new Map(this.#columns.map((column) => [column.id, column]))
    this.#totals = new CalculatedTotals(sheet, view, this.#records, {
      newRow: (entry) => new TrackedRow(this, entry, undefined),
      own: (row, column) => this.#own(row, column),
      start: (row, unrecorded) => this.#start(row, unrecorded, false),
    })
    this.changes = new Invalidator(sheet, view, this.#records, this.#columns)
  }

  aggregateOf(column: number): Roles['aggregate'] | undefined {
    return this.#view.aggregate(column)
  }

  /** Whether a cell shows a total rather than its own value. */
  showsTotal(entry: Entry, column: number): boolean {
    const view = this.#view
    return view.aggregate(column) !== undefined && view.isBranch(entry)
  }

  /**
   * Returns the value that a cell shows, or its own value with `isOwn`. It may be a `CellError`, `CYCLE` or `UNLOADED`.
   */
  result(entry: Entry, number: number, isOwn = false): unknown {
    const sheet = this.#sheet
    const records = this.#records
    const { graph } = records
    const column = this.#columns[number] as TrackedColumn
    const isTotal = !isOwn && this.showsTotal(entry, number)
    const outer = graph.reader
    let value: unknown = NEEDS_RECORD
    const isNode = sheet.isNode(entry)
    const mayReadOutside = !records.hasRoom
    if (!isNode || (mayReadOutside && !records.rows.has(entry) && !this.#view.isBranch(entry))) {
      graph.reader = records.cell(records.row(null), UNRECORDED)
      graph.reader.value = true
      value = this.#start(new TrackedRow(this, entry, undefined), { column, mayReadOutside }, isTotal)
    }
    graph.reader = undefined
    if (value === NEEDS_RECORD)
      value = records.read(records.row(isNode ? entry : sheet.nodeOf(entry)), keyOf(number, isTotal ? TOTAL : OWN))
    graph.reader = outer
    return value
  }

  valueAt(row: TrackedRow, columnId: string): unknown {
    const column = this.#byId.get(columnId)
    if (!column) return new CellError('#REF!', `Cannot read "${columnId}": ${noSuchColumn([...this.#byId.keys()])}`)
    const { interrupt } = this.#records.graph
    if (interrupt) throw interrupt
    const isTotal = !row.isLeaf && this.showsTotal(row.entry, column.number)
    if (row.cells) return this.#read(row, keyOf(column.number, isTotal ? TOTAL : OWN))
    const { inputs } = (this.#unrecorded as Unrecorded).column
    inputs[column.number] = true
    if (column.readsItem) inputs[this.#columns.length] = true
    if (!isTotal && !column.isCalculated) return column.own(row)
    const value = isTotal ? this.#totals.total(row, column) : this.#own(row, column)
    // The total may have come from cached results, whose reads were not repeated, so inherit that column's inputs.
    if (isTotal) Object.assign(inputs, column.inputs)
    return this.#unlessInterrupted(value)
  }

  holdsNumbers(columnId: string): boolean {
    return this.#byId.get(columnId)?.type === 'number'
  }

  idOf(row: TrackedRow): Id | undefined {
    this.itemOf(row)
    return this.#sheet.idOf(row.entry)
  }

  itemOf(row: TrackedRow): unknown {
    if (row.cells) this.#read(row, ITEM)
    else (this.#unrecorded as Unrecorded).column.inputs[this.#columns.length] = true
    return this.#sheet.itemOf(row.entry)
  }

  parentOf(row: TrackedRow): TrackedRow | undefined {
    if (row.entry === null) return undefined
    if (row.cells) this.#read(row, PLACE)
    else this.#readOutside(row)
    return this.#records.row(row.above === undefined ? this.#sheet.parentOf(row.entry) : row.above)
  }

  childrenOf(row: TrackedRow): readonly TrackedRow[] {
    if (!row.cells && !this.#view.isBranch(row.entry)) return []
    // A row must be `===` to itself in a list of siblings, and only recorded rows have a lasting identity.
    if (this.#unrecorded) this.#records.graph.stop(NEEDS_RECORD)
    const children = this.#read(row, CHILDREN)
    if (children instanceof CellError) throw children
    return children as TrackedRow[]
  }

  rowById(row: TrackedRow, id: string): TrackedRow | undefined {
    const records = this.#records
    if (!row.cells) this.#readOutside(row)
    const node = this.#sheet.find(id)
    const found = node === undefined || node === UNLOADED ? undefined : records.row(node)
    this.#read(found ?? records.row(null), found ? PLACE : ABSENCE)
    this.#unlessInterrupted(node)
    return found
  }

  #read(row: TrackedRow, key: number): unknown {
    const { interrupt } = this.#records.graph
    return this.#unlessInterrupted(interrupt ?? this.#records.read(row, key))
  }

  #unlessInterrupted(value: unknown): unknown {
    return typeof value === 'object' && value instanceof Interrupt ? this.#records.graph.stop(value) : value
  }

  #readOutside(row: TrackedRow): void {
    if (!this.#unrecorded?.mayReadOutside) this.#records.graph.stop(NEEDS_RECORD)
    row.hasReadOutside = true
  }

  /** Works out a cell of a row that has no records. */
  #start(row: TrackedRow, unrecorded: Unrecorded, isTotal: boolean): unknown {
    const { column } = unrecorded
    const outer = this.#unrecorded
    this.#unrecorded = unrecorded
    column.inputs[column.number] = true
    const value = isTotal ? this.#totals.total(row, column) : this.#run(row, column)
    this.#unrecorded = outer
    return value
  }

  /** Returns a cell's own value, as opposed to its total, or an `Interrupt`. */
  #own(row: TrackedRow, column: TrackedColumn): unknown {
    if (row.cells) return this.#records.read(row, keyOf(column.number, OWN))
    row.results ??= []
    const { results } = row
    const { number } = column
    if (number in results) return results[number] === BUSY ? CYCLE : results[number]
    results[number] = BUSY
    results[number] = this.#run(row, column)
    return results[number]
  }

  #run(row: TrackedRow, column: TrackedColumn): unknown {
    const { graph } = this.#records
    let value: unknown
    try {
      value = column.own(row)
    } catch (error) {
      value = error instanceof CellError || graph.interrupt ? error : new CellError('#ERROR!', messageOf(error))
    }
    const { interrupt } = graph
    graph.interrupt = undefined
    return interrupt ?? value
  }

  #evaluate({ owner: row, key }: Cell<TrackedRow>): unknown {
    const column = this.#columns[Math.floor((key - COLUMN_KEYS) / 3)]
    const part = (key - COLUMN_KEYS) % 3
    const outer = this.#unrecorded
    this.#unrecorded = undefined
    try {
      if (!column) return key === CHILDREN ? this.#listChildren(row.entry) : true
      if (part === BELOW) return this.#totals.below(row.entry, column)
      if (column.readsItem) this.#records.read(row, ITEM)
      return part === TOTAL ? this.#totals.total(row, column) : this.#run(row, column)
    } catch (error) {
      return new CellError('#ERROR!', messageOf(error))
    } finally {
      this.#unrecorded = outer
    }
  }

  #listChildren(parent: Entry): readonly TrackedRow[] | Interrupt {
    const view = this.#view
    if (view.hasMore(parent)) return UNLOADED
    const nodes = countedChildren(view, parent)
    if (!(nodes[0] instanceof GroupNode)) return Object.freeze(nodes.map((node) => this.#records.row(node)))
    let tops = nodes
    while (tops[0] instanceof GroupNode) tops = tops.flatMap((group) => countedChildren(view, group))
    const places = new Map(tops.map((node) => [node, this.#sheet.rowOf(node)]))
    tops.sort((a, b) => (places.get(a) as number) - (places.get(b) as number))
    return Object.freeze(tops.map((node) => this.#records.row(node)))
  }
}
