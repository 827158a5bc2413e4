import type { ModelColumn, SortKey } from 'rowan-grid'
import type { Cube, GuideItem, GuideItemModel } from 'rowan-grid/pivot'
import { descendants } from '#model'
import { amountText, extentsOf, PAYLOAD } from '#pivot'
import { amountAt, columnItem, measureAt, memberAt } from '../shared/shown.ts'
import type { TextWidth } from '../shared/use-text-width.ts'

const PADDING = 22
const INDENT = 18
const ARROW = 20
const SAMPLE = 200

type Fitted = ModelColumn<GuideItem> & { id: string; width: number }

const clamp = (width: number, least: number, most: number): number => Math.ceil(Math.max(least, Math.min(width, most)))

function sampleRows(guide: GuideItemModel): GuideItem[] {
  const rows: GuideItem[] = []
  // Looking into a branch sorts it, which a wide one is spared until it is opened.
  const isCheap = (row: GuideItem): boolean => row.isTotal() || row.rowCount() <= SAMPLE
  for (const row of descendants(guide, null, isCheap)) if (rows.push(row) >= SAMPLE) break
  return rows
}

/** Columns of one measure at one level are alike. A show-as is judged by the first few of them, in the first rows. */
function numberWidths(cube: Cube, rows: readonly GuideItem[], textWidth: TextWidth): number[] {
  const guide = cube.rows
  const extents = cube.measures.map(({ spec }, measure) => (spec.showAs ? undefined : extentsOf(cube, measure)))
  const kinds = new Map<string, { seen: number; width: number }>()
  const kindsByIndex = Array.from({ length: guide.lenPayload() }, (_, index) => {
    const measure = measureAt(guide, index)
    const level = memberAt(guide, index)?.getPath().length ?? 0
    const kind = kinds.get(`${measure} ${level}`) ?? { seen: 0, width: 0 }
    kinds.set(`${measure} ${level}`, kind)
    const extent = extents[measure]?.[level]
    if (kind.seen++ >= (extent ? 1 : SAMPLE)) return kind
    const amounts = extent ? [extent.min, extent.max] : rows.map((row) => amountAt(row, index) ?? 0)
    const usual = rows[0]?.[PAYLOAD].style(index) ?? {}
    // A what-if can put fractions among whole numbers.
    const style = extent?.hasFractions ? { ...usual, decimals: cube.measures[measure]?.spec.format?.decimals } : usual
    // The latest date need not be the one that has a time of day.
    const ends = style.date ? [extent?.finest ?? 0] : [Math.min(0, ...amounts), Math.max(0, ...amounts)]
    for (const amount of ends)
      kind.width = Math.max(kind.width, textWidth(amountText(amount, guide.format, style)) + PADDING)
    return kind
  })
  return kindsByIndex.map(({ width }) => width)
}

/** Widths at which no number is cut. */
export function fitColumns(cube: Cube, textWidth: TextWidth): Fitted[] {
  const guide = cube.rows
  const rows = sampleRows(guide)
  // A lone column that took all the room would stand far from its rows' names.
  const flex = guide.lenPayload() > 3 ? 1 : 0
  const digit = textWidth('0')
  const columns = numberWidths(cube, rows, textWidth).map((width, index) => {
    const item = columnItem(guide, index)
    const label = index === 0 ? (guide.headerData(1, 'display') ?? '') : item.getLabel()
    // Measuring each of thousands of headers would take longer than the pivot.
    const text = index < SAMPLE ? textWidth(label) : label.length * digit
    const labelWidth = clamp(text + PADDING + (item.isBranch() ? 24 : 4), 56, 220)
    return { id: guide.columnId(index + 1), width: clamp(width, labelWidth, Infinity), flex }
  })
  const heads = rows.map((row) =>
    Math.min(textWidth(row.getLabel()) + row.depth() * INDENT + 36, row.getPath().length > 1 ? 250 : 320),
  )
  const width = clamp(Math.max(textWidth(guide.name) + 36, ...heads), 160, 320)
  return [{ id: 'head', pinned: true, render: undefined, width }, ...columns]
}

/** A sorted header needs room for its arrow. */
export function withSortRoom(columns: readonly Fitted[], sort: readonly SortKey[]): Fitted[] {
  const sorted = new Set(sort.map(({ column }) => column))
  return columns.map((column) => (sorted.has(column.id) ? { ...column, width: column.width + ARROW } : column))
}
