import type { Condition, PlainValue } from '#model'
import { DAY, parseIsoDate } from '#model'
import { type Codec, timestampText } from './codecs.ts'
import type { Column } from './columns.ts'
import { type Dialect, DOUBLE } from './dialects.ts'
import { allOf, anyOf, cast, parameter } from './statement.ts'
import type { Term } from './term.ts'

// Databases limit the number of parameters, and are slow to plan thousands. So a list of more than a few values goes
// as one array, and a long one is joined as a table.
const MAX_LISTED = 4

/** A subquery that gives these rows, whose columns have these types. */
export function listQuery(rows: readonly (readonly string[])[], types: readonly string[], dialect: Dialect): string {
  const items = types.map((type, index) => cast(dialect.listItem(index), type))
  return `SELECT ${items.join(', ')} FROM ${dialect.listRows(cast(parameter(JSON.stringify(rows)), dialect.text))}`
}

function inList(sql: string, texts: readonly string[], type: string, dialect: Dialect): string {
  if (texts.length === 0) return 'FALSE'
  const { inArray, longestList } = dialect
  if (texts.length <= (inArray ? MAX_LISTED : longestList))
    return `${sql} IN (${texts.map((text) => cast(parameter(text), type)).join(', ')})`
  if (inArray && texts.length <= longestList) return inArray(sql, texts, type)
  const rows = texts.map((text) => [text])
  return `${sql} IN (${listQuery(rows, [type], dialect)})`
}

function hasValue({ sql, bare = sql, codec, native }: Term, values: readonly PlainValue[], dialect: Dialect): string {
  const written = (write: Codec['write']): string[] => values.flatMap((value) => write(value) ?? [])
  const byText = (): string => inList(bare, written(codec.write), codec.type, dialect)
  if (!native) return byText()
  const texts = written(native.write)
  if (native.isPartial && texts.length < values.length) return byText()
  // DuckDB's scan takes a test of the text as it is.
  if (native.isLoose && dialect.name === 'duckdb') return byText()
  const byType = inList(native.sql, texts, native.type, dialect)
  return native.isLoose ? allOf([byType, byText()]) : byType
}

/** True for the facts that have one of these values, where `null` is blank. For the others it may be NULL. */
export function isAmong(term: Term, values: readonly PlainValue[], dialect: Dialect): string {
  const present = [...new Set(values)].filter((value) => value !== null)
  const tests = values.includes(null) ? [`${term.sql} IS NULL`] : []
  return anyOf(present.length > 0 ? [...tests, hasValue(term, present, dialect)] : tests)
}

export function isNotAmong(term: Term, values: readonly PlainValue[], dialect: Dialect): string {
  return `NOT COALESCE(${isAmong(term, values, dialect)}, FALSE)`
}

const PATTERNS = { contains: ['%', '%'], startsWith: ['', '%'], endsWith: ['%', ''] }

/** Tests text after `prepare` has been applied to both sides. No character of `wanted` is a wildcard. */
export function textTest(
  text: string,
  { test, value: wanted }: { test: keyof typeof PATTERNS; value: string },
  prepare: (text: string) => string,
  dialect: Dialect,
): string {
  if (dialect.name === 'postgres' && wanted.includes('\0')) return 'FALSE'
  const [before, after] = PATTERNS[test]
  const pattern = parameter(`${before}${wanted.replace(/[!%_]/g, '!$&')}${after}`)
  return `${prepare(text)} LIKE ${prepare(cast(pattern, dialect.text))} ESCAPE '!'`
}

const OPERATORS = { min: '>=', max: '<=', below: '<' }

type Bound = keyof typeof OPERATORS

function boundTest(column: Column, bound: Bound, value: number | string, dialect: Dialect): string {
  const { sql, bare = sql, codec } = column
  const text = codec.write(value)
  const operator = OPERATORS[bound]
  if (text !== undefined) return `${bare} ${operator} ${cast(parameter(text), codec.type)}`
  // The column's type cannot hold the bound, as with 2.5 for an integer or noon for a date.
  if (typeof value === 'number') return `${cast(bare, DOUBLE)} ${operator} ${cast(parameter(String(value)), DOUBLE)}`
  const time = parameter(timestampText(parseIsoDate(value)))
  return `${cast(bare, dialect.timestamp)} ${operator} ${cast(time, dialect.timestamp)}`
}

function timestampTests({ clock, instant }: Column, bound: Bound, value: string, dialect: Dialect): string[] {
  // A key is cut to milliseconds, so the greatest one reaches up to the next.
  const time = parseIsoDate(value) + (bound === 'max' ? 1 : 0)
  const operator = bound === 'min' ? '>=' : '<'
  const exact = `${clock} ${operator} ${cast(parameter(timestampText(time)), dialect.timestamp)}`
  if (!instant) return [exact]
  // No index serves a clock time. No zone is a day from UTC, so this wider test loses nothing, and an index serves it.
  const wider = parameter(`${timestampText(bound === 'min' ? time - DAY : time + DAY)}+00:00`)
  return [`${instant} ${operator} ${cast(wider, 'timestamp with time zone')}`, exact]
}

export function conditionSql(condition: Condition, column: Column, dialect: Dialect): string {
  switch (condition.test) {
    case 'in':
      return isAmong(column, condition.values, dialect)
    case 'notIn':
      return isNotAmong(column, condition.values, dialect)
    case 'min':
    case 'max':
    case 'below': {
      const tests = column.clock
        ? timestampTests(column, condition.test, String(condition.value), dialect)
        : [boundTest(column, condition.test, condition.value, dialect)]
      return allOf([...tests, `${column.sql} IS NOT NULL`])
    }
    default:
      return textTest(column.sql, condition, (text) => `lower(${text})`, dialect)
  }
}
