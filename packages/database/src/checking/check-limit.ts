/** Checks a limit that a programmer gave. */
export function checkLimit(name: string, value: number): number {
  if (value === Infinity) return 2 ** 31 - 2
  if (Number.isSafeInteger(value) && value >= 0) return value
  throw new RangeError(`"${name}" must be a whole number from 0, not ${value}.`)
}
