import { plainDigits } from '#model'
import { roundTo } from '../values/rounding.ts'
import { fail, numberInText, quoted, toText, type Value } from '../values/value.ts'
import { dateOf } from './dates.ts'

const LONGEST_FORMAT = 255
const PIECES = /"[^"]*"|\\.|[#0][#0,]*(?:\.[#0]*)?|\.[#0]+|y+|m+|d+|h+|s+|AM\/PM|./gisu
const DIGITS = /^\.?[#0]/
const DATE_PART = /^(?:[ymdhs]|AM\/PM)/i
const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')

function unknown(piece: string): never {
  return fail('#VALUE!', `TEXT does not know ${quoted(piece)} in this format. Put plain text in quotes.`)
}

function literal(piece: string): string {
  if (/^["\\]./s.test(piece)) return piece.slice(1, piece.startsWith('"') ? -1 : undefined)
  return /^[-+/():., %\p{Sc}]$/u.test(piece) ? piece : unknown(piece)
}

function digitsText(size: number, pattern: string): string {
  const [before = '', after] = pattern.split('.')
  if (before.endsWith(',')) unknown(before)
  const zeros = (part = ''): number => part.split('0').length - 1
  const [whole = '', fraction = ''] = plainDigits(roundTo(size, after?.length ?? 0)).split('.')
  const padded = whole.replace(/^0$/, '').padStart(zeros(before), '0')
  const grouped = before.includes(',') ? padded.replace(/\B(?=(?:\d{3})+$)/g, ',') : padded
  return after === undefined ? grouped : `${grouped}.${fraction.padEnd(zeros(after), '0')}`
}

function numberText(number: number, pieces: readonly string[]): string {
  const [pattern = '', second] = pieces.filter((piece) => DIGITS.test(piece))
  if (second) unknown(second)
  const size = Math.abs(number) * (pieces.includes('%') ? 100 : 1)
  if (size === Number.POSITIVE_INFINITY) fail('#NUM!', 'The number is too large.')
  const digits = digitsText(size, pattern)
  const sign = number < 0 && /[1-9]/.test(digits) ? '-' : ''
  return sign + pieces.map((piece) => (piece === pattern ? digits : literal(piece))).join('')
}

function dateText(serial: number, pieces: readonly string[]): string {
  const date = dateOf(serial)
  const hasHalves = pieces.some((piece) => /^AM/i.test(piece))
  const hours = date.getUTCHours()
  const letters = pieces.map((piece) => (DATE_PART.test(piece) ? piece.charAt(0).toLowerCase() : ''))
  const write = (piece: string, index: number): string => {
    const letter = letters[index]
    const { length } = piece
    const padded = (part: number): string => String(part).padStart(Math.min(length, 2), '0')
    const named = (name = ''): string => (length === 3 ? name.slice(0, 3) : name)
    if (!letter) return literal(piece)
    if (letter === 'a') return hours < 12 ? 'AM' : 'PM'
    if (letter === 'y') return String(date.getUTCFullYear()).slice(length > 2 ? 0 : 2)
    if (letter === 'd') return length > 2 ? named(DAYS[date.getUTCDay()]) : padded(date.getUTCDate())
    if (letter === 'h') return padded(hasHalves ? hours % 12 || 12 : hours)
    if (letter === 's') return padded(date.getUTCSeconds())
    if (length > 2) return named(MONTHS[date.getUTCMonth()])
    // After hours or before seconds, "mm" means minutes.
    const isMinutes =
      letters.slice(0, index).findLast(Boolean) === 'h' || letters.slice(index + 1).find(Boolean) === 's'
    return padded(isMinutes ? date.getUTCMinutes() : date.getUTCMonth() + 1)
  }
  return pieces.map(write).join('')
}

/** The everyday part of Excel's format codes, in English. Any other code is an error, never a guess. */
export function formatValue(value: Value, format: string): string {
  if (format.length > LONGEST_FORMAT) fail('#VALUE!', 'A format can have at most 255 characters.')
  const number = typeof value === 'string' ? numberInText(value) : (value ?? 0)
  if (typeof number !== 'number') return toText(value)
  const pieces = format.match(PIECES) ?? []
  return pieces.some((piece) => DATE_PART.test(piece)) ? dateText(number, pieces) : numberText(number, pieces)
}
