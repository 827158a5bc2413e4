import { decodeText, parseJson } from '../text/index.ts'
import { inferColumns } from '../tree/columns/columns.ts'
import { assertArray } from '../tree/items/errors.ts'
import { describe, isPlain } from '../tree/items/fields.ts'
import type { Column } from '../tree/items/options.ts'
import { checkItems, nestedShape, Walk } from '../tree/items/shape.ts'

type JsonItem = Record<string, unknown>

/**
 * Reads nested data from JSON: a list of items with nested `children`, a single top item, or `{ data, columns }` as
 * saved from a model (`version`, if given, is 1). Columns are inferred where the file has none.
 */
export function parseJsonTree(input: string | Uint8Array | ArrayBuffer): {
  data: JsonItem[]
  columns: Column<JsonItem>[]
} {
  const file = parseJson(decodeText(input))
  if (!Array.isArray(file) && !isPlain(file))
    throw new TypeError(`A JSON tree must be a list of objects, or one object, but this is ${describe(file)}.`)
  const wrapper = isPlain(file) && Array.isArray(file.data) && !('children' in file) ? file : undefined
  const data = (wrapper?.data ?? (Array.isArray(file) ? file : [file])) as JsonItem[]
  if (wrapper?.columns !== undefined && (wrapper.version ?? 1) !== 1)
    throw new Error(`This JSON tree is of version ${JSON.stringify(wrapper.version)}, and only version 1 is known.`)

  const shape = nestedShape(data, () => ({}))
  checkItems(shape, data, Infinity)
  const items: JsonItem[] = []
  for (const walk = new Walk(data); walk.next(); walk.enter(shape.children(walk.entry))) items.push(walk.entry)
  if (items.some(Array.isArray)) throw new TypeError('Each row of a JSON tree must be an object, but one is a list.')
  const saved = wrapper?.columns === undefined ? undefined : savedColumns(wrapper.columns)
  // Without a column there would be nowhere to type.
  if (data.length === 0 && !saved?.length) return { data, columns: [{ field: 'title' }] }
  if (saved) return { data, columns: saved }

  const columns = inferColumns(items, ['children']) as Column<JsonItem>[]
  if (columns.length === 0)
    throw new Error('This JSON has no text, numbers or dates in its rows. Child rows belong in a "children" list.')
  return { data, columns: columns.length > 1 ? columns.filter(({ field }) => field !== 'id') : columns }
}

function savedColumns(columns: unknown): Column<JsonItem>[] {
  assertArray(columns, 'The "columns" of a JSON tree')
  return (columns as unknown[]).flatMap((column, index) => {
    if (isPlain(column) && typeof (column.field ?? column.formula) === 'string')
      return [column as unknown as Column<JsonItem>]
    // JSON cannot hold the function of a computed column.
    if (isPlain(column) && typeof column.id === 'string') return []
    throw new TypeError(`Column ${index} of the JSON tree needs a "field".`)
  })
}
