import type { Choice, ColumnType, InputRules, ItemModel } from 'rowan-grid/model'
import { type DateOrder, displayText, editValue, fold, isBlank, parseBoolean, parseDate, parseNumber } from '#model'
import type { Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import { remembering } from '../grid/same.ts'

/** What a cell holds and what its editor offers. */
export interface CellKind extends InputRules {
  type: ColumnType
}

export type Reading = { value: unknown; error?: undefined } | { error: string }

export function kindOf(model: ItemModel<GridNode>, node: GridNode, column: number): CellKind {
  let type = model.data(node, column, 'type') ?? model.headerData(column, 'type')
  if (!type) {
    const value = editValue(model, node, column)
    const checkbox = typeof value === 'boolean' || model.data(node, column, 'checked') !== undefined
    type = checkbox ? 'boolean' : typeof value === 'number' ? 'number' : value instanceof Date ? 'date' : 'text'
  }
  return { ...(model.data(node, column, 'input') ?? model.headerData(column, 'input')), type }
}

export function choiceOf(choice: Choice): { value: string | number; label: string } {
  return typeof choice === 'object' ? choice : { value: choice, label: String(choice) }
}

/** The label of the first choice that starts with what was typed. */
export function choiceStarting({ choices }: CellKind, typed: string): string | undefined {
  return choices?.map(choiceOf).find(({ label }) => fold(label).startsWith(fold(typed)))?.label
}

/** How a locale writes numbers and dates. */
export const habitsOf = remembering((locale: string): { decimal: '.' | ','; order: DateOrder } => {
  const mark = new Intl.NumberFormat(locale).formatToParts(0.5).find(({ type }) => type === 'decimal')?.value
  const first = new Intl.DateTimeFormat(locale).formatToParts(0).find(({ type }) => type !== 'literal')?.type
  return { decimal: mark === ',' ? ',' : '.', order: first === 'month' ? 'mdy' : first === 'year' ? 'ymd' : 'dmy' }
})

function isoText(date: Date): string {
  if (Number.isNaN(date.getTime())) return ''
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000)
  return local.toISOString().replace(/(T00:00)?(:00)?\.\d+Z$/, '')
}

export function numberText(value: number, locale: string): string {
  return String(value).replace('.', habitsOf(locale).decimal)
}

/** A cell as an editor and the clipboard hold it: text from which `readCell` gets the same value. */
export function cellText({ source, props }: Grid, node: GridNode, column: number, kind: CellKind): string {
  const value = editValue(source, node, column)
  if (isBlank(value)) return ''
  if (kind.type === 'date' && (value instanceof Date || typeof value === 'number')) return isoText(new Date(value))
  if (kind.type === 'choice')
    return kind.choices?.map(choiceOf).find((choice) => choice.value === value)?.label ?? String(value)
  if (typeof value === 'number') return numberText(value, props.locale)
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE'
  return typeof value === 'object' ? displayText(source, node, column) : String(value)
}

/** The value that typed or pasted text stands for in a cell of this kind. */
export function readCell({ labels, props }: Grid, text: string, { type, choices }: CellKind): Reading {
  if (type === 'text') return { value: text }
  const trimmed = text.trim()
  if (trimmed === '') return { value: null }
  const or = (value: unknown, error: string): Reading => (value === undefined ? { error } : { value })
  const { decimal, order } = habitsOf(props.locale)
  if (type === 'date') return or(parseDate(trimmed, order), labels.notDate)
  if (type === 'boolean') return or(parseBoolean(trimmed), labels.notBoolean)
  if (type !== 'choice')
    return or(parseNumber(trimmed, decimal) ?? parseNumber(trimmed, decimal === '.' ? ',' : '.'), labels.notNumber)
  if (!choices) return { value: text }
  const options = choices.map(choiceOf)
  const match =
    options.find(({ label }) => label === text) ??
    options.find(({ label, value }) => [label, String(value)].some((name) => fold(name) === fold(trimmed)))
  return or(match?.value, labels.notChoice)
}
