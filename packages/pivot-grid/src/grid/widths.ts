import type { ModelColumn } from 'rowan-grid'
import type { GuideItem, GuideItemModel } from 'rowan-grid/pivot'
import { descendants } from '#model'
import { amountText, PAYLOAD } from '#pivot'
import { amountAt, columnItem, measureAt } from './shown.ts'

// Measuring would need the DOM and a second pass. These are generous for the system fonts at 13 px.
const DIGIT = 8.8
const LETTER = 7.4
const PADDING = 22
const INDENT = 18
const SAMPLE = 200

const clamp = (width: number, least: number, most: number): number => Math.round(Math.max(least, Math.min(width, most)))

function numberWidth(text: string): number {
  return (text.length - text.replace(/[^.,' \u00a0\u202f]/g, '').length / 2) * DIGIT + PADDING
}

function sampleRows(guide: GuideItemModel): GuideItem[] {
  const rows: GuideItem[] = []
  for (const row of descendants(guide, null)) if (rows.push(row) >= SAMPLE) break
  return rows
}

/** Widths at which no number is cut, judged by the totals and the first rows. A measure's columns are all alike. */
export function fitColumns(guide: GuideItemModel): { columns: ModelColumn<GuideItem>[]; width: number } {
  const rows = sampleRows(guide)
  const count = Math.min(guide.lenPayload(), SAMPLE)
  const groupOf = (index: number): string => {
    const item = columnItem(guide, index)
    return `${measureAt(guide, index)} ${item.isDetail() || item.depth()}`
  }
  // A lone column that took all the room would stand far from its rows' names.
  const flex = count > 3 ? 1 : 0
  const needs = new Map<string, number>()
  for (let index = 0; index < count; index++) {
    const amounts = rows.map((row) => amountAt(row, index) ?? 0)
    const style = rows[0]?.[PAYLOAD].style(index) ?? {}
    const texts = [Math.min(0, ...amounts), Math.max(0, ...amounts)].map((amount) =>
      amountText(amount, guide.format, style),
    )
    needs.set(groupOf(index), Math.max(needs.get(groupOf(index)) ?? 0, ...texts.map(numberWidth)))
  }
  const columns = Array.from({ length: count }, (_, index) => {
    const label = guide.headerData(index + 1, 'display') ?? ''
    const labelWidth = clamp(label.length * LETTER + PADDING + (columnItem(guide, index).isBranch() ? 24 : 8), 56, 220)
    return { id: guide.columnId(index + 1), width: clamp(needs.get(groupOf(index)) ?? 0, labelWidth, 320), flex }
  })
  const heads = rows.map((row) =>
    Math.min(row.getLabel().length * LETTER + row.depth() * INDENT + 44, row.getPath().length > 1 ? 250 : 320),
  )
  const head = {
    id: 'head',
    pinned: true,
    render: undefined,
    width: clamp(Math.max(guide.name.length * LETTER + 44, ...heads), 160, 320),
  }
  return { columns: [head, ...columns], width: columns.at(-1)?.width ?? 96 }
}
