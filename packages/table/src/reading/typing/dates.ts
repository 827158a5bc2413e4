import { type DateOrder, parseDate, parseMonth, serialToIso } from '#model'
import { quoted } from '../../table/quoted.ts'
import type { TableNote } from '../../table/read-options.ts'
import type { Cell } from '../grid.ts'
import { every, findIndex, map, type Steps, some } from '../steps.ts'
import type { Spellings } from './spellings.ts'

const LABELS = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' }
const SHORT_YEAR = /^\d\d?([-/. ])(?:\d\d?|\p{L}+)\1\d\d(?: |$)/u
// Such as 1.2.10, which is a version more often than a day.
const VERSION = /^(?:\d\.\d\d?|\d\d\.\d)\.\d\d?$/

export function readDate(cell: Cell, order: DateOrder): string | undefined {
  return typeof cell === 'string' ? (parseDate(cell, order) ?? parseMonth(cell)) : undefined
}

/** For a column that is known to hold dates: `20240304` and a spreadsheet's day numbers count too. */
export function readAnyDate(cell: Cell, order: DateOrder, epoch1904: boolean): string | undefined {
  const text = String(cell)
  if (/^\d{8}$/.test(text)) return parseDate(text.replace(/(....)(..)/, '$1-$2-'), order)
  return /^\d+(?:\.\d+)?$/.test(text) ? serialToIso(Number(text), epoch1904) : readDate(cell, order)
}

/** The orders worth trying on a column. A short year in front is usual only with dashes. */
export function* ordersFor({ values }: Spellings): Steps<DateOrder[]> {
  if ((yield* every(values, (cell) => VERSION.test(String(cell)))) || (yield* areMonthLabels(values))) return []
  return /^\d\d-\d\d-\d\d(?: |$)/.test(String(values[0])) ? ['dmy', 'mdy', 'ymd'] : ['dmy', 'mdy']
}

/** `Mar-24` is a date as a spreadsheet shows it. `March 2024` is a label, and `Mar-01` to `Mar-31` are days of no year. */
function* areMonthLabels(values: readonly Cell[]): Steps<boolean> {
  if (!parseMonth(String(values[0])))
    return yield* some(values, (cell) => String(cell) > '9' && parseMonth(String(cell)))
  const parts = yield* map(values, (cell) => String(cell).split('-'))
  if (parts.some(({ length }) => length !== 2)) return true
  const count = (part: number): number => new Set(parts.map((pair) => pair[part])).size
  return parts.every(([, year]) => Number(year) <= 31) && count(1) > count(0) + 1
}

/** Says so if other orders read the same column to other days. */
export function* orderNote(
  { name, values }: Spellings,
  order: DateOrder,
  fit: DateOrder[],
): Steps<TableNote | undefined> {
  const differs = (other: DateOrder) => (cell: Cell) => readDate(cell, other) !== readDate(cell, order)
  const others: DateOrder[] = []
  for (const other of fit) if (other !== order && (yield* some(values, differs(other)))) others.push(other)
  if (!others[0]) return undefined
  const example = values[yield* findIndex(values, differs(others[0]))] as Cell
  const readings = `${readDate(example, order)}, but could be ${readDate(example, others[0])}`
  return {
    kind: 'guess',
    field: name,
    option: 'dateOrder',
    message: `In ${quoted(name)}, ${quoted(example)} was read as ${readings}.`,
    choices: others.map((dateOrder) => ({ label: LABELS[dateOrder], options: { dateOrder } })),
  }
}

export function monthNote({ name, values }: Spellings): TableNote | undefined {
  const day = parseMonth(String(values[0]))
  if (!day) return undefined
  return {
    kind: 'guess',
    field: name,
    message: `In ${quoted(name)}, months such as ${quoted(values[0])} were read as ${day}.`,
  }
}

export function* centuryNote({ name, values }: Spellings): Steps<TableNote | undefined> {
  if (!(yield* some(values, (cell) => SHORT_YEAR.test(String(cell))))) return undefined
  return { kind: 'guess', field: name, message: `In ${quoted(name)}, two-digit years were read as 1950 to 2049.` }
}

/** Whether a column of numbers is, by its name and its range, dates that lost their format. */
export function* mayBeDates({ name, values }: Spellings): Steps<boolean> {
  const isDay = (cell: Cell): boolean => /^(?:[2-5]\d{4}(?:\.\d+)?|(?:19|20)\d\d[01]\d[0-3]\d)$/.test(String(cell))
  return /dat(?:e|um)(?![a-z])/i.test(name) && (yield* every(values, isDay))
}
