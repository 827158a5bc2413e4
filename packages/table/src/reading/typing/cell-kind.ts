import { parseBoolean, parseDate, parseNumber } from '#model'
import type { FieldType } from '../../table/column.ts'
import type { Cell } from '../grid.ts'

const MISSING =
  /^(?:n\/?a|n\.a\.|null|nil|none|na[nt]|<na>|undefined|\\N|\p{Sc}? *[-–—]+|\?|\.+|…|#(?:N\/A|NV|[A-Z]+(?:\/0)?[!?]))$/iu

/** Whether this is a way to write "no value". It counts as one only among numbers, dates or booleans. */
export function isMissing(cell: Cell): boolean {
  return typeof cell === 'string' && cell.length < 12 && MISSING.test(cell)
}

/** `true` and `false` in any case. `Yes` and `N` are labels, and stay as they are written. */
export function strictBoolean(cell: Cell): boolean | undefined {
  if (typeof cell === 'boolean') return cell
  return typeof cell === 'string' && cell.length > 3 ? parseBoolean(cell) : undefined
}

/** What a cell could be, judged alone. `undefined` when it is empty or missing. */
export function kindOf(cell: Cell): FieldType | undefined {
  if (typeof cell !== 'string') return typeof cell === 'number' ? 'number' : 'boolean'
  if (cell === '' || isMissing(cell)) return undefined
  if (!/[\d０-９]/.test(cell)) return strictBoolean(cell) === undefined ? 'text' : 'boolean'
  if ((parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== undefined) return 'number'
  return (parseDate(cell, 'dmy') ?? parseDate(cell, 'mdy')) ? 'date' : 'text'
}
