import type { ValueFormat } from '../spec/spec.ts'

/** A payload entry. */
export type Amount = number | null

/** What has been written to a cell. */
export interface Written {
  value: Amount
  /** Roles other than the value, which override the guide's own. */
  roles?: Map<string, unknown>
  /** The value to restore. `null` for none even if the row is backed up, as after `setColumn`. */
  backup?: { value: Amount } | null
  /** In a cube: how much the subtotals above the cell have been moved on its behalf. */
  carried?: number
}

/** How an entry reads. */
export interface NumberStyle extends ValueFormat {
  /** The number is a clock time in milliseconds. */
  date?: boolean
}

/** Where one item's values come from and where writes to them go: an array of its own, or a cube. */
export interface Payload {
  length: number
  /** The length before a backup was taken, while there is one. */
  backedUp: number | undefined
  /** The value before any write. */
  base(index: number): Amount
  written(index: number): Written | undefined
  write(index: number, cell: Written): void
  /** The entries that are not blank and their indexes, where they can be had without a scan. */
  filled?(): [values: number[], indexes: number[]] | undefined
  /** Whether a backup of a whole row or column covers this entry. */
  covered(index: number): boolean
  /** What the entry shows, which for a cube may be a share or a rank. */
  shown(index: number): Amount
  /** The measure whose statistics the entry counts towards, and is judged by; -1 for a subtotal. */
  series(index: number): number
  style(index: number): NumberStyle
  /** The value that the facts give, where the entry now differs from it. */
  replaced(index: number): { value: Amount } | undefined
  /** Tells the views that these entries changed. */
  announce(indexes: readonly number[]): void
  /** Changes whenever any shown value might have. */
  readonly revision: number
}

/** The key under which an item keeps its payload, out of the public API. */
export const PAYLOAD: unique symbol = Symbol('payload')

export function toAmount(value: unknown): Amount {
  if (value === null || value === undefined || Number.isNaN(value)) return null
  if (typeof value !== 'number') throw new TypeError(`A payload holds numbers and null, not ${JSON.stringify(value)}.`)
  return value
}

export function amountAt(payload: Payload, index: number): Amount {
  const written = payload.written(index)
  return written ? written.value : payload.base(index)
}

/** The cell as it stands. A row's backup is only a flag until one of its cells is touched, so rows stay sparse. */
export function cellAt(payload: Payload, index: number): Written {
  const cell = payload.written(index) ?? { value: payload.base(index) }
  return cell.backup === undefined && payload.covered(index) ? { ...cell, backup: { value: cell.value } } : cell
}

function checkIndex(index: number): void {
  if (!Number.isInteger(index) || index < 0)
    throw new RangeError(`A payload index must be a whole number, 0 or more, not ${index}.`)
}

/** Changes one cell without announcing it. */
export function update(payload: Payload, index: number, change: (cell: Written) => Written): void {
  checkIndex(index)
  if (index >= payload.length) payload.length = index + 1
  payload.write(index, change(cellAt(payload, index)))
}

export function withBackup(cell: Written): Written {
  return cell.backup ? cell : { ...cell, backup: { value: cell.value } }
}

export function restored(cell: Written): Written {
  return { ...cell, value: cell.backup ? cell.backup.value : cell.value, backup: undefined }
}

export function isValueRole(role: string | undefined): boolean {
  return role === undefined || role === 'edit'
}

export function withRole(cell: Written, value: unknown, role: string | undefined): Written {
  if (isValueRole(role)) return { ...cell, value: toAmount(value) }
  return { ...cell, roles: new Map(cell.roles).set(role as string, value) }
}
