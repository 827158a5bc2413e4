/** A cell's value as plain JSON. Blank is `null`, and a date is ISO text. */
export type PlainValue = string | number | boolean | null

/** Numbers, or ISO dates. `min` and `max` are inside the range and `below` is not. A day as `max` includes all of it. */
export interface ValueRange {
  /** The least value inside it. */
  min?: number | string
  /** The greatest value inside it. */
  max?: number | string
  /** An exclusive upper bound: every value in the range is less than this. */
  below?: number | string
}

export const PERIODS = [
  'today',
  'yesterday',
  'thisWeek',
  'lastWeek',
  'thisMonth',
  'lastMonth',
  'thisQuarter',
  'lastQuarter',
  'thisYear',
  'lastYear',
  'monthToDate',
  'quarterToDate',
  'yearToDate',
] as const

export const PERIOD_UNITS = ['day', 'week', 'month', 'quarter', 'year'] as const

/** A calendar period by name (weeks start on Monday), or the last so many units up to and including today. */
export type RelativeDates = (typeof PERIODS)[number] | { last: number; unit: (typeof PERIOD_UNITS)[number] }

/** Tests of a value, all of which must hold. Column filters and the pivot's filters share them. */
export interface ValueTests extends ValueRange {
  /** `null` stands for blank. */
  in?: readonly PlainValue[]
  /** The values to leave out. */
  notIn?: readonly PlainValue[]
  /** Text that a value must contain. This and the other text tests ignore case. */
  contains?: string
  /** Text that a value must start with. */
  startsWith?: string
  /** Text that a value must end with. */
  endsWith?: string
  /** A period of dates, counted from today. */
  relative?: RelativeDates
}

/** Tests on one column, all of which must hold. With none, every row passes. */
export interface ColumnFilter extends ValueTests {
  /** The column's id. */
  column: string
}

/** Asks a model for a part of the list of a column's values. */
export interface ColumnValuesRequest {
  /** The place in the list of the first value that is wanted, from 0. */
  start: number
  /** How many are wanted. */
  count: number
  /** Lists only the values that contain this text, ignoring case and accents. */
  search?: string
  /** Aborts once the answer is no longer wanted. */
  signal: AbortSignal
}

/** A part of the list of a column's values. */
export interface ColumnValuesPage {
  /**
   * The values in ascending order with blank (`null`) last, each in the form that `in` takes. Dates are days:
   * `YYYY-MM-DD`. `count` is how many rows have the value, and `text` overrides the column's format.
   */
  values: readonly { value: PlainValue; count?: number; text?: string }[]
  /** How many values the whole list has. Without it, pages are requested until one has fewer values than asked for. */
  total?: number
}
