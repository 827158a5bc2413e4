import { hasTimeOfDay, isoOfTime, readIso } from '#model'

export function isIsoDate(value: unknown): value is string {
  return typeof value === 'string' && readIso(value) !== undefined
}

/** Writes a column's dates as ISO text: calendar days if all are midnight, and otherwise local times with their offsets. */
export function isoDates(dates: readonly Date[]): string[] {
  const areDays = !dates.some(hasTimeOfDay)
  return dates.map((date) => isoOfTime(date.getTime(), areDays))
}
