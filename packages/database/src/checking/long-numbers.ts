// A database can hold numbers that a double cannot tell apart. As keys, those are their digits, as text.
import { numberOrDigits, plainDigits } from '#model'

export { plainDigits }

/** The key for a decimal number's text: the number if that loses nothing, and else the digits. */
export function readDigits(text: string): number | string {
  const digits = (text.includes('.') ? text.replace(/\.?0*$/, '') : text).replace(/^-?(?=\.|$)/, '$&0')
  return numberOrDigits(digits)
}

export function isLongNumber(value: unknown): value is string {
  return typeof value === 'string' && /^-?\d{1,200}(\.\d{1,200})?$/.test(value) && readDigits(value) === value
}
