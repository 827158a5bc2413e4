import { CellError, type CellErrorCode, clockOf, DAY, parseNumber, readIso } from '#model'

/** `null` is a blank cell. A date is a number: the days since 30 December 1899, as in a spreadsheet. */
export type Value = number | string | boolean | null

/** What a cell holds or an expression gives. */
export type Result = Value | CellError

/** A list comes only from `CHILDREN`, `DESCENDANTS` and `ANCESTORS`. */
export type Operand = Result | readonly Result[]

/** Excel's limit for the text of a cell. */
export const LONGEST_TEXT = 32_767

const UNIX_EPOCH = 25_569
const QUOTED_LENGTH = 40

/** Ends the running function or operator, whose result is then this error. */
export function fail(code: CellErrorCode, message: string): never {
  throw new CellError(code, message)
}

export function unlessError(result: Result): Value {
  if (result instanceof CellError) throw result
  return result
}

export function quoted(text: string): string {
  return `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`
}

export function checkLength(length: number): void {
  if (length > LONGEST_TEXT) fail('#VALUE!', 'The text would be longer than 32,767 characters.')
}

/** `clock` is a clock's reading, in milliseconds as if that clock stood at UTC. */
export function serialOfClock(clock: number): number {
  return clock / DAY + UNIX_EPOCH
}

export function clockOfSerial(serial: number): number {
  return Math.round((serial - UNIX_EPOCH) * DAY)
}

/** A cell's value as formulas see it. */
export function fromCell(value: unknown): Result {
  if (typeof value === 'number')
    return Number.isFinite(value) ? value : new CellError('#NUM!', 'A cell holds a number that is not finite.')
  if (typeof value === 'string' || typeof value === 'boolean' || value instanceof CellError) return value
  if (value === null || value === undefined) return null
  if (typeof value === 'bigint') return fromCell(Number(value))
  if (!(value instanceof Date)) return String(value)
  return Number.isNaN(value.getTime()) ? null : serialOfClock(clockOf(value.getTime(), false))
}

/** Rounds to the 15 digits that a spreadsheet keeps, so that 0.1 + 0.2 is 0.3. */
export function significant(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(15))
}

/** Reads a number, a percentage or an ISO date. It is the same in every locale, so that everybody gets the same result. */
export function numberInText(text: string): number | undefined {
  const trimmed = text.trim()
  const date = readIso(trimmed)
  return date ? serialOfClock(date.clock) : /\d/.test(trimmed) ? parseNumber(trimmed, '.') : undefined
}

export function toNumber(result: Result): number {
  if (typeof result === 'number') return result
  const value = unlessError(result)
  if (typeof value !== 'string') return Number(value)
  return numberInText(value) ?? fail('#VALUE!', `The text ${quoted(value)} is not a number.`)
}

export function toText(result: Result): string {
  const value = unlessError(result)
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE'
  if (typeof value !== 'number') return value ?? ''
  return String(Number(value.toPrecision(15))).replace(
    /e([+-])(\d+)/,
    (_, sign, power) => `E${sign}${power.padStart(2, '0')}`,
  )
}

export function toBoolean(result: Result): boolean {
  const value = unlessError(result)
  if (typeof value !== 'string') return Boolean(value)
  if (!/^(true|false)$/i.test(value)) fail('#VALUE!', `The text ${quoted(value)} is neither TRUE nor FALSE.`)
  return value.length === 4
}
