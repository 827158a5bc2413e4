import { parseBoolean } from '../text/boolean.ts'
import type { ReadableModel } from './readable-model.ts'

/** A cell's raw value: its `edit` role, else its text. */
export function editValue<N>(model: ReadableModel<N>, node: N, column: number): unknown {
  const value = model.data(node, column, 'edit')
  return value === undefined ? model.data(node, column, 'display') : value
}

/** What a cell sorts by: its `sort` role, else its raw value. */
export function sortValue<N>(model: ReadableModel<N>, node: N, column: number): unknown {
  const value = model.data(node, column, 'sort')
  return value === undefined ? editValue(model, node, column) : value
}

export function displayText<N>(model: ReadableModel<N>, node: N, column: number): string {
  return String(model.data(node, column, 'display') ?? '')
}

export function columnIds<N>(model: ReadableModel<N>): string[] {
  return Array.from({ length: model.columnCount() }, (_, column) => model.columnId(column))
}

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || value === '' || Number.isNaN(value)
}

/**
 * Reads a value of a boolean column, where databases also give `0`, `'1'` or `'false'`. Returns `undefined` if it is
 * neither true nor false.
 */
export function truthOf(value: unknown): boolean | undefined {
  if (typeof value === 'string') return parseBoolean(value)
  return isBlank(value) ? undefined : Boolean(value)
}

/** The end of a message about an unknown column. */
export function noSuchColumn(ids: readonly string[]): string {
  return `there is no such column. The columns are: ${ids.slice(0, 20).join(', ')}${ids.length > 20 ? ', …' : ''}.`
}
