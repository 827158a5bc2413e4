import type { PlainValue } from '#model'
import { DAY, isoDay, isoText, parseIsoDate } from '#model'
import { plainDigits, readDigits } from '../checking/long-numbers.ts'
import { type Dialect, DOUBLE } from './dialects.ts'
import { cast } from './statement.ts'

// Drivers disagree on nearly every type: a date may come as a Date at local midnight, a decimal as an object, and a
// bigint already rounded by JSON. So values go in as text, and come out only as text or as doubles.

/** How values of one SQL type cross the driver. */
export interface Codec {
  /** The type to which a parameter is cast. */
  type: string
  /** Any one value, as a parameter. It stands in for NULL where NULL would spoil a comparison. */
  filler: string
  /** Whether this is text, whose order depends on a collation. */
  isText?: boolean
  /** The SQL that gives a value to the driver. */
  select(sql: string): string
  read(selected: unknown): PlainValue
  /** A value as a parameter; `undefined` if the type has no such value, so that nothing can equal it. */
  write(value: PlainValue): string | undefined
}

export function readValue(codec: Codec, selected: unknown): PlainValue {
  return selected === null || selected === undefined ? null : codec.read(selected)
}

export function textCodec(dialect: Dialect): Codec {
  const canHold = (text: string): boolean => dialect.name !== 'postgres' || !text.includes('\0')
  return {
    type: dialect.text,
    filler: '',
    isText: true,
    select: (sql) => sql,
    read: String,
    write: (value) => (typeof value === 'string' && canHold(value) ? value : undefined),
  }
}

/** Booleans are handled as their text, for which every database has `min`. */
export function booleanCodec(dialect: Dialect): Codec {
  return {
    ...textCodec(dialect),
    read: (selected) => selected === 'true',
    write: (value) => (typeof value === 'boolean' ? String(value) : undefined),
  }
}

export const doubleCodec: Codec = {
  type: DOUBLE,
  filler: '0',
  select: (sql) => sql,
  read: (selected) => Number(selected) + 0,
  write: (value) => (typeof value === 'number' ? String(value) : undefined),
}

/** Integers and decimals, of a type that holds numbers from `-limit` to below `limit`, with `scale` decimals. */
export function exactCodec(dialect: Dialect, type: string, limit?: bigint, scale = 0): Codec {
  return {
    type,
    filler: '0',
    select: (sql) => cast(sql, dialect.text),
    read: (selected) => readDigits(String(selected)),
    write(value) {
      const digits = typeof value === 'number' ? plainDigits(value) : String(value)
      const [, whole, decimals = ''] = /^(-?\d+)(?:\.(\d+))?$/.exec(digits) ?? []
      if (whole === undefined) return undefined
      if (limit === undefined) return digits
      const least = type === 'uhugeint' ? 0n : type.startsWith('decimal') ? 1n - limit : -limit
      return decimals.length <= scale && BigInt(whole) >= least && BigInt(whole) < limit ? digits : undefined
    },
  }
}

export function integerCodec(dialect: Dialect): Codec {
  return exactCodec(dialect, 'bigint', 2n ** 63n)
}

const FIRST_TIME = parseIsoDate('0001-01-01')
const LAST_TIME = parseIsoDate('9999-12-31T23:59:59.999')

/** A time as every database reads it, moved into the years that they all have. */
export function timestampText(time: number): string {
  const within = Math.min(LAST_TIME, Math.max(FIRST_TIME, time))
  return new Date(within).toISOString().slice(0, -1).replace('T', ' ')
}

export function timestampCodec(dialect: Dialect): Codec {
  return {
    type: dialect.timestamp,
    filler: timestampText(0),
    select: (sql) => cast(dialect.milliseconds(sql), DOUBLE),
    read: (selected) => isoText(Number(selected)),
    write(value) {
      const time = parseIsoDate(String(value))
      return time >= FIRST_TIME ? timestampText(time) : undefined
    },
  }
}

export function dateCodec(dialect: Dialect): Codec {
  const timestamp = timestampCodec(dialect)
  return {
    type: 'date',
    filler: isoDay(0),
    select: (sql) => timestamp.select(cast(sql, timestamp.type)),
    read: timestamp.read,
    write(value) {
      const time = parseIsoDate(String(value))
      return time >= FIRST_TIME && time % DAY === 0 ? isoDay(time) : undefined
    },
  }
}
