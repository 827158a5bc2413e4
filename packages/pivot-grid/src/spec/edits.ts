import type { CheckedSpec, DatePart, FilterSpec, GuideSpec, SourceField, ValueSpec } from 'rowan-grid/pivot'

export const ZONES = ['rows', 'columns', 'values', 'filters'] as const
export type Zone = (typeof ZONES)[number]
export type Entry = GuideSpec | ValueSpec | FilterSpec

export interface Place {
  zone: Zone
  index: number
}

export function fieldOf(entry: Entry): string | undefined {
  return 'numerator' in entry ? entry.numerator.field : entry.field
}

export function isGuideZone(zone: Zone): zone is 'rows' | 'columns' {
  return zone === 'rows' || zone === 'columns'
}

/** Sorts and top Ns name measures by index, so they must follow when those move. */
function followMeasures(guide: GuideSpec, indexOf: (measure: number) => number): GuideSpec {
  const follow = <T extends { measure?: number }>(part: T): T => {
    const measure = indexOf(part.measure ?? 0)
    return { ...part, measure: measure > 0 ? measure : undefined }
  }
  const { sort, top } = guide
  return { ...guide, sort: sort?.by === 'value' ? follow(sort) : sort, top: top && follow(top) }
}

function withZone(spec: CheckedSpec, zone: Zone, entries: readonly Entry[]): CheckedSpec {
  const next = { ...spec, [zone]: entries }
  if (zone !== 'values') return next
  const indexOf = (measure: number): number => entries.indexOf(spec.values[measure] as ValueSpec)
  const follow = (guide: GuideSpec): GuideSpec => followMeasures(guide, indexOf)
  return { ...next, rows: spec.rows.map(follow), columns: spec.columns.map(follow) }
}

function entriesOf(spec: CheckedSpec, zone: Zone): readonly Entry[] {
  return spec[zone]
}

export function replaceEntry(spec: CheckedSpec, { zone, index }: Place, entry: Entry): CheckedSpec {
  return { ...spec, [zone]: entriesOf(spec, zone).with(index, entry) }
}

export function removeEntry(spec: CheckedSpec, { zone, index }: Place): CheckedSpec {
  return withZone(spec, zone, entriesOf(spec, zone).toSpliced(index, 1))
}

/** A spec after an entry was put somewhere, and where it is now. */
export interface Placed {
  spec: CheckedSpec
  place: Place
}

function insert(spec: CheckedSpec, { zone, index }: Place, entry: Entry): Placed {
  const at = Math.min(index, spec[zone].length)
  return { spec: withZone(spec, zone, entriesOf(spec, zone).toSpliced(at, 0, entry)), place: { zone, index: at } }
}

const DATE_LEVELS: readonly DatePart[] = ['year', 'quarter', 'month', 'day']

/** A round step that cuts a field's range into about ten. */
export function binSize({ min, max }: SourceField): number {
  const tenth = (Number(max) - Number(min)) / 10
  if (!(tenth > 0)) return 10
  const power = Math.floor(Math.log10(tenth))
  return [1, 2, 5, 10].map((step) => Number(`${step}e${power}`)).find((size) => size >= tenth) as number
}

/** Each time that a date is added, it goes one level finer. Fractions are binned, as hardly two are alike. */
function guideFor(field: SourceField, spec: Pick<CheckedSpec, 'rows' | 'columns'>): GuideSpec {
  const { name, type, min = 0, max = 0 } = field
  if (type === 'date') {
    const used = [...spec.rows, ...spec.columns].filter((guide) => guide.field === name).map(({ by }) => by)
    return { field: name, by: DATE_LEVELS.find((part) => !used.includes(part)) ?? 'date' }
  }
  const hasFractions = type === 'number' && !(Number.isInteger(min) && Number.isInteger(max))
  return hasFractions ? { field: name, bins: { size: binSize(field) } } : { field: name }
}

/** A field that is in the rows or columns already moves, and so does a filter. */
export function addField(spec: CheckedSpec, field: SourceField, to: Place): Placed {
  const { name, type } = field
  if (to.zone === 'values') return insert(spec, to, { field: name, aggregate: type === 'number' ? 'sum' : 'count' })
  const entry = to.zone === 'filters' ? { field: name } : guideFor(field, spec)
  for (const zone of to.zone === 'filters' ? (['filters'] as const) : (['rows', 'columns'] as const)) {
    const isTwin = (other: GuideSpec): boolean =>
      other.field === name && other.by === entry.by && !other.bins === !entry.bins && !other.categories
    const index = spec[zone].findIndex(isTwin)
    if (index >= 0) return moveEntry(spec, { zone, index }, to, [field])
  }
  return insert(spec, to, entry)
}

/** `to.index` counts the entries before the move. Between rows and columns an entry keeps its settings. */
export function moveEntry(spec: CheckedSpec, from: Place, to: Place, fields: readonly SourceField[]): Placed {
  const entry = spec[from.zone][from.index] as Entry
  if (from.zone === to.zone) {
    const others = entriesOf(spec, from.zone).toSpliced(from.index, 1)
    const index = Math.min(others.length, to.index > from.index ? to.index - 1 : to.index)
    return { spec: withZone(spec, to.zone, others.toSpliced(index, 0, entry)), place: { zone: to.zone, index } }
  }
  if (isGuideZone(from.zone) && isGuideZone(to.zone)) return insert(removeEntry(spec, from), to, entry)
  const field = fields.find(({ name }) => name === fieldOf(entry))
  return field ? addField(removeEntry(spec, from), field, to) : { spec, place: from }
}

export function transpose(spec: CheckedSpec): CheckedSpec {
  const swap = (switches: CheckedSpec['totals']): CheckedSpec['totals'] =>
    switches && { rows: switches.columns, columns: switches.rows }
  // A share of the row becomes a share of the column, so that each number stays as it was.
  const turn = (value: ValueSpec): ValueSpec => {
    const { showAs, along } = value
    if (!showAs || showAs === 'percentOfTotal') return value
    if (showAs === 'percentOfRow') return { ...value, showAs: 'percentOfColumn' }
    if (showAs === 'percentOfColumn') return { ...value, showAs: 'percentOfRow' }
    const usual = usualAlong(value)
    const turned = (along ?? usual) === 'rows' ? 'columns' : 'rows'
    return { ...value, along: turned === usual ? undefined : turned }
  }
  const { rows, columns, values, totals, subtotals } = spec
  return {
    ...spec,
    rows: columns,
    columns: rows,
    values: values.map(turn),
    totals: swap(totals),
    subtotals: swap(subtotals),
  }
}

/** The guide that a show-as looks along unless it is told; `undefined` for the kinds that have no choice. */
export function usualAlong({ showAs }: ValueSpec): 'rows' | 'columns' | undefined {
  if (showAs === 'percentOfParent' || showAs === 'rank') return 'rows'
  return showAs === 'runningTotal' || showAs === 'change' || showAs === 'percentChange' ? 'columns' : undefined
}
