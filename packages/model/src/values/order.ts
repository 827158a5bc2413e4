import { isBlank } from '../contract/values.ts'
import { narrowed } from './numbers.ts'

/** What a value sorts by, with `null` for a blank. It is a `bigint` only if a `number` would round it. */
export type Key = number | bigint | string | null

export function keyOf(value: unknown): Key {
  if (typeof value === 'string') return value === '' ? null : value
  if (typeof value === 'bigint') return narrowed(value)
  const plain = value instanceof Date || typeof value === 'boolean' ? Number(value) : value
  if (isBlank(plain)) return null
  return typeof plain === 'number' ? plain : String(plain)
}

type Order = (a: NonNullable<Key>, b: NonNullable<Key>) => number

/** Returns a comparator that puts numbers before text, and sorts text by the locale, with embedded numbers by value. */
export function keyOrder(locale: string | undefined): Order {
  let collate: ((a: string, b: string) => number) | undefined
  return (a, b) => {
    if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b
    if (typeof a !== 'string') return typeof b === 'string' || a < b ? -1 : a > b ? 1 : 0
    if (typeof b !== 'string') return 1
    collate ??= collatorOf(locale).compare
    return collate(a, b)
  }
}

const collators = new Map<string | undefined, Intl.Collator>()

function collatorOf(locale: string | undefined): Intl.Collator {
  const collator = collators.get(locale) ?? new Intl.Collator(locale, { numeric: true })
  collators.set(locale, collator)
  return collator
}
