import { binIndex, binKey, type Level } from '../query/query.ts'
import type { Value } from '../spec/keys.ts'

type Present = Exclude<Value, null>

/** How the keys of one level read, and their natural order. */
export interface LevelLabels {
  label(key: Present): string
  /** Where the order is not that of the labels. */
  rank?(key: Present): number | string
}

function dateNames(locale: string | undefined, options: Intl.DateTimeFormatOptions): (time: number) => string {
  let format: Intl.DateTimeFormat | undefined
  return (time) => {
    format ??= new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' })
    return format.format(time)
  }
}

const PREFIXES: Record<string, string> = { fiscalYear: 'FY ', half: 'H', quarter: 'Q', week: 'W' }

export function levelLabels(level: Level, isDateField: boolean, locale: string | undefined): LevelLabels {
  const rank = (key: Present): number | string => key as number | string
  switch (level.kind) {
    case 'field':
      return isDateField && level.labelField === undefined
        ? { label: (key) => String(key).replace('T', ' '), rank }
        : { label: String }
    case 'categories': {
      const names = level.categories.map(({ name }) => name)
      return { label: String, rank: (key) => (key === level.otherwise ? names.length : names.indexOf(key as string)) }
    }
    case 'bins': {
      const text = (bound: number): string => bound.toLocaleString(locale, { maximumSignificantDigits: 15 })
      const end = (key: number): number => binKey(binIndex(key, level.bins) + 1, level.bins)
      return { label: (key) => `${text(key as number)} to <${text(end(key as number))}`, rank }
    }
    case 'date': {
      if (level.by === 'month') {
        const name = dateNames(locale, { month: 'short' })
        return {
          label: (key) => name(Date.UTC(2001, (key as number) - 1)),
          rank: (key) => ((key as number) - level.fiscalStart + 12) % 12,
        }
      }
      const name = dateNames(locale, { weekday: 'short' })
      // 1 January 2001 was a Monday.
      if (level.by === 'weekday') return { label: (key) => name(Date.UTC(2001, 0, key as number)), rank }
      return { label: (key) => `${PREFIXES[level.by] ?? ''}${key}`, rank }
    }
  }
}
