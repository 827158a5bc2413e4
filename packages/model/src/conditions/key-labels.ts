import type { Bins, DatePart } from '../contract/group-by.ts'
import { binIndex, binKey } from './bins.ts'

const PREFIXES: Record<string, string> = { fiscalYear: 'FY ', half: 'H', quarter: 'Q', week: 'W' }

/** Returns the function that labels the keys of a date part, such as `Q1`, `Mar` or `2024`. */
export function datePartLabel(part: DatePart, locale: string | undefined): (key: unknown) => string {
  if (part !== 'month' && part !== 'weekday') return (key) => `${PREFIXES[part] ?? ''}${key}`
  let format: Intl.DateTimeFormat | undefined
  return (key) => {
    format ??= new Intl.DateTimeFormat(locale, { [part]: 'short', timeZone: 'UTC', calendar: 'gregory' })
    // 1 January 2001 was a Monday.
    return format.format(part === 'month' ? Date.UTC(2001, (key as number) - 1) : Date.UTC(2001, 0, key as number))
  }
}

/** Returns a bin's label, such as `100 to <200`. */
export function binLabel(key: number, bins: Required<Bins>, locale: string | undefined): string {
  const text = (bound: number): string => bound.toLocaleString(locale, { maximumSignificantDigits: 15 })
  return `${text(key)} to <${text(binKey(binIndex(key, bins) + 1, bins))}`
}
