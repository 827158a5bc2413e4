import { significant } from './value.ts'

/** Moves the decimal point in the number's text, which is exact where multiplying is not. */
function shifted(number: number, places: number): number {
  const [digits, power] = number.toExponential(14).split('e')
  return Number(`${digits}e${Number(power) + places}`)
}

/** Rounds the size of a number as it reads in decimal, so that 1.005 goes to 1.01. */
export function roundTo(number: number, places: number, round: (size: number) => number = Math.round): number {
  const bounded = Math.max(-308, Math.min(308, places))
  const size = shifted(Math.abs(number), bounded)
  return size >= 1e15 ? number : Math.sign(number) * Number(`${round(size)}e${-bounded}`)
}

/** A multiple of `step`, whose count `round` makes whole. */
export function roundToMultiple(number: number, step: number, round: (count: number) => number): number {
  return significant(round(significant(number / step)) * step)
}

/** A sum that is only what rounding has left over is zero, as in 0.3 - 0.2 - 0.1. */
export function add(a: number, b: number): number {
  const sum = a + b
  const isResidue = Math.abs(sum) < Math.abs(a) * 2 ** -48 && !(Number.isSafeInteger(a) && Number.isSafeInteger(b))
  return isResidue ? 0 : sum
}

/** Adds with Neumaier's method, as the grid's totals do. */
export function sumOf(numbers: readonly number[]): number {
  let sum = 0
  let lost = 0
  let last = 0
  for (const number of numbers) {
    if (number === 0) continue
    const next = sum + last
    lost += Math.abs(sum) >= Math.abs(last) ? sum - next + last : last - next + sum
    sum = next
    last = number
  }
  return add(sum + lost, last)
}
