import type { ItemModel } from 'rowan-grid/model'
import { displayText, editValue, isBlank } from '#model'
import { isIsoDate, isoDates } from '../table/iso-date.ts'

/** A cell as a file holds it. A date is ISO text. */
export type ExportCell =
  { type: 'number'; value: number } | { type: 'boolean'; value: boolean } | { type: 'text' | 'date'; value: string }

/** Numbers, dates and booleans are taken raw, and everything else as people read it. Blank is empty text. */
export function exportCell<N>(model: ItemModel<N>, node: N, column: number): ExportCell {
  const type = model.data(node, column, 'type') ?? model.headerData(column, 'type')
  if (type !== 'text' && type !== 'choice') {
    const edit = editValue(model, node, column)
    // A box is drawn unchecked for a blank too, so in a typed column only a tick is proof of a value.
    const checked = isBlank(edit) ? model.data(node, column, 'checked') : undefined
    const value = checked || (checked === false && !type) ? checked : edit
    if (type === 'date' || value instanceof Date) {
      const date = dateText(value)
      if (date) return { type: 'date', value: date }
    } else if (typeof value === 'boolean') {
      return { type: 'boolean', value }
    } else if (typeof value === 'number' && Number.isFinite(value)) {
      // Adding zero turns minus zero into zero.
      return { type: 'number', value: value + 0 }
    } else if (typeof value === 'bigint') {
      const isSafe = Number.isSafeInteger(Number(value))
      return isSafe ? { type: 'number', value: Number(value) } : { type: 'text', value: String(value) }
    }
  }
  return { type: 'text', value: displayText(model, node, column) }
}

function dateText(value: unknown): string | undefined {
  const date = typeof value === 'number' ? new Date(value) : value
  const text = date instanceof Date && !Number.isNaN(date.getTime()) ? isoDates([date])[0] : date
  return isIsoDate(text) ? text : undefined
}

/** Whether a cell's text belongs at the end of its column. */
export function isEndAligned<N>(model: ItemModel<N>, node: N, column: number): boolean {
  const align = model.data(node, column, 'align') ?? model.headerData(column, 'align')
  return align ? align === 'end' : column > 0 && exportCell(model, node, column).type === 'number'
}
