import type { GridView } from 'rowan-grid'
import type { GuideItem, GuideItemModel } from 'rowan-grid/pivot'
import { PAYLOAD } from '#pivot'
import { headedColumns } from '#react'

/** The payload indexes of the columns in sight, in the order shown. */
export function shownColumns(guide: GuideItemModel, view: GridView): number[] {
  const hidden = new Set(view.hidden)
  return headedColumns(guide, new Set(view.collapsed))
    .filter((column) => hidden.size === 0 || !hidden.has(guide.columnId(column)))
    .map((column) => column - 1)
}

export function columnItem(guide: GuideItemModel, index: number): GuideItem {
  return guide.orthogonal?.itemAt(index) as GuideItem
}

/** The payload index of the column with this id; -1 for the head, or for a column that has gone. */
export function columnIndex(guide: GuideItemModel, id: string): number {
  const item = guide.orthogonal?.find(id)
  return item ? item.model.indexOf(item) : -1
}

export function measureAt(guide: GuideItemModel, index: number): number {
  return columnItem(guide, index).measure() ?? 0
}

/** The member that a column stands for, whatever its measure; `null` where there are only measures. */
export function memberAt(guide: GuideItemModel, index: number): GuideItem | null {
  const item = columnItem(guide, index)
  return item.measure() === undefined ? item : item.parent()
}

/** A cell's number with show-as and what-if applied, also where a hidden subtotal leaves the cell blank. */
export function amountAt(row: GuideItem, index: number): number | null {
  return row[PAYLOAD].shown(index)
}

function ancestorsOf(items: readonly (GuideItem | null)[]): Set<GuideItem | null> {
  const found = new Set<GuideItem | null>()
  for (const item of items)
    for (let above = item?.parent(); above && !found.has(above); above = above.parent()) found.add(above)
  return found
}

/** Leaves out each row that is a subtotal of another, so that nothing counts twice. */
export function innermostRows(rows: readonly GuideItem[]): GuideItem[] {
  const subtotals = ancestorsOf(rows)
  return rows.filter((row) => !subtotals.has(row))
}

export function innermostColumns(guide: GuideItemModel, indexes: readonly number[]): number[] {
  const subtotals = ancestorsOf(indexes.map((index) => memberAt(guide, index)))
  return indexes.filter((index) => !subtotals.has(memberAt(guide, index)))
}

/** The selected rectangle. `columns` are payload indexes, without the head. */
export interface Selection {
  rows: readonly GuideItem[]
  columns: readonly number[]
}

export const NOTHING: Selection = { rows: [], columns: [] }
