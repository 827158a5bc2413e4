import { clockOf, DAY, isoText, numberOf, plainDigits, timeOf, unwrapped } from '#model'

/**
 * Returns a series' value at any index. The given values have the indexes 0, 1 and so on, and earlier ones are
 * negative.
 */
export type Series = (at: number) => unknown

export function repeated(values: readonly unknown[]): Series {
  return (at) => values.at(at % values.length)
}

/** The difference between neighbours, if it is the same throughout. */
function stepOf(values: readonly number[]): number | undefined {
  const step = (values[1] as number) - (values[0] as number)
  return values.every((value, at) => value === (values[0] as number) + at * step) ? step : undefined
}

/** Returns the series of two or more numbers, if they have a constant step. */
export function numberSeries(values: readonly unknown[]): Series | undefined {
  const numbers = values.map(numberOf)
  if (numbers.length < 2 || !numbers.every(Number.isFinite)) return undefined
  // In whole units of the last decimal, 0.1 and 0.2 lead to 0.3 exactly.
  const decimals = numbers.reduce((most: number, one) => Math.max(most, plainDigits(one).split('.')[1]?.length ?? 0), 0)
  const units = numbers.map((one) => Number(plainDigits(one, decimals)))
  const step = stepOf(units)
  return step === undefined ? undefined : (at) => Number(plainDigits((units[0] as number) + at * step, -decimals))
}

function lastDayOf(month: number): Date {
  const date = new Date(0)
  date.setUTCFullYear(0, month + 1, 0)
  return date
}

/**
 * Returns the series of some dates. It steps by months if they share a day of the month or all end a month, and
 * otherwise by their constant difference. A single date steps by days.
 */
export function dateSeries(values: readonly unknown[], holdsDays: boolean): Series | undefined {
  // Wall-clock times are used, so that daylight saving time cannot change a step.
  const clocks = values.map((value) => clockOf(timeOf(value), holdsDays && typeof unwrapped(value) !== 'string'))
  if (clocks.some(Number.isNaN)) return undefined
  const first = clocks[0] as number
  if (clocks.length === 1) return (at) => isoText(first + at * DAY)
  const dates = clocks.map((clock) => new Date(clock))
  const months = dates.map((date) => date.getUTCFullYear() * 12 + date.getUTCMonth())
  const monthStep = stepOf(months)
  const time = first - Math.floor(first / DAY) * DAY
  const monthly = (day: number, at: number): number => {
    const date = lastDayOf((months[0] as number) + at * (monthStep as number))
    return date.setUTCDate(Math.min(day, date.getUTCDate())) + time
  }
  const latest = dates.reduce((most, date) => Math.max(most, date.getUTCDate()), 0)
  const day = monthStep
    ? [31, latest].find((one) => clocks.every((clock, at) => clock === monthly(one, at)))
    : undefined
  if (day) return (at) => isoText(monthly(day, at))
  const step = stepOf(clocks)
  return step === undefined ? undefined : (at) => isoText(first + at * step)
}
