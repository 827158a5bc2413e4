/** The ways in which data holds a date. */
export type DateKind = 'object' | 'number' | 'text'

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/

/** A date's time in milliseconds, or `NaN`. ISO text without a zone is local time, so its day never shifts. */
export function timeOf(value: unknown): number {
  if (value instanceof Date) return value.getTime()
  if (typeof value === 'number') return Math.abs(value) <= 8.64e15 ? value : Number.NaN
  const parts = typeof value === 'string' ? ISO.exec(value) : null
  if (!parts) return Number.NaN
  const [, year, month, day, time = '00:00', zone = ''] = parts
  // Date.parse would read February 30 as a day in March.
  if (Number(day) > 28 && Number(day) > new Date(Date.UTC(Number(year), Number(month), 0)).getUTCDate())
    return Number.NaN
  return Date.parse(`${year}-${month}-${day}T${time}${zone}`)
}

export function isDateOnly(value: unknown): value is string {
  return typeof value === 'string' && value.length === 10
}

export function dateKindOf(value: unknown): DateKind | undefined {
  if (value instanceof Date) return 'object'
  if (Number.isNaN(timeOf(value))) return undefined
  return typeof value === 'number' ? 'number' : 'text'
}

/** A valid date as the given kind. */
export function toDateKind(value: unknown, kind: DateKind): unknown {
  if (dateKindOf(value) === kind) return value
  const date = new Date(timeOf(value))
  if (kind !== 'text') return kind === 'number' ? date.getTime() : date
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString()
  return local.endsWith('T00:00:00.000Z') ? local.slice(0, 10) : date.toISOString()
}
