import type { Key, Value } from './keys.ts'

/** What to pivot, as plain JSON. Every part may be left out. */
export interface PivotSpec {
  /** The version of this format. Checking a spec fills it in. */
  version?: 1
  /** The levels of the row guide, outermost first. A name stands for `{ field: name }`. */
  rows?: readonly (string | GuideSpec)[]
  /** The levels of the column guide. */
  columns?: readonly (string | GuideSpec)[]
  /** The measures. With none, facts are counted. */
  values?: readonly ValueSpec[]
  /** A fact must pass them all. */
  filters?: readonly FilterSpec[]
  /** `false` takes the Grand Total item out of that guide. */
  totals?: Switches
  /** `false` hides the values of that guide's branches while they are open. */
  subtotals?: Switches
}

/** A spec that has been checked, with its shorthands spelled out. */
export interface CheckedSpec extends PivotSpec {
  version: 1
  rows: readonly GuideSpec[]
  columns: readonly GuideSpec[]
  values: readonly ValueSpec[]
  filters: readonly FilterSpec[]
}

/** A setting for each guide, on unless it is `false`. */
export interface Switches {
  /** For the row guide. */
  rows?: boolean
  /** For the column guide. */
  columns?: boolean
}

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
 * Every part has whole numbers for keys, but for `date`, which has `YYYY-MM-DD`. `week` and `weekYear` follow ISO 8601,
 * `weekday` runs from Monday (1) to Sunday (7), and `day` is the day of the month.
 */
export type DatePart = (typeof DATE_PARTS)[number]

/** One level of a guide. It may have one of `labelField`, `by`, `bins` and `categories`. */
export interface GuideSpec {
  /** The field whose values are the level's keys. */
  field: string
  /** The level's name in the header. */
  title?: string
  /** The field that labels the keys. Of several labels for one item, the first in code point order is taken. */
  labelField?: string
  /** Groups a date field. */
  by?: DatePart
  /** The month (1 to 12) in which the fiscal year starts. Halves, quarters and the order of months follow it. */
  fiscalStart?: number
  /** Groups a number field into steps of `size`, counted from `start` (0). A bin's key is its lower bound. */
  bins?: Bins
  /** Groups values by name. A fact goes to the first category that it fits. */
  categories?: readonly Category[]
  /** The category for all other facts, `Other` by default. */
  otherwise?: string
  /** By label, ascending, unless given. */
  sort?: GuideSort
  /** Keeps the greatest items under each parent, and gathers the rest in an Others item. */
  top?: TopSpec
}

/** Steps of equal size. */
export interface Bins {
  /** The width of each bin. */
  size: number
  /** A bound between two bins. 0 by default. */
  start?: number
}

/** Numbers, or ISO dates. `min` and `max` are inside the range and `below` is not. A day as `max` includes all of it. */
export interface ValueRange {
  /** The least value inside it. */
  min?: number | string
  /** The greatest value inside it. */
  max?: number | string
  /** The least value above it. */
  below?: number | string
}

/** A named list of values, or a named range. */
export interface Category extends ValueRange {
  /** Its key and label. */
  name: string
  /** The values that belong to it. */
  in?: readonly Value[]
}

/** The order of an item's children. Others comes last in every order. */
export type GuideSort =
  /** Text by the locale's alphabet; numbers, dates and categories in their natural order. */
  | { by: 'label'; descending?: boolean }
  /** These keys first, then the rest by label. */
  | { by: 'order'; order: readonly Value[] }
  /** By a measure (the first by default) at a path of the other guide (its total by default). */
  | { by: 'value'; measure?: number; path?: readonly Key[]; descending?: boolean }

/** A top N. */
export interface TopSpec {
  /** How many items to keep under each parent. */
  count: number
  /** The index of the measure to rank by, 0 by default. */
  measure?: number
  /** Keeps the least instead of the greatest. */
  bottom?: boolean
}

export const AGGREGATES = ['sum', 'count', 'avg', 'min', 'max', 'median', 'distinct', 'stdev', 'weightedAvg'] as const

/** All skip blanks. `stdev` is the sample deviation. */
export type Aggregate = (typeof AGGREGATES)[number]

/** One aggregate of one field. */
export interface AggregateSpec {
  /** What to compute. */
  aggregate: Aggregate
  /** Only `count` may go without, and then counts facts. */
  field?: string
  /** The field that weighs a `weightedAvg`. */
  weight?: string
}

/** One aggregate divided by another, at every level. */
export interface RatioSpec {
  aggregate: 'ratio'
  /** What is divided. */
  numerator: AggregateSpec
  /** What it is divided by. Where this is 0, the cell is blank. */
  denominator: AggregateSpec
}

export const SHOW_AS = [
  'percentOfRow',
  'percentOfColumn',
  'percentOfParent',
  'percentOfTotal',
  'runningTotal',
  'change',
  'percentChange',
  'rank',
] as const

/** What a guide shows in place of a measure's values. The cube's own values stay as they are. */
export type ShowAs = (typeof SHOW_AS)[number]

/** A measure: what to compute, and how to show it. */
export type ValueSpec = (AggregateSpec | RatioSpec) & {
  title?: string
  showAs?: ShowAs
  /**
   * The guide whose parents or siblings `showAs` looks at. By default `rows` for `percentOfParent` and `rank`, and
   * `columns` for the running total and the changes; but never a guide without levels.
   */
  along?: 'rows' | 'columns'
  /** The running total and the changes go on from one parent into the next, so that Q1 follows the Q4 before. */
  acrossParents?: boolean
  format?: ValueFormat
}

/** How one measure's numbers read. */
export interface ValueFormat {
  /** Overrides the guide's `decimalPlaces`. */
  decimals?: number
  /** Shows 0.25 as 25%. */
  percent?: boolean
  /** An ISO 4217 code, such as `EUR`. */
  currency?: string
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

/** Tests on one field, all of which must hold. With none, every fact passes. */
export interface FilterSpec extends ValueRange {
  /** The field to test. */
  field: string
  /** `null` stands for blank. */
  in?: readonly Value[]
  /** The values to leave out. */
  notIn?: readonly Value[]
  /** The text tests ignore case. */
  contains?: string
  /** Text that a value must start with. */
  startsWith?: string
  /** Text that a value must end with. */
  endsWith?: string
  /** A period of a date field, reckoned from today. */
  relative?: RelativeDates
}
