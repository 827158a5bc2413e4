/** A double holds this many decimal digits for certain. */
const DIGITS = 15

function placesOf(value: number): number {
  const [mantissa = '', exponent] = value.toExponential().split('e')
  return Math.max(0, (mantissa.split('.')[1]?.length ?? 0) - Number(exponent))
}

/** A sum or product of decimals without the error of binary arithmetic: it cannot have more places than they give it. */
export function exact(result: number, operands: readonly number[], isProduct: boolean): number {
  const places = operands.map(placesOf).reduce((a, b) => (isProduct ? a + b : Math.max(a, b)), 0)
  return places > DIGITS ? result : Number(result.toFixed(places))
}

/** Rounds the digits as written, so that 1.005 goes up. */
export function roundDecimal(value: number, places: number): number {
  const shift = (number: number, by: number): number => {
    const [mantissa, exponent] = number.toExponential().split('e')
    return Number(`${mantissa}e${Number(exponent) + by}`)
  }
  return places >= placesOf(value) ? value : shift(Math.round(shift(value, places)), -places)
}
