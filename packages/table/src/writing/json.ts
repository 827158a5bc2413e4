import type { ItemModel } from 'rowan-grid/model'
import { editValue, isBlank } from '#model'
import { exportCell } from './cell.ts'
import { flatHeader } from './columns.ts'
import type { Outline } from './outline.ts'

const VERSION = 1

/** `{ version, columns, data }`, which are the options of a `TreeModel`. Written flat, since a tree may be deep. */
export function* jsonParts<N>({ model, columns, rows }: Outline<N>): Generator<string> {
  const ids = new Set(columns.map(({ id }) => id))
  let spare = 'children_'
  while (ids.has(spare)) spare += '_'
  const described = columns.map((column) => ({
    field: column.id === 'children' ? spare : column.id,
    header: flatHeader(column),
    path: column.path.length > 1 ? column.path.map(({ text }) => text) : undefined,
    type: model.headerData(column.index, 'type'),
  }))
  const keys = described.map(({ field }) => JSON.stringify(field))
  yield `{"version":${VERSION},\n"columns":[\n${described.map((column) => JSON.stringify(column)).join(',\n')}],\n"data":[`
  for (const [row, { node, depth }] of rows.entries()) {
    const members = columns.map(
      ({ index }, column) => `${keys[column]}:${JSON.stringify(jsonValue(model, node, index))}`,
    )
    const next = rows[row + 1]
    if (next && next.depth > depth) yield `\n{${[...members, '"children":['].join(',')}`
    else yield `\n{${members.join(',')}}${']}'.repeat(depth - (next?.depth ?? 0))}${next ? ',' : ''}`
  }
  yield ']}\n'
}

/** A program wants a choice's value rather than its label. */
function jsonValue<N>(model: ItemModel<N>, node: N, column: number): string | number | boolean | null {
  const { type, value } = exportCell(model, node, column)
  if (type !== 'text') return value
  const raw = editValue(model, node, column)
  if (model.headerData(column, 'type') === 'choice' && !isBlank(raw) && typeof raw !== 'object') return raw as string
  return value === '' ? null : value
}
