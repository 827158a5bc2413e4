import {
  binTerm,
  type Column,
  cast,
  conditionSql,
  type Dialect,
  dateTerm,
  isAmong,
  parameter,
  type Term,
} from '#database'
import { type GroupLevel, type PlainValue, toConditions } from '#model'
import type { RowTable } from '../table/row-table.ts'

/** One level of groups, or the values of a field. */
export interface Level {
  column: Column
  /** A row's key. */
  term: Term
  /** What a key, given as SQL, is ordered by. */
  order(key: string): string
  /** The tests for the rows that have this key. */
  tests(key: PlainValue): string[]
}

export function levelsOf(table: RowTable, groupBy: readonly GroupLevel[]): Level[] {
  const { dialect } = table
  return groupBy.map(({ column: name, by, bins, fiscalStart }): Level => {
    const column = table.column(name)
    const level = (term: Term, order = (key: string): string => key): Level => ({
      column,
      term,
      order,
      tests: (key) => [isAmong(term, [key], dialect)],
    })
    if (bins) return level(binTerm(column.sql, { bins: { size: bins.size, start: bins.start ?? 0 } }))
    if (!by) return level(column, column.order && ((key) => enumRank(key, column, dialect)))
    // As in memory, quarters follow a fiscal year of the same column, and a year beside weeks is the ISO year.
    const parts = groupBy.filter((other) => other.column === name)
    const has = (pattern: RegExp): boolean => parts.some((other) => pattern.test(other.by ?? ''))
    const start = fiscalStart ?? parts.find((other) => other.by === 'fiscalYear')?.fiscalStart ?? 1
    const part = by === 'year' && has(/^week$/) && !has(/half|quarter|month/) ? 'weekYear' : by
    const term = dateTerm(column.sql, { by: part, fiscalStart: start }, dialect)
    const dates = level(term, by === 'month' ? (key) => `(${key} + ${12 - start}) % 12` : undefined)
    return { ...dates, tests: (key) => [...dates.tests(key), ...rangeTests(column, part, key, dialect)] }
  })
}

/** No index serves a test of a date's part, but one serves the range that a year or a day comes to. */
function rangeTests(column: Column, part: string, key: PlainValue, dialect: Dialect): string[] {
  const isYear = part === 'year' && /^\d{4}$/.test(String(key))
  const isDay = part === 'date' && /^\d{4}-\d\d-\d\d$/.test(String(key)) && column.codec.write(key) !== undefined
  if (!isYear && !isDay) return []
  const range = isYear ? { min: `${key}-01-01`, max: `${key}-12-31` } : { min: String(key), max: String(key) }
  return toConditions(range, '').map((condition) => conditionSql(condition, column, dialect))
}

/** The place of an enum's label in its order. */
export function enumRank(label: string, { catalog }: Column, dialect: Dialect): string {
  const cases = catalog.labels?.map((text, rank) => `WHEN ${cast(parameter(text), dialect.text)} THEN ${rank}`)
  return cases?.length ? `CASE ${label} ${cases.join(' ')} END` : label
}

/** The tests for the top rows in the group that has these keys. */
export function groupTests(levels: readonly Level[], keys: readonly PlainValue[]): string[] {
  return keys.flatMap((key, depth) => levels[depth]?.tests(key) ?? [])
}
