import type { ItemModel } from 'rowan-grid/model'
import {
  displayText,
  editValue,
  holdsDays,
  isBlank,
  isoOfTime,
  numberOf,
  numberOrDigits,
  plainDigits,
  timeOf,
  truthOf,
  unwrapped,
} from '#model'
import { isIsoDate } from '../table/iso-date.ts'

/** A cell as a file holds it. A date is ISO text. */
export type ExportCell =
  { type: 'number'; value: number } | { type: 'boolean'; value: boolean } | { type: 'text' | 'date'; value: string }

/** Numbers, dates and booleans are taken raw, and everything else as people read it. Blank is empty text. */
export function exportCell<N>(model: ItemModel<N>, node: N, column: number): ExportCell {
  const type = model.data(node, column, 'type') ?? model.headerData(column, 'type')
  if (type !== 'text' && type !== 'choice') {
    const edit = editValue(model, node, column)
    // A box is drawn unchecked for a blank too, so in a typed column only a checked box shows that there is a value.
    const checked = isBlank(edit) ? model.data(node, column, 'checked') : undefined
    const value = checked || (checked === false && !type) ? checked : edit
    const cell = isBlank(value) ? undefined : typedCell(value, type, () => holdsDays(model, column))
    if (cell) return cell
  }
  return { type: 'text', value: displayText(model, node, column) }
}

export function typedCell(
  value: unknown,
  type: string | undefined,
  isAmongDays: () => boolean,
): ExportCell | undefined {
  if (type === 'date' || value instanceof Date) {
    const plain = unwrapped(value)
    const time = typeof plain === 'string' ? Number.NaN : timeOf(plain)
    const text = Number.isNaN(time) ? plain : isoOfTime(time, isAmongDays())
    return isIsoDate(text) ? { type: 'date', value: text } : undefined
  }
  if (typeof value === 'boolean') return { type: 'boolean', value }
  // Adding zero turns minus zero into zero.
  if (typeof value === 'number') return Number.isFinite(value) ? { type: 'number', value: value + 0 } : undefined
  if (type === 'boolean' && typeof value === 'string') {
    const truth = truthOf(value)
    return truth === undefined ? undefined : { type: 'boolean', value: truth }
  }
  if (typeof value !== 'bigint' && type !== 'number' && type !== 'rating') return undefined
  const number = numberOf(value)
  if (typeof number === 'number' && !Number.isFinite(number)) return undefined
  // A number that a double would round is written as its digits.
  const exact = numberOrDigits(plainDigits(unwrapped(value) as string))
  return typeof exact === 'number' ? { type: 'number', value: exact } : { type: 'text', value: exact }
}

/** Whether a cell's text belongs at the end of its column. */
export function isEndAligned<N>(model: ItemModel<N>, node: N, column: number): boolean {
  const align = model.data(node, column, 'align') ?? model.headerData(column, 'align')
  return align ? align === 'end' : column > 0 && exportCell(model, node, column).type === 'number'
}
