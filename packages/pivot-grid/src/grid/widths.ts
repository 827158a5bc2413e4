import type { ModelColumn, SortKey } from 'rowan-grid'
import type { GuideItem, GuideItemModel } from 'rowan-grid/pivot'
import { descendants } from '#model'
import { amountText, PAYLOAD } from '#pivot'
import { amountAt, columnItem, measureAt } from './shown.ts'

// Measuring would need the DOM and a second pass. These are generous for the system fonts at 13 px.
const DIGIT = 8.8
const LETTER = 7.4
const PADDING = 22
const INDENT = 18
const ARROW = 20
const SAMPLE = 200

type Fitted = ModelColumn<GuideItem> & { id: string; width: number }

const clamp = (width: number, least: number, most: number): number => Math.round(Math.max(least, Math.min(width, most)))

function numberWidth(text: string): number {
  return (text.length - text.replace(/[^.,' \u00a0\u202f]/g, '').length / 2) * DIGIT + PADDING
}

function sampleRows(guide: GuideItemModel): GuideItem[] {
  const rows: GuideItem[] = []
  // Looking into a branch sorts it, which a wide one is spared until it is opened.
  const isCheap = (row: GuideItem): boolean => row.isTotal() || row.rowCount() <= SAMPLE
  for (const row of descendants(guide, null, isCheap)) if (rows.push(row) >= SAMPLE) break
  return rows
}

/** Columns of one measure at one level are alike, so the first few of each kind speak for the rest. */
function numberWidths(guide: GuideItemModel, rows: readonly GuideItem[]): number[] {
  const kinds = new Map<string, { seen: number; width: number }>()
  const kindsByIndex = Array.from({ length: guide.lenPayload() }, (_, index) => {
    const item = columnItem(guide, index)
    const name = `${measureAt(guide, index)} ${item.depth()}`
    const kind = kinds.get(name) ?? { seen: 0, width: 0 }
    kinds.set(name, kind)
    if (kind.seen++ >= SAMPLE) return kind
    const amounts = rows.map((row) => amountAt(row, index) ?? 0)
    const style = rows[0]?.[PAYLOAD].style(index) ?? {}
    for (const amount of [Math.min(0, ...amounts), Math.max(0, ...amounts)])
      kind.width = Math.max(kind.width, numberWidth(amountText(amount, guide.format, style)))
    return kind
  })
  return kindsByIndex.map(({ width }) => width)
}

/** Widths at which no number is cut, judged by the totals and the first rows. */
export function fitColumns(guide: GuideItemModel): Fitted[] {
  const rows = sampleRows(guide)
  // A lone column that took all the room would stand far from its rows' names.
  const flex = guide.lenPayload() > 3 ? 1 : 0
  const columns = numberWidths(guide, rows).map((width, index) => {
    const item = columnItem(guide, index)
    const label = index === 0 ? (guide.headerData(1, 'display') ?? '') : item.getLabel()
    const labelWidth = clamp(label.length * LETTER + PADDING + (item.isBranch() ? 24 : 8), 56, 220)
    return { id: guide.columnId(index + 1), width: clamp(width, labelWidth, 320), flex }
  })
  const heads = rows.map((row) =>
    Math.min(row.getLabel().length * LETTER + row.depth() * INDENT + 44, row.getPath().length > 1 ? 250 : 320),
  )
  const width = clamp(Math.max(guide.name.length * LETTER + 44, ...heads), 160, 320)
  return [{ id: 'head', pinned: true, render: undefined, width }, ...columns]
}

/** A sorted header needs room for its arrow. */
export function withSortRoom(columns: readonly Fitted[], sort: readonly SortKey[]): Fitted[] {
  const sorted = new Set(sort.map(({ column }) => column))
  return columns.map((column) => (sorted.has(column.id) ? { ...column, width: column.width + ARROW } : column))
}
