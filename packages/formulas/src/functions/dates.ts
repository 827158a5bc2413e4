import { clockOf, DAY } from '#model'
import { clockOfSerial, fail, quoted, type Result, serialOfClock, significant, toNumber } from '../values/value.ts'
import {
  define,
  type FormulaFunction,
  type Functions,
  integer,
  number,
  numbers,
  optional,
  type Parameter,
  text,
} from './define.ts'

/** 1 January 10000. */
const END_OF_DATES = 2_958_466
const SECONDS_A_DAY = 86_400

function inRange(serial: number): number {
  return serial >= 0 && serial < END_OF_DATES ? serial : fail('#NUM!', 'The date is not within the years 1900 to 9999.')
}

/** To the nearest second. Read it with the UTC methods: a serial number belongs to no time zone. */
export function dateOf(serial: number): Date {
  return new Date(Math.round(clockOfSerial(inRange(serial)) / 1000) * 1000)
}

/** A date without its time. */
function day(name: string): Parameter<number> {
  return { name, takes: 'value', read: (given) => Math.floor(inRange(significant(toNumber(given as Result)))) }
}

function serialOf(year: number, monthIndex: number, dayOfMonth: number): number {
  return inRange(serialOfClock(Date.UTC(year, monthIndex, dayOfMonth)))
}

function endOfMonth(serial: number, months: number): number {
  const date = dateOf(serial)
  return serialOf(date.getUTCFullYear(), date.getUTCMonth() + months + 1, 0)
}

function addMonths(serial: number, months: number): number {
  const end = endOfMonth(serial, months)
  return end - Math.max(0, dateOf(end).getUTCDate() - dateOf(serial).getUTCDate())
}

/** 0 for Monday, 6 for Sunday. */
function weekdayOf(serial: number): number {
  return (serial + 5) % 7
}

function weekday(serial: number, type: number): number {
  if (type === 3) return weekdayOf(serial)
  const first = type === 1 ? 6 : type === 2 ? 0 : type - 11
  if (first < 0 || first > 6) fail('#NUM!', 'The type of WEEKDAY is 1, 2, 3, or 11 to 17.')
  return ((weekdayOf(serial) - first + 7) % 7) + 1
}

function isoWeek(serial: number): number {
  const thursday = serial - weekdayOf(serial) + 3
  const year = new Date(clockOfSerial(thursday)).getUTCFullYear()
  return Math.floor((thursday - serialOfClock(Date.UTC(year, 0, 1))) / 7) + 1
}

function difference(start: number, end: number, unit: string): number {
  if (start > end) fail('#NUM!', 'The start of DATEDIF is after its end.')
  const [from, to] = [dateOf(start), dateOf(end)]
  const begun = (to.getUTCFullYear() - from.getUTCFullYear()) * 12 + to.getUTCMonth() - from.getUTCMonth()
  const months = begun - (to.getUTCDate() < from.getUTCDate() ? 1 : 0)
  const byUnit = new Map([
    ['D', end - start],
    ['M', months],
    ['Y', Math.floor(months / 12)],
    ['YM', months % 12],
  ])
  return (
    byUnit.get(unit.toUpperCase()) ??
    fail('#NUM!', `The unit of DATEDIF is "D", "M", "Y" or "YM", not ${quoted(unit)}.`)
  )
}

/** How many days from Monday to Friday lie before a day, since a Monday before the first date. */
function weekdaysBefore(serial: number): number {
  return Math.floor((serial + 5) / 7) * 5 + Math.min(5, weekdayOf(serial))
}

/** The holidays that fall from Monday to Friday, each once, as `weekdaysBefore` numbers them. */
function daysOff(holidays: readonly number[]): number[] {
  const days = new Set(holidays.map((holiday) => Math.floor(inRange(holiday))))
  return [...days].filter((serial) => weekdayOf(serial) < 5).map(weekdaysBefore)
}

function countWorkdays(start: number, end: number, holidays: readonly number[]): number {
  if (start > end) return -countWorkdays(end, start, holidays)
  const [first, after] = [weekdaysBefore(start), weekdaysBefore(end + 1)]
  return after - first - daysOff(holidays).filter((off) => off >= first && off < after).length
}

function addWorkdays(start: number, days: number, holidays: readonly number[]): number {
  if (days === 0) return start
  const step = Math.sign(days)
  const from = step > 0 ? weekdaysBefore(start + 1) - 1 : weekdaysBefore(start)
  let to = from + days
  for (const off of daysOff(holidays).sort((a, b) => (a - b) * step))
    if ((off - from) * step > 0 && (to - off) * step >= 0) to += step
  return inRange(Math.floor(to / 5) * 7 + (to % 5) - 5)
}

function part(summary: string, read: (date: Date) => number): FormulaFunction {
  return define(summary, [number('date')], (serial) => read(dateOf(serial)))
}

const now = (): number => clockOf(Date.now(), false)
const holidays = optional(numbers('holidays'), [])

export const DATES: Functions = {
  DATE: define(
    'The date of a year, a month and a day.',
    [integer('year'), integer('month'), integer('day')],
    (year, month, days) =>
      year < 0 || year > 9999 ? inRange(-1) : serialOf(year < 1900 ? year + 1900 : year, month - 1, days),
  ),
  TIME: define(
    'A time, as a fraction of a day.',
    [integer('hour'), integer('minute'), integer('second')],
    (hour, minute, second) => {
      const seconds = hour * 3600 + minute * 60 + second
      return seconds < 0 ? fail('#NUM!', 'A time cannot be negative.') : (seconds % SECONDS_A_DAY) / SECONDS_A_DAY
    },
  ),
  TODAY: define('The date on which the cell was calculated.', [], () => serialOfClock(Math.floor(now() / DAY) * DAY)),
  NOW: define('The date and time at which the cell was calculated.', [], () => serialOfClock(now())),
  YEAR: part('The year of a date.', (date) => date.getUTCFullYear()),
  MONTH: part('The month of a date, from 1 to 12.', (date) => date.getUTCMonth() + 1),
  DAY: part('The day of the month.', (date) => date.getUTCDate()),
  HOUR: part('The hour, from 0 to 23.', (date) => date.getUTCHours()),
  MINUTE: part('The minute, from 0 to 59.', (date) => date.getUTCMinutes()),
  WEEKDAY: define(
    'The day of the week: 1 for Sunday, or with type 2 for Monday.',
    [day('date'), optional(integer('type'), 1)],
    weekday,
  ),
  ISOWEEKNUM: define('The ISO week of the year.', [day('date')], isoWeek),
  EDATE: define('The same day, some months later.', [day('date'), integer('months')], addMonths),
  EOMONTH: define('The last day of the month, some months later.', [day('date'), integer('months')], endOfMonth),
  DAYS: define('The days from a start to an end.', [day('end'), day('start')], (end, start) => end - start),
  DATEDIF: define(
    'The whole days ("D"), months ("M") or years ("Y") between two dates.',
    [day('start'), day('end'), text('unit')],
    difference,
  ),
  NETWORKDAYS: define(
    'Counts the days from Monday to Friday, both ends included.',
    [day('start'), day('end'), holidays],
    countWorkdays,
  ),
  WORKDAY: define('The date some working days later.', [day('start'), integer('days'), holidays], addWorkdays),
}
