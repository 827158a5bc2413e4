import { parseBoolean, parseDate, parseNumber } from '#model'
import type { FieldType } from '../../table/column.ts'
import type { Cell } from '../grid.ts'

const CURRENCY_DASH = /^[-–—]|[-–—]$/
const MISSING =
  /^(?:n\/?a|n\.a\.|null|nil|none|na[nt]|<na>|undefined|\\N|[-–—]+|\?|\.+|…|#(?:N\/A|NV|[A-Z]+(?:\/0)?[!?]))$/iu

/** Whether this is a way to write "no value". It counts as one only among numbers, dates or booleans. */
export function isMissing(cell: Cell): boolean {
  return typeof cell === 'string' && cell.length < 12 && MISSING.test(cell)
}

// Eurostat's colon, Destatis's x and slash, the ONS's [x], the US Census's (X), Statistics Canada's F, and INSEE's nd.
const OFFICE_SIGN =
  /^(?::(?: ?[a-z]{1,3})?|[xX×FS/*†‡#·•_~]|\*{2,5}|\([A-Za-z]{1,2}\)|\[(?:[a-z]{1,2}|low)\]|\(\*\)|\. ?\. ?\.?|[nN]\.? ?[dDsScCpPvV]\.?|n\/[dDsS]|[nN]\. ?[aA]\.?|[kK]\. ?[aA]\.|s\.o\.|n\.v\.t\.|\/{2,3}|\.\.[A-Z])$/

/** Whether this is how a statistics office marks a figure that is missing or withheld. It counts only among numbers. */
export function isOfficeSign(cell: Cell): boolean {
  return typeof cell === 'string' && cell.length < 8 && OFFICE_SIGN.test(cell)
}

/** `true` and `false` in any case. `Yes` and `N` are labels, and stay as they are written. */
export function strictBoolean(cell: Cell): boolean | undefined {
  if (typeof cell === 'boolean') return cell
  return typeof cell === 'string' && cell.length > 3 ? parseBoolean(cell) : undefined
}

/** What a cell could be, judged alone. `undefined` when it is empty or missing. */
export function kindOf(cell: Cell): FieldType | undefined {
  if (typeof cell !== 'string') return typeof cell === 'number' ? 'number' : 'boolean'
  if (cell === '' || isMissing(cell) || (isOfficeSign(cell) && !/^\(?\p{L}+\)?$/u.test(cell))) return undefined
  if (CURRENCY_DASH.test(cell) && parseNumber(cell, '.') === 0) return 'number'
  if (!/[\d０-９]/.test(cell)) return strictBoolean(cell) === undefined ? 'text' : 'boolean'
  if ((parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== undefined) return 'number'
  return (parseDate(cell, 'dmy') ?? parseDate(cell, 'mdy')) ? 'date' : 'text'
}

/** Digits that a number would not keep: leading zeros, a telephone number's plus, or more than 2^53. */
export function isCode(cell: Cell): boolean {
  if (typeof cell !== 'string' || !/^(?:0\d+\.?|\+\d{9}|-?\d{16})\d*$/.test(cell)) return false
  return /^[0+]/.test(cell) || !Number.isSafeInteger(Number(cell))
}
