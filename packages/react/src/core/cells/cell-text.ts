import type { Choice, ColumnType, InputRules, ItemModel } from 'rowan-grid/model'
import {
  clockOf,
  type DateOrder,
  displayText,
  editValue,
  formatTokens,
  holdsDays,
  isBlank,
  isoText,
  type NumberKind,
  numberKindAt,
  numberOf,
  plainDigits,
  timeOf,
  truthOf,
  unwrapped,
} from '#model'
import { memoizeLast } from '../../ui/same.ts'
import type { Grid } from '../contract/grid.ts'
import type { GridNode } from '../contract/rows.ts'

/** The type of a cell's value, and the options that its editor needs. */
export interface CellKind extends InputRules {
  type: ColumnType
  numberKind?: NumberKind
  /** With `scaled`, the value 0.07 shows as 7% and is typed as 7. With `unit`, the value 7 shows as 7%. */
  percent?: 'scaled' | 'unit'
}

export function kindOf(model: ItemModel<GridNode>, node: GridNode, column: number): CellKind {
  let type = model.data(node, column, 'type') ?? model.headerData(column, 'type')
  if (!type) {
    const value = editValue(model, node, column)
    const checkbox = typeof value === 'boolean' || model.data(node, column, 'checked') !== undefined
    const isNumber = typeof value === 'number' || typeof value === 'bigint'
    type = checkbox ? 'boolean' : isNumber ? 'number' : value instanceof Date ? 'date' : 'text'
  }
  const kind = { ...(model.data(node, column, 'input') ?? model.headerData(column, 'input')), type }
  if (type !== 'number') return kind
  const code = model.data(node, column, 'formatCode') ?? model.headerData(column, 'formatCode') ?? ''
  const percent = code.includes('%') ? (formatTokens(code).includes('%') ? 'scaled' : 'unit') : undefined
  return { ...kind, numberKind: numberKindAt(model, node, column), percent }
}

export function choiceOf(choice: Choice): { value: string | number; label: string } {
  return typeof choice === 'object' ? choice : { value: choice, label: String(choice) }
}

/** How a locale writes numbers and dates. */
export const localeFormatsOf = memoizeLast((locale: string): { decimal: '.' | ','; order: DateOrder } => {
  const mark = new Intl.NumberFormat(locale).formatToParts(0.5).find(({ type }) => type === 'decimal')?.value
  const first = new Intl.DateTimeFormat(locale).formatToParts(0).find(({ type }) => type !== 'literal')?.type
  return { decimal: mark === ',' ? ',' : '.', order: first === 'month' ? 'mdy' : first === 'year' ? 'ymd' : 'dmy' }
})

/**
 * Returns the cell's kind as the clipboard needs it, where a number without a percent sign is never read as a
 * percentage.
 */
export function unscaled(kind: CellKind): CellKind {
  return kind.percent === 'scaled' ? { ...kind, percent: undefined } : kind
}

export function numberText(value: number | bigint | string, locale: string, kind?: CellKind): string {
  const isScaled = kind?.percent === 'scaled' && Number.isFinite(Number(value))
  return (isScaled ? `${plainDigits(value, 2)}%` : String(value)).replace('.', localeFormatsOf(locale).decimal)
}

/** Whether the cell's value is a number, whatever its column's type. */
export function isNumberIn({ type }: CellKind, value: unknown): boolean {
  if (typeof value === 'number' || typeof value === 'bigint') return type !== 'date'
  return (type === 'number' || type === 'rating') && !Number.isNaN(numberOf(value))
}

/** Returns a cell's text for an editor or the clipboard. `readCell` turns this text back into the same value. */
export function cellText(
  { model, props }: Grid,
  node: GridNode,
  column: number,
  kind: CellKind,
  value: unknown = editValue(model, node, column),
): string {
  if (isBlank(value)) return ''
  if (kind.type === 'choice')
    return kind.choices?.map(choiceOf).find((choice) => choice.value === value)?.label ?? String(value)
  const truth = kind.type === 'boolean' || typeof value === 'boolean' ? truthOf(value) : undefined
  if (truth !== undefined) return truth ? 'TRUE' : 'FALSE'
  const time = kind.type === 'date' ? timeOf(value) : Number.NaN
  if (!Number.isNaN(time)) {
    const plain = unwrapped(value)
    return typeof plain === 'string'
      ? plain
      : isoText(clockOf(time, holdsDays(model, column))).replace(/(T.{5}):00$/, '$1')
  }
  if (isNumberIn(kind, value))
    return numberText(unwrapped(value) as number | bigint | string, props.locale, kind).trim()
  return typeof value === 'object' ? displayText(model, node, column) : String(value)
}
