import { isBlank } from '../../contract/values.ts'
import { parseBoolean } from '../../text/boolean.ts'
import { dateKindOf, timeAmong, toDateKind } from '../../values/dates.ts'
import { type NumberKind, numberKindOf, numberOf, plainDigits, unwrapped } from '../../values/numbers.ts'
import { choiceLabel, choiceValue, type ResolvedColumn } from '../columns/column.ts'

/** The value to store, or why there is none. */
export type Converted = { value: unknown; problem?: undefined } | { problem: string }

/**
 * Turns what an editor or a paste sends into the kind of value that the column holds, and checks its bounds.
 * `numberKind` says how the cell holds numbers, where the caller knows more than its current value tells.
 */
export function convert<T>(
  column: ResolvedColumn<T>,
  input: unknown,
  current: unknown,
  numberKind?: NumberKind,
): Converted {
  if (column.type === 'text') return { value: input ?? null }
  const value = typeof input === 'string' ? input.trim() : input
  if (isBlank(value) && !Number.isNaN(value)) return { value: null }
  switch (column.type) {
    case 'boolean': {
      const truth = parseBoolean(String(value))
      return truth === undefined ? { problem: 'Enter true or false.' } : { value: truth }
    }
    case 'choice':
      return toChoice(column, value)
    case 'date': {
      const time = timeAmong(value, column.holdsDays)
      if (Number.isNaN(time)) return { problem: 'Enter a date, such as 2025-03-31.' }
      const kind = dateKindOf(current) ?? column.dateKind
      return outOfBounds(column, time) ?? { value: toDateKind(value, kind, column.holdsDays) }
    }
    default:
      return toNumber(column, value, numberKind ?? numberKindOf(current) ?? column.numberKind)
  }
}

function toNumber<T>(column: ResolvedColumn<T>, value: unknown, kind: NumberKind | undefined): Converted {
  const number = numberOf(value)
  if (typeof number === 'number' && !Number.isFinite(number)) return { problem: 'Enter a number.' }
  const refusal = outOfBounds(column, number)
  if (refusal) return refusal
  if (kind !== 'bigint' && kind !== 'text') {
    if (typeof value === 'bigint') return { value }
    const isRounded = typeof number === 'bigint' && plainDigits(Number(number)) !== String(number)
    return isRounded ? { problem: 'This number has more digits than the column can hold.' } : { value: Number(number) }
  }
  const digits = plainDigits(unwrapped(value) as number | bigint | string)
  // Text is stored as it is, to keep its zeros, and so is a `Decimal` from another cell.
  if (kind === 'text') return { value: numberKindOf(value) === 'text' ? value : digits }
  return digits.includes('.') ? { problem: 'Enter a whole number.' } : { value: BigInt(digits) }
}

function toChoice<T>({ input: { choices } }: ResolvedColumn<T>, value: unknown): Converted {
  if (!choices) return { value }
  const text = String(value).toLowerCase()
  const choice =
    choices.find((one) => choiceValue(one) === value) ??
    choices.find((one) => choiceLabel(one).toLowerCase() === text) ??
    choices.find((one) => String(choiceValue(one)).toLowerCase() === text)
  if (choice !== undefined) return { value: choiceValue(choice) }
  const labels = choices.slice(0, 8).map(choiceLabel).join(', ')
  return { problem: `Choose one of: ${labels}${choices.length > 8 ? ', …' : '.'}` }
}

function outOfBounds<T>(
  { input: { min, max }, format }: ResolvedColumn<T>,
  size: number | bigint,
): Converted | undefined {
  if (min !== undefined && size < min) return { problem: `Must be at least ${format.text(min)}.` }
  if (max !== undefined && size > max) return { problem: `Must be at most ${format.text(max)}.` }
  return undefined
}
