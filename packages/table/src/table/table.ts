import { checkOptions } from './check-options.ts'
import { type Column, type Field, type FieldType, type Value, valueAt } from './column.ts'
import { columnsFromObjects } from './from-objects.ts'
import type { TableNote } from './read-options.ts'
import { retyped, straysNote } from './retype.ts'

/** All of a table as plain data, which `postMessage` can carry. */
export interface TableData {
  rowCount: number
  columns: readonly Column[]
  notes?: readonly TableNote[]
  sheets?: readonly string[]
  sheet?: string
  /** Whether its text is a program's own values, as against what people wrote in a file. */
  isFromObjects?: boolean
}

/** A table's own data, not a copy: do not change it. */
export let tableData: (table: Table) => TableData
/** The table over this data. */
export let tableFromData: (data: TableData) => Table

/** Rows of facts, held by column. A table never changes. */
export class Table {
  /** The columns' names and types, in order. */
  readonly fields: readonly Field[]
  /** The number of rows, without the header. */
  readonly rowCount: number
  /** What was guessed or skipped in reading it, for the user to see. */
  readonly notes: readonly TableNote[]
  /** The names of all sheets of the workbook that it came from; empty for other sources. */
  readonly sheets: readonly string[]
  /** The sheet that it came from. */
  readonly sheet: string | undefined
  readonly #data: TableData

  private constructor(data: TableData) {
    this.#data = data
    this.fields = data.columns.map(({ name, type }) => ({ name, type }))
    this.rowCount = data.rowCount
    this.notes = data.notes ?? []
    this.sheets = data.sheets ?? []
    this.sheet = data.sheet
  }

  static {
    tableData = (table) => table.#data
    tableFromData = (data) => new Table(data)
  }

  /**
   * A table with a field for every key. Values keep their types: `null`, `undefined`, `''` and `NaN` are blank, `Date`s
   * and ISO texts are dates, and a field of mixed values is `text`, in which `1` and `'1'` stay apart. `types` reads
   * fields as a grid's columns of those types do: decimals in text as numbers, say, or milliseconds as dates.
   */
  static from(objects: Iterable<object>): Table
  static from(objects: Iterable<object>, options: { types?: Record<string, FieldType> }): Table
  static from(objects: Iterable<object>, options?: { types?: Record<string, FieldType> }): Table {
    if (!(Symbol.iterator in Object(objects))) {
      const hint = objects instanceof Promise ? ' This is a promise: await it first.' : ''
      throw new TypeError(`A table is made from a list of objects.${hint}`)
    }
    const rows: readonly object[] = Array.isArray(objects) ? objects : Array.from(objects)
    const columns = columnsFromObjects(rows)
    const notes: TableNote[] = []
    for (const [name, type] of Object.entries(options?.types ?? {})) {
      checkOptions({ types: type })
      const index = columns.findIndex((column) => column.name === name)
      // Rows may all lack a field that others of their kind have.
      const source = columns[index] ?? { name, type: 'text', codes: new Int32Array(rows.length), dictionary: [null] }
      const result = retyped(source, type)
      columns[index < 0 ? columns.length : index] = result.column
      notes.push(...straysNote(result))
    }
    return new Table({ rowCount: rows.length, columns, notes, isFromObjects: true })
  }

  /** An object for each row. Blank is `null`; a date is ISO text, in no time zone unless it had one. */
  toObjects(): Record<string, Value>[] {
    return Array.from({ length: this.rowCount }, rowReader(this))
  }
}

/** Makes the object of a row, whose number is the second argument, as `Array.from` gives it. */
function rowReader(table: Table): (_: unknown, row: number) => Record<string, Value> {
  const { columns } = tableData(table)
  // Copies of this own every key already, so that assigning to `__proto__` is ordinary.
  const template: Record<string, Value> = Object.fromEntries(columns.map(({ name }) => [name, null]))
  return (_, row) => {
    const object = { ...template }
    for (const column of columns) object[column.name] = valueAt(column, row)
    return object
  }
}

/** The objects of just these rows. */
export function objectsAt(table: Table, rows: ArrayLike<number>): Record<string, Value>[] {
  const read = rowReader(table)
  return Array.from(rows, (row) => read(undefined, row))
}

export function columnOf(table: Table, name: string): Column | undefined {
  return tableData(table).columns.find((column) => column.name === name)
}
