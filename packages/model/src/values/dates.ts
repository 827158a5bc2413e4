// This file handles dates as data stores them. For dates as people write them, see text/date.ts.
import { DAY, isoText, readIso } from '../text/iso.ts'
import { unwrapped } from './numbers.ts'

/** The ways in which data holds a date. */
export type DateKind = 'object' | 'number' | 'text'

/** A date's time in milliseconds, or `NaN`. ISO text without a zone is local time, so its day never shifts. */
export function timeOf(value: unknown): number {
  if (value instanceof Date) return value.getTime()
  const plain = unwrapped(value)
  if (typeof plain === 'number') return Math.abs(plain) <= 8.64e15 ? plain : Number.NaN
  const iso = typeof plain === 'string' ? readIso(plain) : undefined
  if (!iso) return Number.NaN
  return iso.offset === undefined ? localTime(iso.clock) : iso.clock - iso.offset
}

/** Converts a local wall-clock time to a timestamp. */
export function localTime(clock: number): number {
  const date = new Date(clock)
  const year = date.getUTCFullYear()
  if (year < 100) return Date.parse(date.toISOString().slice(0, -1))
  const day = date.getUTCDate()
  return new Date(year, date.getUTCMonth(), day, 0, 0, 0, clock - Math.floor(clock / DAY) * DAY).getTime()
}

/**
 * Converts a timestamp to a local wall-clock time. It avoids `getTimezoneOffset`, which rounds historical offsets to
 * minutes.
 */
export function localClock(time: number): number {
  const date = new Date(time)
  const clock = new Date(0)
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
  return clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds())
}

export function isDateOnly(value: unknown): value is string {
  return typeof value === 'string' && value.length === 10
}

/** Whether a time is midnight in UTC or locally, as `new Date('2024-03-04')` and `new Date(2024, 2, 4)` are. */
export function isMidnight(time: number): boolean {
  return time % DAY === 0 || localClock(time) % DAY === 0
}

/** Whether a value is a `Date` or milliseconds with a time of day. A column without any such holds calendar days. */
export function hasTimeOfDay(value: unknown): boolean {
  const time = value instanceof Date || typeof value === 'number' ? timeOf(value) : Number.NaN
  return !Number.isNaN(time) && !isMidnight(time)
}

/**
 * Converts a timestamp to a wall-clock time. In a column of calendar days, midnight in UTC is that day in every zone.
 */
export function clockOf(time: number, amongDays: boolean): number {
  return amongDays && time % DAY === 0 ? time : localClock(time)
}

/** Like `timeOf`, but a calendar day always starts at local midnight, however it is stored. */
export function timeAmong(value: unknown, amongDays: boolean): number {
  const time = timeOf(value)
  return amongDays && time % DAY === 0 && typeof unwrapped(value) !== 'string' ? localTime(time) : time
}

/** A time as ISO text: a calendar day, or the local time with its offset. */
export function isoOfTime(time: number, amongDays: boolean): string {
  const clock = clockOf(time, amongDays)
  if (amongDays && clock % DAY === 0) return isoText(clock)
  const minutes = Math.round((clock - time) / 60_000)
  const zone = minutes === 0 ? 'Z' : (minutes < 0 ? '-' : '+') + isoText(Math.abs(minutes) * 60_000).slice(11, 16)
  return new Date(clock).toISOString().replace(/(?:\.000)?Z$/, zone)
}

export function dateKindOf(value: unknown): DateKind | undefined {
  if (value instanceof Date) return 'object'
  if (Number.isNaN(timeOf(value))) return undefined
  return typeof unwrapped(value) === 'number' ? 'number' : 'text'
}

/** Converts a valid date to the given kind. */
export function toDateKind(value: unknown, kind: DateKind, amongDays: boolean): unknown {
  if (dateKindOf(value) === kind) return value
  const time = timeOf(value)
  if (kind !== 'text') return kind === 'number' ? time : new Date(time)
  const clock = clockOf(time, amongDays)
  return clock % DAY === 0 ? isoText(clock) : new Date(time).toISOString()
}
