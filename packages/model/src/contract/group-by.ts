export const DATE_PARTS = [
  'year',
  'fiscalYear',
  'half',
  'quarter',
  'month',
  'weekYear',
  'week',
  'weekday',
  'day',
  'date',
] as const

/**
 * A part of a date to group by. Keys are whole numbers, except that `date` has `YYYY-MM-DD`. `week` and `weekYear`
 * follow ISO 8601, `weekday` runs from Monday (1) to Sunday (7), and `day` is the day of the month.
 */
export type DatePart = (typeof DATE_PARTS)[number]

/** Steps of equal size. */
export interface Bins {
  /** The width of each bin. */
  size: number
  /** A bound between two bins. 0 by default. */
  start?: number
}

/** One level of grouping, with its shorthand spelled out. It may have `by` or `bins`. */
export interface GroupLevel {
  /** The id of the column whose values are the groups' keys. */
  column: string
  /** Groups a date column. */
  by?: DatePart
  /** The month (1 to 12) in which the fiscal year starts. Halves, quarters and the order of months follow it. */
  fiscalStart?: number
  /** Groups a number column into steps of `size`, counted from `start` (0). A bin's key is its lower bound. */
  bins?: Bins
}

/** One level of grouping. A column's id stands for `{ column: id }`. */
export type GroupBy = string | GroupLevel
