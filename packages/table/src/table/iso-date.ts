import { parseDate } from '#model'

const ISO = /^\d{4}-\d\d-\d\d(?:$|[T ]\d\d:\d\d)/
export const DAY: number = 86_400_000

export function isIsoDate(value: unknown): value is string {
  return typeof value === 'string' && ISO.test(value) && parseDate(value, 'ymd') !== undefined
}

/**
 * Writes these dates as ISO text. If all are midnight in UTC, as `new Date('2024-03-04')` is, or all are midnight
 * here, they are calendar days. Otherwise they are local times with their offsets.
 */
export function isoDates(dates: readonly Date[]): string[] {
  if (dates.every((date) => date.getTime() % DAY === 0)) return dates.map((date) => date.toISOString().slice(0, 10))
  const clocks = dates.map(wallClock)
  if (clocks.every((clock) => clock.endsWith('T00:00:00'))) return clocks.map((clock) => clock.slice(0, 10))
  return dates.map((date, index) => clocks[index] + offsetOf(date))
}

function wallClock(date: Date): string {
  const shifted = new Date(0)
  shifted.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
  shifted.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds())
  return shifted.toISOString().replace(/(?:\.000)?Z$/, '')
}

function offsetOf(date: Date): string {
  const minutes = Math.round(-date.getTimezoneOffset())
  if (minutes === 0) return 'Z'
  return (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16)
}
