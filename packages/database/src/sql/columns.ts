import type { PlainValue } from '#model'
import type { Field } from '../checking/field.ts'
import { type CatalogColumn, readCatalog } from './catalog.ts'
import { booleanCodec, type Codec, dateCodec, doubleCodec, exactCodec, integerCodec, timestampCodec } from './codecs.ts'
import { type Dialect, DOUBLE } from './dialects.ts'
import { cast, quoteName, type Run } from './statement.ts'
import type { Term } from './term.ts'
import { textTerm } from './text-columns.ts'
import { clockTime } from './time-zone.ts'

export interface Column extends Field, Term {
  /** The column itself, in its own type. */
  stored: string
  catalog: CatalogColumn
  /** For a timestamp, the clock time before it is cut to milliseconds. */
  clock?: string
  /** For a timestamp with a time zone, the column itself. */
  instant?: string
  /** For an enum, the place of each label. */
  order?: ReadonlyMap<PlainValue, number>
}

/** The table goes by the name `fact` in every statement. */
const ALIAS = 'fact'

export function fromClause(table: readonly string[]): string {
  return `${table.map(quoteName).join('.')} AS ${ALIAS}`
}

export interface DescribedTable {
  columns: Column[]
  /** The types of the columns that cannot be read, such as arrays and blobs, by name. */
  leftOut: Map<string, string>
}

export async function describeTable(
  table: readonly string[],
  { dialect, timeZone, run }: { dialect: Dialect; timeZone: string; run: Run },
): Promise<DescribedTable> {
  const described: DescribedTable = { columns: [], leftOut: new Map() }
  for (const entry of await readCatalog(table, dialect, run)) {
    const column = typedColumn(entry, dialect, timeZone)
    if (column) described.columns.push({ name: entry.name, stored: storedSql(entry), catalog: entry, ...column })
    else described.leftOut.set(entry.name, entry.type)
  }
  return described
}

type TypedColumn = Omit<Column, 'name' | 'stored' | 'catalog'>

function storedSql({ name }: CatalogColumn): string {
  return `${ALIAS}.${quoteName(name)}`
}

const DATE_TYPE = /^(date|timestamp(tz)?(_[mn]?s|\(\d+\))?( with(out)? time zone)?)$/

function typedColumn(entry: CatalogColumn, dialect: Dialect, timeZone: string): TypedColumn | undefined {
  const { type, labels } = entry
  const sql = storedSql(entry)
  if (type === 'boolean') {
    const codec = booleanCodec(dialect)
    return { type, sql: cast(sql, dialect.text), codec, native: { sql, type, write: codec.write } }
  }
  if (DATE_TYPE.test(type)) return dateColumn(sql, type, dialect, timeZone)
  const text = textTerm(sql, entry, dialect)
  if (text) return { type: 'text', ...text, order: labels && new Map(labels.map((label, rank) => [label, rank])) }
  const number = numberTerm(sql, type, dialect)
  return number && { type: 'number', ...number }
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
  if (type === 'uhugeint') return { sql, codec: exactCodec(dialect, type, 2n ** 128n) }
  if (/^(bignum|varint)$/.test(type)) return { sql, codec: exactCodec(dialect, type, 10n ** 200n) }
  if (type === 'oid') return { sql: cast(sql, 'bigint'), codec: integerCodec(dialect) }
  if (type === 'numeric') return finite(sql, exactCodec(dialect, type))
  if (type === 'money') return { sql: cast(sql, 'numeric'), codec: exactCodec(dialect, 'numeric') }
  if (/^double( precision)?$/.test(type)) return finite(sql, doubleCodec)
  // By way of its text, a real 0.1 stays 0.1 instead of becoming 0.10000000149.
  if (/^(real|float)$/.test(type)) return finite(cast(cast(sql, dialect.text), DOUBLE), doubleCodec)
  const [, precision, scale] = (/^decimal\((\d+), ?(\d+)\)$/.exec(type) ?? []).map(Number)
  if (precision === undefined || scale === undefined) return undefined
  return { sql, codec: exactCodec(dialect, type, 10n ** BigInt(precision - scale), scale) }
}

function dateColumn(sql: string, type: string, dialect: Dialect, timeZone: string): TypedColumn {
  const finite = (value: string): string =>
    dialect.name === 'trino' ? value : `CASE WHEN isfinite(${sql}) THEN ${value} END`
  if (type === 'date') return { type: 'date', sql: finite(sql), bare: sql, codec: dateCodec(dialect) }
  const instant = /^timestamptz|with time zone$/.test(type) ? sql : undefined
  // DuckDB would round nanoseconds, which can move a fact into the next day.
  const local = type === 'timestamp_ns' ? `make_timestamp(epoch_ns(${sql}) // 1000)` : sql
  const clock = instant ? clockTime(instant, timeZone, dialect) : local
  const cut = cast(`date_trunc('millisecond', ${clock})`, dialect.timestamp)
  return { type: 'date', sql: finite(cut), clock, instant, codec: timestampCodec(dialect) }
}

/** A value of this column as text, as near to how it is read as the database can write it. */
export function valueText(sql: string, { type, codec }: Column, dialect: Dialect): string {
  if (type === 'date') return `replace(${cast(sql, dialect.text)}, ' ', 'T')`
  // Trino casts 1.5 to "1.5E0".
  return dialect.name === 'trino' && codec.type === DOUBLE ? `format('%s', ${sql})` : cast(sql, dialect.text)
}
