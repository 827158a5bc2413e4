import { binLabel, datePartLabel } from '#model'
import type { Level } from '../query/query.ts'
import type { Value } from '../spec/keys.ts'

type Present = Exclude<Value, null>

/** How the keys of one level read, and their natural order. */
export interface LevelLabels {
  label(key: Present): string
  /** Where the order is not that of the labels. */
  rank?(key: Present): number | string
}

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
    case 'bins':
      return { label: (key) => binLabel(key as number, level.bins, locale), rank }
    case 'date':
      return {
        label: datePartLabel(level.by, locale),
        rank: level.by === 'month' ? (key) => ((key as number) - level.fiscalStart + 12) % 12 : rank,
      }
  }
}
