/** What a field holds. */
export type FieldType = 'text' | 'number' | 'date' | 'boolean'

/** A table's column, by its name and what it holds. */
export interface Field {
  /** Unique in its table. */
  name: string
  /** What all its values are, blanks aside. */
  type: FieldType
}

/** What a cell holds. Blank is `null`, and a date is ISO text. */
export type Value = string | number | boolean | null

export interface NumberColumn {
  name: string
  type: 'number'
  /** One a row; blank is NaN. */
  values: Float64Array
}

export interface CodedColumn {
  name: string
  type: 'text' | 'date' | 'boolean'
  /** One a row: an index into `dictionary`. */
  codes: Int32Array
  /**
   * The distinct values, in no particular order. Entry 0 is always `null`, the blank, whether or not a row has it. A
   * text column of mixed values may also hold numbers and booleans. A date starts with `YYYY-MM-DD`.
   */
  dictionary: Value[]
}

export type Column = NumberColumn | CodedColumn

export function valueAt(column: Column, row: number): Value {
  if (column.type !== 'number') return column.dictionary[column.codes[row] as number] as Value
  const value = column.values[row] as number
  return Number.isNaN(value) ? null : value
}
