import { quoted } from '../../table/quoted.ts'
import type { TableNote } from '../../table/read-options.ts'

type JsonObject = Record<string, unknown>

const DEEPEST_WRAPPER = 3
// Lists that describe the rows, and may well be longer than them.
const DESCRIPTIONS = new Set(['columns', 'fields'])

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The rows of a JSON document, in whichever of the usual shapes it has them. */
export function findRecords(json: unknown, notes: TableNote[]): unknown[] {
  if (Array.isArray(json)) return json
  if (!isObject(json)) return [json]
  const values = Object.values(json)
  const byColumn = rowsOfColumns(json)
  if (byColumn) return byColumn
  const list = longestList(json)
  if (list) {
    const { columns } = json
    const headed = Array.isArray(list.rows[0]) && Array.isArray(columns) && !columns.some(isObject)
    const rest = Object.keys(json).filter((key) => key !== list.path[0] && !(headed && key === 'columns'))
    if (rest.length > 0 || list.path.length > 1) {
      const message = `The rows are those under ${quoted(list.path.join('.'))}. The rest of the file was left out.`
      notes.push({ kind: 'skip', message })
    }
    return headed ? [columns as unknown].concat(list.rows) : list.rows
  }
  if (values.length > 1 && values.every(isObject)) {
    notes.push({ kind: 'guess', message: 'Each entry of the object was read as a row, with its name as "key".' })
    return Object.entries(json).map(([key, row]) =>
      'key' in (row as object) ? { key, row } : { key, ...(row as object) },
    )
  }
  return [json]
}

/** For an object of columns, each a list of plain values or, as pandas writes it, an object by row number. */
function rowsOfColumns(json: JsonObject): JsonObject[] | undefined {
  const columns = Object.entries(json)
  const first = columns[0]?.[1]
  if (typeof first !== 'object' || first === null) return undefined
  const rows = Object.keys(first)
  const isColumn = (cells: unknown): boolean =>
    typeof cells === 'object' &&
    cells !== null &&
    Object.keys(cells).length === rows.length &&
    rows.every((row) => Object.hasOwn(cells, row)) &&
    Object.values(cells).every((cell) => cell === null || typeof cell !== 'object')
  const isNumbered = Array.isArray(first) || rows.every((row, index) => row === String(index))
  if (!isNumbered || !columns.every(([, cells]) => isColumn(cells))) return undefined
  return rows.map((row) => Object.fromEntries(columns.map(([name, cells]) => [name, (cells as JsonObject)[row]])))
}

/** The longest list of objects or of lists near the top, as an API wraps its answer. */
function longestList(json: JsonObject): { path: string[]; rows: unknown[] } | undefined {
  let best: { path: string[]; rows: unknown[] } | undefined
  const queue = [{ path: [] as string[], object: json }]
  for (const { path, object } of queue) {
    for (const [key, value] of Object.entries(object)) {
      if (isObject(value) && path.length < DEEPEST_WRAPPER) queue.push({ path: [...path, key], object: value })
      const isRows = Array.isArray(value) && typeof value[0] === 'object' && !DESCRIPTIONS.has(key)
      if (isRows && value.length > (best?.rows.length ?? 0)) best = { path: [...path, key], rows: value }
    }
  }
  return best
}
