import { formatOutline, parseOutline, TreeModel } from 'rowan-grid'
import type { Outline, OutlineDocument } from './outline.ts'

function headersOf(outline: Outline): unknown[] {
  return Array.from({ length: outline.columnCount() }, (_, column) => outline.headerData(column, 'display'))
}

/** What a text file cannot hold of this outline, found by reading that text back. */
export function textLosses({ outline, view }: OutlineDocument): string[] {
  const reread = new TreeModel(parseOutline(formatOutline(outline))) as unknown as Outline
  const losses = new Set<string>()
  const [headers, keptHeaders] = [headersOf(outline), headersOf(reread)]
  if (headers.some((header, column) => column < keptHeaders.length && header !== keptHeaders[column]))
    losses.add('the names of the columns')
  if (keptHeaders.length < headers.length) losses.add('empty columns')
  if (view?.order?.length || view?.hidden?.length) losses.add('moved and hidden columns')

  const fields = new Set<unknown>(['id', 'children', ...outline.columns.map(({ field }) => field)])
  const items = outline.toData() as Record<string, unknown>[]
  for (const queue = [...items]; queue.length > 0; ) {
    const item = queue.pop() as Record<string, unknown>
    for (const child of Array.isArray(item.children) ? item.children : []) queue.push(child)
    for (const [field, value] of Object.entries(item)) {
      if (field === 'id' || field === 'children' || value === null || value === undefined) continue
      if (!fields.has(field)) losses.add('fields that have no column')
      else if (typeof value !== 'string') losses.add('the types of values')
      else if (/[\t\r\n]/.test(value)) losses.add('line breaks or tabs in cells')
    }
  }
  return [...losses]
}
