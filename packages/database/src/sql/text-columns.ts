import type { PlainValue } from '#model'
import type { CatalogColumn } from './catalog.ts'
import { textCodec } from './codecs.ts'
import type { Dialect } from './dialects.ts'
import { cast } from './statement.ts'
import type { NativeTerm, Term } from './term.ts'

const TEXT_TYPES = [
  /^(text|citext|name|"char"|character( varying)?|(var)?char(\(\d+\))?|enum|uuid|ltree)$/,
  /^(time(_ns|\(\d+\))?( with(out)? time zone)?|interval( [a-z ]+)?)$/,
  /^(inet|cidr|ipaddress|macaddr8?|bit( varying)?)$/,
]

/** A column that is read as its text. Two texts are one member only if they are the same, whatever the collation. */
export function textTerm(sql: string, column: CatalogColumn, dialect: Dialect): Term | undefined {
  const { type } = column
  if (!TEXT_TYPES.some((pattern) => pattern.test(type))) return undefined
  // Only Trino keeps the padding of a char(n) in a cast.
  const text = type.startsWith('char(') ? `rtrim(${cast(sql, dialect.text)})` : cast(sql, dialect.text)
  // A collation that ignores case would name a group by any of its spellings, and by another one in each subtotal.
  // DuckDB does not tell which columns have one.
  const isDuckText = dialect.name === 'duckdb' && type === 'varchar'
  const bare = column.isNondeterministic ? `${text} COLLATE "default"` : isDuckText ? `${text} COLLATE "C"` : text
  const codec = textCodec(dialect)
  const loosely = (as: string): NativeTerm => ({ sql: cast(sql, as), type: as, write: codec.write, isLoose: true })
  let native = nativeTerm(sql, column, dialect)
  if (type === 'citext' && column.typeName) native = loosely(column.typeName)
  else if (type === 'character') native = loosely('bpchar')
  else if (type === 'name' || bare !== text) native ??= loosely(type === 'name' ? type : dialect.text)
  return { sql: `NULLIF(${bare}, '')`, bare, codec, native }
}

function nativeTerm(sql: string, { type, typeName, labels }: CatalogColumn, dialect: Dialect): NativeTerm | undefined {
  if (type === 'uuid') return { sql, type, write: uuidText }
  // DuckDB turns a test of an enum's text into one of the enum by itself.
  if (dialect.name !== 'postgres') return undefined
  if (type === 'inet' || type === 'cidr') return { sql, type: 'inet', write: addressText, isPartial: true }
  if (type === 'time without time zone') return { sql, type, write: timeText, isPartial: true }
  if (!labels || !typeName) return undefined
  const known = new Set<PlainValue>(labels)
  // The enum may have gained a label since it was read.
  const write = (value: PlainValue): string | undefined => (known.has(value) ? String(value) : undefined)
  return { sql: cast(sql, typeName), type: typeName, write, isPartial: true }
}

/** Takes either case, with or without hyphens and braces. */
function uuidText(value: PlainValue): string | undefined {
  const digits = typeof value === 'string' ? value.replace(/^\{(.*)\}$/, '$1').replaceAll('-', '') : ''
  if (!/^[\da-f]{32}$/i.test(digits)) return undefined
  return digits.toLowerCase().replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}

function isVersion6(address: string): boolean {
  try {
    return Boolean(new URL(`http://[${address}]`))
  } catch {
    return false
  }
}

function addressText(value: PlainValue): string | undefined {
  const [, address = '', bits = '0'] = /^([\da-f:.]+)(?:\/(0|[1-9]\d{0,2}))?$/i.exec(String(value)) ?? []
  const isVersion4 = /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$/.test(address)
  const isSound = isVersion4 ? Number(bits) <= 32 : isVersion6(address) && Number(bits) <= 128
  return isSound ? String(value) : undefined
}

function timeText(value: PlainValue): string | undefined {
  return /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,6})?)?$/.test(String(value)) ? String(value) : undefined
}
