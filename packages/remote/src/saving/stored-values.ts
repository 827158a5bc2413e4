import { type Column, cast, instantAt, mismatch, parameter, plainDigits, readDigits, timestampText } from '#database'
import { DAY, isoDay, type PlainValue, readIso } from '#model'
import { canBeEmpty, type RowTable } from '../table/row-table.ts'

/** A value as JSON would bring it, so that a direct call and one over HTTP do the same. */
function plain(value: unknown): unknown {
  if (value instanceof Date) return value.toJSON()
  return typeof value === 'bigint' ? String(value) : (value ?? null)
}

const INTEGER_BITS: Record<string, number> = { tinyint: 8, smallint: 16, integer: 32, bigint: 64 }

function digitsOf(value: unknown): string | undefined {
  if (typeof value === 'string') return /^-?\d{1,200}(\.\d{1,200})?$/.test(value) ? value : undefined
  return Number.isFinite(value) ? plainDigits(value as number) : undefined
}

/** The SQL that stores a value in a column; or, if the column cannot hold it, what it can. */
function write(table: RowTable, column: Column, given: unknown): { sql: string } | { wanted: string } {
  const { dialect, options } = table
  const { catalog } = column
  const value = plain(given)
  const type = dialect.name === 'postgres' ? catalog.typeName : catalog.type === 'enum' ? dialect.text : catalog.type
  const typed = (text: string): { sql: string } => ({ sql: type ? cast(parameter(text), type) : parameter(text) })
  if (value === null || (value === '' && !canBeEmpty(column))) return { sql: 'NULL' }
  switch (column.type) {
    case 'boolean':
      return typeof value === 'boolean' ? typed(String(value)) : { wanted: 'true or false' }
    case 'number': {
      const digits = digitsOf(value)
      if (digits === undefined) return { wanted: 'a number' }
      if (!/int(eger)?$/.test(catalog.type)) return typed(digits)
      const whole = /^(-?\d+)(\.0+)?$/.exec(digits)?.[1]
      const bits = INTEGER_BITS[catalog.type]
      if (whole === undefined) return { wanted: 'a whole number' }
      if (!bits || BigInt.asIntN(bits, BigInt(whole)) === BigInt(whole)) return typed(whole)
      return { wanted: `a whole number up to ${(2n ** BigInt(bits - 1) - 1n).toLocaleString('en-US')}` }
    }
    case 'date': {
      const date = typeof value === 'string' && !value.startsWith('0000') ? readIso(value) : undefined
      if (!date || (!column.clock && date.clock % DAY !== 0)) return { wanted: 'a date such as "2024-12-31"' }
      if (!column.instant) return typed(column.clock ? timestampText(date.clock) : isoDay(date.clock))
      const clock = cast(parameter(timestampText(date.clock - (date.offset ?? 0))), dialect.timestamp)
      return { sql: instantAt(clock, date.offset === undefined ? (options.timeZone ?? 'UTC') : 'UTC', dialect) }
    }
    case 'text': {
      const text = typeof value === 'string' || Number.isFinite(value) ? column.codec.write(String(value)) : undefined
      if (text === undefined) return { wanted: 'text' }
      if (catalog.type === 'uuid' && column.native?.write(text) === undefined) return { wanted: 'a UUID' }
      if (catalog.labels?.includes(text) === false) return { wanted: `one of ${catalog.labels.join(', ')}` }
      return typed(text)
    }
  }
}

export function storedSql(table: RowTable, column: Column, value: unknown, place: string): string {
  const written = write(table, column, value)
  if ('sql' in written) return written.sql
  throw mismatch(place, `${written.wanted} for "${column.name}"`, plain(value))
}

/** For a date or a UUID, which have many spellings: the test that the column holds this value. */
export function holdsSql(table: RowTable, column: Column, value: unknown): string {
  const written = (column.type === 'date' || column.catalog.type === 'uuid') && write(table, column, value)
  return written && 'sql' in written ? `${column.stored} = ${written.sql}` : 'FALSE'
}

/** Whether `previous` is the value that the column reads as now, or one that became that value when it was stored. */
export function isSameValue({ type, catalog }: Column, current: PlainValue, given: unknown): boolean {
  const previous = plain(given)
  if (current === null || previous === null || previous === '') return (current ?? '') === (previous ?? '')
  if (type === 'date') {
    const date = readIso(String(previous))
    return date?.offset === undefined && date?.clock === readIso(String(current))?.clock
  }
  if (type !== 'number') return typeof previous !== 'object' && String(previous) === String(current)
  const digits = digitsOf(previous)
  if (digits === undefined) return false
  if (/^(real|float)$/.test(catalog.type)) return Math.fround(Number(digits)) === Math.fround(Number(current))
  return readDigits(catalog.scale === undefined ? digits : rounded(digits, catalog.scale)) === current
}

/** Rounds half away from zero, as the databases do. */
function rounded(digits: string, scale: number): string {
  const [whole = '', fraction = ''] = digits.replace('-', '').split('.')
  if (fraction.length <= scale) return digits
  const units = (BigInt(whole + fraction.slice(0, scale + 1)) + 5n) / 10n
  const text = String(units).padStart(scale + 1, '0')
  const point = text.length - scale
  return `${digits.startsWith('-') && units > 0n ? '-' : ''}${text.slice(0, point)}.${text.slice(point)}0`
}
