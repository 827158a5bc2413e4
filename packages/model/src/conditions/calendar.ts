import type { RelativeDates } from '../contract/column-filter.ts'
import type { DatePart } from '../contract/group-by.ts'
import { DAY, readIso } from '../text/iso.ts'

// Times in this file are wall-clock times: the milliseconds that the same date and time would have in UTC.

/** Parses ISO text as written, ignoring any time zone. Returns `NaN` for other text. */
export function parseIsoDate(text: string): number {
  return readIso(text)?.clock ?? Number.NaN
}

/** Parses the ISO date of a table or a filter. If its time of day is unreadable, it uses the day alone. */
export function clockOfIso(date: string): number {
  const time = parseIsoDate(date)
  return Number.isNaN(time) ? parseIsoDate(date.slice(0, 10)) : time
}

export function isoDay(time: number): string {
  return new Date(time).toISOString().slice(0, 10)
}

/** Returns today's date in the local time zone. */
export function localToday(): string {
  const now = new Date()
  return isoDay(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()))
}

function weekday(date: Date): number {
  return date.getUTCDay() || 7
}

/** A fiscal year is named after the calendar year in which it ends. */
export function datePart(time: number, part: DatePart, fiscalStart = 1): number | string {
  const date = new Date(time)
  const month = date.getUTCMonth() + 1
  const monthsIn = (month - fiscalStart + 12) % 12
  switch (part) {
    case 'year':
      return date.getUTCFullYear()
    case 'fiscalYear':
      return date.getUTCFullYear() + (fiscalStart > 1 && month >= fiscalStart ? 1 : 0)
    case 'half':
      return Math.floor(monthsIn / 6) + 1
    case 'quarter':
      return Math.floor(monthsIn / 3) + 1
    case 'month':
      return month
    case 'weekday':
      return weekday(date)
    case 'day':
      return date.getUTCDate()
    case 'date':
      return isoDay(time)
    case 'week':
    case 'weekYear': {
      // A week belongs to the year of its Thursday.
      const thursday = new Date(time + (4 - weekday(date)) * DAY)
      if (part === 'weekYear') return thursday.getUTCFullYear()
      return Math.floor((thursday.getTime() - new Date(thursday).setUTCMonth(0, 1)) / DAY / 7) + 1
    }
  }
}

type Unit = Exclude<RelativeDates, string>['unit']

const MONTHS_IN = { month: 1, quarter: 3, year: 12 }

function startOf(day: number, unit: Unit): number {
  const date = new Date(day)
  if (unit === 'day') return day
  if (unit === 'week') return day - (weekday(date) - 1) * DAY
  return date.setUTCMonth(date.getUTCMonth() - (date.getUTCMonth() % MONTHS_IN[unit]), 1)
}

/** Adds `count` units to a day, stopping at a month's end: a month before March 31 is the last day of February. */
function shift(day: number, count: number, unit: Unit): number {
  if (unit === 'day' || unit === 'week') return day + count * (unit === 'week' ? 7 : 1) * DAY
  const date = new Date(day)
  const month = date.getUTCMonth() + count * MONTHS_IN[unit]
  return Math.min(new Date(day).setUTCMonth(month), date.setUTCMonth(month + 1, 0))
}

/** The first day of a period, and the first day after it. */
export function relativeRange(period: RelativeDates, today: string): { min: string; below: string } {
  const now = parseIsoDate(today.slice(0, 10))
  const range = (from: number, to: number): { min: string; below: string } => ({ min: isoDay(from), below: isoDay(to) })
  if (typeof period !== 'string') return range(shift(now, -period.last, period.unit) + DAY, now + DAY)
  const unit = (/week|month|quarter|year/.exec(period.toLowerCase())?.[0] ?? 'day') as Unit
  const start = startOf(now, unit)
  if (period.endsWith('ToDate')) return range(start, now + DAY)
  if (period.startsWith('last') || period === 'yesterday') return range(shift(start, -1, unit), start)
  return range(start, shift(start, 1, unit))
}
