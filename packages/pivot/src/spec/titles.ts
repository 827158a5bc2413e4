import type { Aggregate, DatePart, GuideSpec, ShowAs, ValueSpec } from './spec.ts'

const PART_NAMES: Record<DatePart, string> = {
  year: 'year',
  fiscalYear: 'fiscal year',
  half: 'half',
  quarter: 'quarter',
  month: 'month',
  weekYear: 'ISO year',
  week: 'week',
  weekday: 'weekday',
  day: 'day',
  date: 'date',
}

const AGGREGATE_NAMES: Record<Aggregate, string> = {
  sum: 'Sum of',
  count: 'Count of',
  avg: 'Average of',
  min: 'Minimum of',
  max: 'Maximum of',
  median: 'Median of',
  distinct: 'Distinct',
  stdev: 'Std. deviation of',
  weightedAvg: 'Weighted average of',
}

const SHOW_AS_NAMES: Record<ShowAs, string> = {
  percentOfRow: '% of row',
  percentOfColumn: '% of column',
  percentOfParent: '% of parent',
  percentOfTotal: '% of total',
  runningTotal: 'running total',
  change: 'change',
  percentChange: '% change',
  rank: 'rank',
}

/** A level's `title`, or one made for it, such as `Date (quarter)`. */
export function guideTitle(guide: string | GuideSpec): string {
  if (typeof guide === 'string') return guide
  return guide.title ?? (guide.by ? `${guide.field} (${PART_NAMES[guide.by]})` : (guide.labelField ?? guide.field))
}

/** A measure's `title`, or one made for it, such as `Sum of Amount`. */
export function valueTitle(value: ValueSpec): string {
  if (value.title !== undefined) return value.title
  const suffix = value.showAs ? ` (${SHOW_AS_NAMES[value.showAs]})` : ''
  if (value.aggregate === 'ratio') return `${valueTitle(value.numerator)} / ${valueTitle(value.denominator)}${suffix}`
  return (value.field === undefined ? 'Count' : `${AGGREGATE_NAMES[value.aggregate]} ${value.field}`) + suffix
}

/** What names each measure in the ids of its columns. */
export function measureIds(values: readonly ValueSpec[]): string[] {
  const titles = values.map((value) => valueTitle({ ...value, title: undefined }))
  return titles.map((title, index) => {
    const repeats = titles.slice(0, index).filter((other) => other === title).length
    return repeats > 0 ? `${title} #${repeats + 1}` : title
  })
}
