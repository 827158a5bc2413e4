import { isBlank } from '../contract/values.ts'
import { choiceLabel, choiceValue, type ResolvedColumn } from './column.ts'
import { dateKindOf, timeOf, toDateKind } from './dates.ts'

/** The value to store, or why there is none. */
export type Converted = { value: unknown; problem?: undefined } | { problem: string }

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i
const TRUTHS = new Map([
  ['true', true],
  ['yes', true],
  ['1', true],
  ['false', false],
  ['no', false],
  ['0', false],
])

/** Turns what an editor or a paste sends into the kind of value that the column holds, and checks its bounds. */
export function convert<T>(column: ResolvedColumn<T>, input: unknown, current: unknown): Converted {
  if (column.type === 'text') return { value: input ?? null }
  const value = typeof input === 'string' ? input.trim() : input
  if (isBlank(value) && !Number.isNaN(value)) return { value: null }
  switch (column.type) {
    case 'boolean': {
      const truth = TRUTHS.get(String(value).toLowerCase())
      return truth === undefined ? { problem: 'Enter true or false.' } : { value: truth }
    }
    case 'choice':
      return toChoice(column, value)
    case 'date':
      if (!dateKindOf(value) || Number.isNaN(timeOf(value))) return { problem: 'Enter a date, such as 2025-03-31.' }
      return outOfBounds(column, timeOf(value)) ?? { value: toDateKind(value, dateKindOf(current) ?? column.dateKind) }
    default: {
      if (typeof value === 'bigint') return outOfBounds(column, Number(value)) ?? { value }
      const number = typeof value === 'string' && DECIMAL.test(value) ? Number(value) : value
      if (typeof number !== 'number' || !Number.isFinite(number)) return { problem: 'Enter a number.' }
      return outOfBounds(column, number) ?? { value: number }
    }
  }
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

function outOfBounds<T>({ input: { min, max }, format }: ResolvedColumn<T>, size: number): Converted | undefined {
  if (min !== undefined && size < min) return { problem: `Must be at least ${format.text(min)}.` }
  if (max !== undefined && size > max) return { problem: `Must be at most ${format.text(max)}.` }
  return undefined
}
