import { toConditions } from '#model'
import type { AggregateSpec, CheckedSpec, FilterSpec, GuideSpec, ValueSpec } from '../spec/spec.ts'
import type { Condition, Level } from './query.ts'

export function conditionsOf(filter: FilterSpec, today: string): Condition[] {
  return toConditions(filter, today).map((condition) => ({ field: filter.field, ...condition }))
}

/**
 * The guide as it is computed. Beside weeks, a year is the ISO year: otherwise the last days of December would be added
 * to week 1 of the January before.
 */
export function effectiveGuide(guide: GuideSpec, spec: CheckedSpec): GuideSpec {
  if (guide.by !== 'year') return guide
  const parts = [...spec.rows, ...spec.columns].filter(({ field }) => field === guide.field).map(({ by }) => by)
  const splitsWeeks = parts.some((by) => by === 'half' || by === 'quarter' || by === 'month')
  return parts.includes('week') && !splitsWeeks ? { ...guide, by: 'weekYear' } : guide
}

export function levelOf(guide: GuideSpec, spec: CheckedSpec): Level {
  const { field, by, bins, categories, labelField } = effectiveGuide(guide, spec)
  if (by) {
    // Quarters under a fiscal year are that year's quarters, without having to say so twice.
    const year = [...spec.rows, ...spec.columns].find((other) => other.field === field && other.by === 'fiscalYear')
    return { kind: 'date', field, by, fiscalStart: guide.fiscalStart ?? year?.fiscalStart ?? 1 }
  }
  if (bins) return { kind: 'bins', field, bins: { size: bins.size, start: bins.start ?? 0 } }
  if (!categories) return { kind: 'field', field, labelField }
  return {
    kind: 'categories',
    field,
    categories: categories.map(({ name, ...tests }) => ({ name, conditions: conditionsOf({ field, ...tests }, '') })),
    otherwise: guide.otherwise ?? 'Other',
  }
}

export function measuresOf(spec: CheckedSpec): readonly ValueSpec[] {
  return spec.values.length > 0 ? spec.values : [{ aggregate: 'count' }]
}

function aggregateId({ aggregate, field, weight }: AggregateSpec): string {
  return `${aggregate}(${[field, weight].flatMap((name) => (name === undefined ? [] : JSON.stringify(name)))})`
}

function partsOf(value: ValueSpec): AggregateSpec[] {
  return value.aggregate === 'ratio' ? [value.numerator, value.denominator] : [value]
}

/** The same for two measures that compute the same, however they show it. */
export function computationOf(value: ValueSpec): string {
  return partsOf(value).map(aggregateId).join('/')
}

/** The aggregates that these measures need, each once. */
export function aggregatesOf(values: readonly ValueSpec[]): AggregateSpec[] {
  const parts = values.flatMap(partsOf).map(({ aggregate, field, weight }) => ({ aggregate, field, weight }))
  return [...new Map(parts.map((part) => [aggregateId(part), part])).values()]
}

/** A measure's value in each cell, from the arrays computed for `aggregates`. */
export function measureValues(value: ValueSpec, aggregates: AggregateSpec[], arrays: Float64Array[]): Float64Array {
  const ids = aggregates.map(aggregateId)
  const [above, below] = partsOf(value).map((part) => arrays[ids.indexOf(aggregateId(part))]) as [
    Float64Array,
    Float64Array?,
  ]
  return below ? above.map((top, cell) => (below[cell] === 0 ? Number.NaN : top / (below[cell] as number))) : above
}
