// This file handles numbers as data stores them. For numbers as people write them, see text/number.ts.

/** The ways in which data holds a number. Database drivers give decimals and long integers as text. */
export type NumberKind = 'number' | 'bigint' | 'text'

const DECIMAL = /^\s*[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|Infinity)\s*$/i
const WHOLE = /^\s*\+?(-?\d+)(?:\.0*)?\s*$/

/**
 * Converts an object such as a `Decimal` or a `Temporal.PlainDate` to its JSON text, or else its `valueOf()`. A `Date`
 * or a primitive is returned as it is.
 */
export function unwrapped(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date) return value
  const json: unknown = (value as { toJSON?(): unknown }).toJSON?.()
  return typeof json === 'string' ? json : (value.valueOf?.() ?? value)
}

/** The number that a value stands for: a `bigint` only where a `number` would round it, and `NaN` for none. */
export function numberOf(value: unknown): number | bigint {
  if (typeof value === 'number') return value
  if (typeof value === 'bigint') return narrowed(value)
  const plain = unwrapped(value)
  if (typeof plain !== 'string') return typeof plain === 'number' ? plain : Number.NaN
  const number = DECIMAL.test(plain) ? Number(plain) : Number.NaN
  const whole = Math.abs(number) > Number.MAX_SAFE_INTEGER && WHOLE.exec(plain)?.[1]
  return whole ? BigInt(whole) : number
}

export function narrowed(value: bigint): number | bigint {
  const number = Number(value)
  return Number.isSafeInteger(number) ? number : value
}

export function numberKindOf(value: unknown): NumberKind | undefined {
  if (Number.isNaN(numberOf(value))) return undefined
  return typeof value === 'number' ? 'number' : typeof value === 'bigint' ? 'bigint' : 'text'
}

/** A finite number's digits, without an exponent or needless zeros. `shift` moves the point to the right, exactly. */
export function plainDigits(value: number | bigint | string, shift = 0): string {
  const [, sign, whole = '', fraction = '', exponent = 0] =
    /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(String(value).trim()) ?? []
  // Past this, a double is zero or infinite.
  const point = whole.length + Math.max(-400, Math.min(400, Number(exponent) + shift))
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0')
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0'
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, '')
  const text = after ? `${before}.${after}` : before
  return sign === '-' && text !== '0' ? `-${text}` : text
}
