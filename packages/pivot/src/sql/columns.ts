import type { Field } from 'rowan-grid/table'
import {
  booleanCodec,
  type Codec,
  dateCodec,
  doubleCodec,
  exactCodec,
  integerCodec,
  textCodec,
  timestampCodec,
} from './codecs.ts'
import { type Dialect, DOUBLE } from './dialects.ts'
import { cast, parameter, quoteName, type Run } from './statement.ts'

/** Something that each fact has: a column's value, or a key made from it. */
export interface Term {
  /** NULL for every kind of blank. */
  sql: string
  /** The same wherever that is not NULL, but plain enough for an index to serve a test of it. */
  bare?: string
  codec: Codec
}

export interface Column extends Field, Term {
  /** For a timestamp, the clock time before it is cut to milliseconds. */
  clock?: string
  /** For a timestamp with a time zone, the column itself. */
  instant?: string
}

/** The table goes by the name `fact` in every statement. */
const ALIAS = 'fact'

export function fromClause(table: readonly string[]): string {
  return `${table.map(quoteName).join('.')} AS ${ALIAS}`
}

/** The table's columns, but for those of types that cannot be pivoted, such as arrays and blobs. */
export async function describeTable(
  table: readonly string[],
  context: { dialect: Dialect; timeZone: string; run: Run },
): Promise<Column[]> {
  const { dialect, timeZone, run } = context
  const name = table.map(quoteName).join('.')
  const rows = await run(dialect.name === 'postgres' ? postgresColumns(name) : `DESCRIBE ${name}`)
  return rows.flatMap((row) => {
    const name = row.column_name ?? row.Column
    const type = row.column_type ?? row.Type
    if (typeof name !== 'string' || typeof type !== 'string')
      throw new TypeError('"query" must resolve to a list of objects, each with a property for each column.')
    const column = typedColumn(`${ALIAS}.${quoteName(name)}`, type.toLowerCase(), dialect, timeZone)
    return column ? [{ name, ...column }] : []
  })
}

/** Unlike `information_schema`, this follows the search path and knows materialized views. */
function postgresColumns(table: string): string {
  return `SELECT CAST(attname AS text) AS column_name,
  CASE typtype WHEN 'e' THEN 'enum' WHEN 'd' THEN format_type(typbasetype, NULL) ELSE format_type(atttypid, NULL) END
    AS column_type
FROM pg_catalog.pg_attribute JOIN pg_catalog.pg_type ON pg_type.oid = atttypid
WHERE attrelid = ${cast(cast(parameter(table), 'text'), 'regclass')} AND attnum > 0 AND NOT attisdropped
ORDER BY attnum`
}

const TEXT_TYPE = /^(text|citext|name|varchar|char|character|enum|uuid|time|interval|inet|cidr|ipaddress)\b/

function typedColumn(sql: string, type: string, dialect: Dialect, timeZone: string): Omit<Column, 'name'> | undefined {
  if (type.endsWith(']')) return undefined
  if (type === 'boolean') return { type: 'boolean', sql: cast(sql, dialect.text), codec: booleanCodec(dialect) }
  if (type === 'date' || type.startsWith('timestamp')) return dateColumn(sql, type, dialect, timeZone)
  if (TEXT_TYPE.test(type)) {
    // Only Trino keeps the padding of a char(n) in a cast.
    const bare = type.startsWith('char(') ? `rtrim(${cast(sql, dialect.text)})` : cast(sql, dialect.text)
    return { type: 'text', sql: `NULLIF(${bare}, '')`, bare, codec: textCodec(dialect) }
  }
  const term = numberTerm(sql, type, dialect)
  return term && { type: 'number', ...term }
}

function numberTerm(sql: string, type: string, dialect: Dialect): Term | undefined {
  // NaN and the infinities are blank, as they are among a table's keys.
  const finite = (bare: string, codec: Codec): Term => ({
    sql: `CASE WHEN ${sql} - ${sql} = 0 THEN ${bare} END`,
    bare,
    codec,
  })
  if (/^(u?(tinyint|smallint|integer)|bigint)$/.test(type)) return { sql, codec: integerCodec(dialect) }
  if (/^(ubigint|hugeint)$/.test(type)) return { sql, codec: exactCodec(dialect, 'hugeint', 2n ** 127n) }
  if (type === 'numeric') return finite(sql, exactCodec(dialect, type))
  if (type === 'money') return { sql: cast(sql, 'numeric'), codec: exactCodec(dialect, 'numeric') }
  if (/^double( precision)?$/.test(type)) return finite(sql, doubleCodec)
  // By way of its text, a real 0.1 stays 0.1 instead of becoming 0.10000000149.
  if (/^(real|float)$/.test(type)) return finite(cast(cast(sql, dialect.text), DOUBLE), doubleCodec)
  const [, precision, scale] = (/^decimal\((\d+), ?(\d+)\)$/.exec(type) ?? []).map(Number)
  if (precision === undefined || scale === undefined) return undefined
  return { sql, codec: exactCodec(dialect, type, 10n ** BigInt(precision - scale), scale) }
}

function dateColumn(sql: string, type: string, dialect: Dialect, timeZone: string): Omit<Column, 'name'> {
  const finite = (value: string): string =>
    dialect.name === 'trino' ? value : `CASE WHEN isfinite(${sql}) THEN ${value} END`
  if (type === 'date') return { type: 'date', sql: finite(sql), bare: sql, codec: dateCodec(dialect) }
  const instant = type.endsWith('with time zone') ? sql : undefined
  // DuckDB would round nanoseconds, which can move a fact into the next day.
  const local = type === 'timestamp_ns' ? `make_timestamp(epoch_ns(${sql}) // 1000)` : sql
  const clock = instant ? dialect.clockTime(instant, cast(parameter(timeZone), dialect.text)) : local
  const cut = cast(`date_trunc('millisecond', ${clock})`, dialect.timestamp)
  return { type: 'date', sql: finite(cut), clock, instant, codec: timestampCodec(dialect) }
}
