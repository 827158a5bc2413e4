import type { ColumnFilter } from 'rowan-grid/model'
import {
  anyOf,
  type Column,
  conditionSql,
  type Dialect,
  dateTerm,
  foldSql,
  isAmong,
  textTest,
  valueText,
} from '#database'
import { type Condition, type PlainValue, queryTerms, toConditions } from '#model'
import type { RowTable } from '../table/row-table.ts'

/** With more lists than this, DuckDB's usual test of each would take too much memory. */
const MANY_LISTS = 16

export function columnTests(table: RowTable, filters: readonly ColumnFilter[], today: string): string[] {
  const conditions = filters.flatMap((filter) =>
    toConditions(filter, today).map((condition) => ({ condition, column: table.column(filter.column) })),
  )
  const hasMany = conditions.filter(({ condition }) => 'values' in condition).length > MANY_LISTS
  const dialect = { ...table.dialect, inArray: (hasMany && table.dialect.inOneOfMany) || table.dialect.inArray }
  return conditions.map(({ condition, column }) => columnTest(condition, column, dialect))
}

function columnTest(condition: Condition, column: Column, dialect: Dialect): string {
  if (!column.clock || !('values' in condition)) return conditionSql(condition, column, dialect)
  // Among timestamps, a day in a list stands for all of that day.
  const isDay = (value: PlainValue): boolean => typeof value === 'string' && value.length === 10
  const day = dateTerm(column.sql, { by: 'date', fiscalStart: 1 }, dialect)
  const listed = anyOf([
    isAmong(day, condition.values.filter(isDay), dialect),
    isAmong(
      column,
      condition.values.filter((value) => !isDay(value)),
      dialect,
    ),
  ])
  return condition.test === 'in' ? listed : `NOT COALESCE(${listed}, FALSE)`
}

/** Whether `text` contains `wanted`, ignoring case and accents. */
export function containsFolded(text: string, wanted: string, dialect: Dialect): string {
  // PostgreSQL takes many times as long to strip accents as to see that there are none.
  const fold = (sql: string): string =>
    dialect.name === 'postgres'
      ? `CASE WHEN octet_length(${sql}) = length(${sql}) THEN lower(${sql}) ELSE ${foldSql(sql, dialect)} END`
      : foldSql(sql, dialect)
  return textTest(text, { test: 'contains', value: wanted }, fold, dialect)
}

/** For each word, a test that is never NULL. Numbers and dates are searched only for a word that has a digit. */
export function wordTests({ layout, dialect }: RowTable, filter: string): string[] {
  return queryTerms(filter).map((word) => {
    const columns = layout.searched.filter(({ type }) => type === 'text' || type === 'boolean' || /\d/.test(word))
    const tests = columns.map((column) => containsFolded(valueText(column.sql, column, dialect), word, dialect))
    return `COALESCE(${anyOf(tests)}, FALSE)`
  })
}
