// A database can hold numbers that a double cannot tell apart. As keys, those are their digits, as text.

const PLAIN = new Intl.NumberFormat('en-US', { useGrouping: false, maximumSignificantDigits: 21 })

/** A number's shortest digits, never with an exponent. */
export function plainDigits(value: number): string {
  return PLAIN.format(value + 0)
}

/** The key for a decimal number's text: the number if that loses nothing, and else the digits. */
export function readDigits(text: string): number | string {
  const digits = (text.includes('.') ? text.replace(/\.?0*$/, '') : text).replace(/^-?(?=\.|$)/, '$&0')
  const value = Number(digits) + 0
  const isShort = digits.length <= 15
  return isShort || (Math.abs(value) <= Number.MAX_SAFE_INTEGER && plainDigits(value) === digits) ? value : digits
}

export function isLongNumber(value: unknown): value is string {
  return typeof value === 'string' && /^-?\d{1,200}(\.\d{1,200})?$/.test(value) && readDigits(value) === value
}
