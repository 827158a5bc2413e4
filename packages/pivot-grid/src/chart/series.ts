import { SortFilterModel, type SortKey } from 'rowan-grid/model'
import type { Cube, GuideItem, Measure } from 'rowan-grid/pivot'
import { addsUp, textLike } from '../reading/summary.ts'
import type { ChartKind } from '../shared/display.ts'
import type { PivotLabels } from '../shared/labels.ts'
import { amountAt, innermostColumns, innermostRows, measureAt, memberAt, type Selection } from '../shared/shown.ts'

const MOST_SERIES = 12
const MOST_BOXES = 60
const MOST_CATEGORIES = 500
const MOST_SLICES = 12

export interface Series {
  name: string
  values: (number | null)[]
  /** Writes one of its numbers as the grid does. */
  text(value: number): string
}

export interface ChartData {
  title: string
  categories: string[]
  series: Series[]
  /** What was left out. */
  notes: string[]
}

export interface Subject {
  cube: Cube
  selection: Selection
  /** The payload indexes of the columns in sight. */
  shown: readonly number[]
  sort: readonly SortKey[]
  kind: ChartKind
  swapped: boolean
}

function childrenOf({ cube, sort }: Subject, parent: GuideItem | null): GuideItem[] {
  const sorted = new SortFilterModel(cube.rows, { sort })
  const children = Array.from({ length: sorted.rowCount(parent) }, (_, row) => sorted.child(parent, row) as GuideItem)
  sorted.dispose()
  return children
}

/** One cell, or heads alone, stand for whole rows; and one number alone is shown among its parts or its siblings. */
function chosenCells(subject: Subject): Selection {
  const { cube, selection, shown } = subject
  const guide = cube.rows
  const top = guide.child(null, 0)
  const isRange = selection.columns.length > 0 && selection.rows.length * selection.columns.length > 1
  const measure = measureAt(guide, selection.columns[0] ?? shown[0] ?? 0)
  const columns = innermostColumns(
    guide,
    isRange ? selection.columns : shown.filter((index) => measureAt(guide, index) === measure),
  )
  let rows = innermostRows(selection.rows)
  if (rows.length === 0)
    rows = top?.isTotal() && top.rowCount() > 0 ? childrenOf(subject, top) : childrenOf(subject, null)
  const [only] = rows
  if (only && rows.length === 1 && columns.length === 1)
    rows = childrenOf(subject, only.rowCount() > 0 ? only : only.parent())
  return { rows, columns }
}

/** Names items by their paths, less the start that they all share. */
function namer(items: readonly (GuideItem | null)[]): (item: GuideItem | null) => string {
  const sameParent = items.every((item) => item?.parent() === items[0]?.parent())
  return (item) => (sameParent ? item?.getLabel() : item?.getFullDesc().join(' › ')) ?? ''
}

/** A pie has no negative slices, and few enough to tell apart. The smallest are gathered only if they add up. */
function asPie(data: ChartData, isSummed: boolean, labels: PivotLabels): ChartData {
  const [series] = data.series
  if (!series) return data
  const slices = series.values.flatMap((value, at) =>
    value !== null && value > 0 ? [{ name: data.categories[at] as string, value }] : [],
  )
  const rest = slices.length > MOST_SLICES ? slices.sort((a, b) => b.value - a.value).splice(MOST_SLICES - 1) : []
  const cut = rest.length > 0 && !isSummed ? [labels.firstCategories(slices.length, slices.length + rest.length)] : []
  if (rest.length > 0 && isSummed)
    slices.push({ name: labels.others, value: rest.reduce((sum, { value }) => sum + value, 0) })
  const hasNegatives = series.values.some((value) => value !== null && value < 0)
  return {
    ...data,
    categories: slices.map(({ name }) => name),
    series: [{ ...series, values: slices.map(({ value }) => value) }],
    notes: [...data.notes, ...cut, ...(hasNegatives ? [labels.noNegativeSlices] : [])],
  }
}

/** A series for each selected row across the columns; or, for a single column, down the rows. */
export function chartData(subject: Subject, labels: PivotLabels): ChartData {
  const { cube, kind, swapped } = subject
  const guide = cube.rows
  const { rows, columns } = chosenCells(subject)
  const measures = [...new Set(columns.map((index) => measureAt(guide, index)))]
  const byMember = new Map<GuideItem | null, number[]>()
  for (const index of columns) {
    const indexes = byMember.get(memberAt(guide, index)) ?? []
    indexes[measureAt(guide, index)] = index
    byMember.set(memberAt(guide, index), indexes)
  }
  const members = [...byMember.keys()]
  const acrossColumns = members.length > 1 !== swapped
  const [allCategories, owners] = acrossColumns ? [members, rows] : [rows, members]
  const [categoryName, ownerName] = [namer(allCategories), namer(owners)]
  // A box or a pie sums its categories up, so it can take them all.
  const categories = kind === 'box' || kind === 'pie' ? allCategories : allCategories.slice(0, MOST_CATEGORIES)
  const most = kind === 'pie' ? 1 : kind === 'box' ? MOST_BOXES : MOST_SERIES
  const measureTitle = (measure: number): string => cube.measures[measure]?.title ?? ''

  const pairs = owners.slice(0, most).flatMap((owner) => measures.map((measure) => ({ owner, measure })))
  const series = pairs.slice(0, most).map(({ owner, measure }): Series => {
    const values = categories.map((category) => {
      const [row, member] = acrossColumns ? [owner, category] : [category, owner]
      const index = byMember.get(member)?.[measure]
      return row && index !== undefined ? amountAt(row, index) : null
    })
    const names = [
      (owners.length > 1 || kind === 'box') && ownerName(owner),
      (measures.length > 1 || owners.length === 1) && measureTitle(measure),
    ]
    const like = columns.find((index) => measureAt(guide, index) === measure) as number
    return {
      name: names.filter(Boolean).join(', '),
      values,
      text: (value) => textLike(rows[0] as GuideItem, like, value, true),
    }
  })

  const seriesCount = owners.length * measures.length
  const notes = [
    seriesCount > series.length && labels.firstSeries(series.length, seriesCount),
    allCategories.length > categories.length && labels.firstCategories(categories.length, allCategories.length),
  ].filter((note) => note !== false)
  const lone = owners.length === 1 || kind === 'pie' ? owners[0]?.getFullDesc().join(' › ') : ''
  const title = [(kind === 'pie' ? measures.slice(0, 1) : measures).map(measureTitle).join(', '), lone]
    .filter(Boolean)
    .join(': ')
  const data = { title, categories: categories.map(categoryName), series, notes }
  if (kind !== 'pie') return data
  const { spec } = cube.measures[measures[0] ?? 0] as Measure
  return asPie(data, addsUp(spec, { rows: !acrossColumns, columns: acrossColumns }), labels)
}
