import { plainDigits } from './numbers.ts'

/** Converts plain digits to a number, or returns them as text if a number would lose some. */
export function numberOrDigits(digits: string): number | string {
  const value = Number(digits) + 0
  const isKept = digits.length <= 15 || (Math.abs(value) <= Number.MAX_SAFE_INTEGER && plainDigits(value) === digits)
  return isKept ? value : digits
}
