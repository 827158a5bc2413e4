import type { MenuItem } from 'rowan-grid'
import type { Aggregate, AggregateSpec, ValueSpec } from 'rowan-grid/pivot'
import type { FieldType } from 'rowan-grid/table'
import { AGGREGATES, SHOW_AS } from '#pivot'
import type { Surroundings } from '../shared/context.ts'
import { sameJson } from '../shared/use-stable.ts'
import { usualAlong } from '../spec/edits.ts'
import type { Layout } from '../state/use-layout.ts'
import { formatDialog } from './prompts.tsx'

interface ValueMenu {
  value: ValueSpec
  layout: Layout
  replace(value: ValueSpec): void
  surroundings: Surroundings
}

function aggregatesFor(type: FieldType | undefined): readonly Aggregate[] {
  if (type === 'number') return AGGREGATES
  if (type === 'date') return ['count', 'distinct', 'min', 'max']
  return type ? ['count', 'distinct'] : ['count']
}

function aggregateItems({ value, layout, replace, surroundings: { labels } }: ValueMenu): MenuItem[] {
  const { title, showAs, along, acrossParents, format } = value
  const showing = { title, showAs, along, acrossParents, format }
  const { aggregate: current, field, weight } = value.aggregate === 'ratio' ? value.numerator : value
  const base = { aggregate: current, field, weight }
  const denominator = value.aggregate === 'ratio' ? value.denominator : undefined
  const compute = (numerator: AggregateSpec, below: AggregateSpec | undefined): void =>
    replace(below ? { ...showing, aggregate: 'ratio', numerator, denominator: below } : { ...showing, ...numerator })
  const numbers = layout.fields.filter(({ type }) => type === 'number').map(({ name }) => name)

  const aggregates = aggregatesFor(layout.fields.find(({ name }) => name === field)?.type).map((aggregate) => {
    const item = { label: labels.aggregates[aggregate], checked: aggregate === current }
    if (aggregate !== 'weightedAvg') return { ...item, run: () => compute({ aggregate, field }, denominator) }
    const weights = numbers.map((name) => ({
      label: name,
      checked: name === weight,
      run: () => compute({ aggregate, field, weight: name }, denominator),
    }))
    return { ...item, items: weights }
  })
  const sums = numbers.map((name): AggregateSpec => ({ field: name, aggregate: 'sum' }))
  const divisors = [undefined, { aggregate: 'count' } as const, ...sums].map((below) => ({
    label: below ? labels.valueTitle(below) : labels.none,
    checked: sameJson(below, denominator),
    run: () => compute(base, below),
  }))
  return [
    { label: labels.aggregate, items: aggregates },
    { label: labels.divideBy, items: divisors },
  ]
}

const runsOn = (showAs: ValueSpec['showAs']): boolean => usualAlong({ aggregate: 'count', showAs }) === 'columns'

/** What can be set on a measure. */
export function valueItems(menu: ValueMenu): MenuItem[] {
  const { value, replace } = menu
  const { labels, open } = menu.surroundings
  const kinds = [undefined, ...SHOW_AS].map((showAs) => ({
    label: showAs ? labels.showAsKinds[showAs] : labels.plainValue,
    checked: showAs === value.showAs,
    run: () =>
      replace({ ...value, showAs, along: undefined, acrossParents: runsOn(showAs) ? value.acrossParents : undefined }),
  }))
  const usual = usualAlong(value)
  const directions = (usual ? (['rows', 'columns'] as const) : []).map((along) => ({
    label: labels.along[along],
    checked: along === (value.along ?? usual),
    run: () => replace({ ...value, along }),
  }))
  const across = {
    label: labels.acrossParents,
    checked: value.acrossParents === true,
    run: () => replace({ ...value, acrossParents: value.acrossParents ? undefined : true }),
  }
  return [
    ...aggregateItems(menu),
    {
      label: labels.showAs,
      items: [...kinds, 'separator', ...directions, ...(runsOn(value.showAs) ? ['separator' as const, across] : [])],
    },
    {
      label: labels.opening(labels.numberFormat),
      run: () => open(formatDialog(value.format, labels, (format) => replace({ ...value, format }))),
    },
  ]
}
