import type { Bins, DatePart, RelativeDates, ValueRange, ValueTests } from '#model'
import type { Key, Value } from './keys.ts'

export { DATE_PARTS, PERIOD_UNITS, PERIODS } from '#model'
export type { Bins, DatePart, RelativeDates, ValueRange }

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

/** Tests on one field, all of which must hold. With none, every fact passes. */
export interface FilterSpec extends ValueTests {
  /** The field to test. */
  field: string
}
