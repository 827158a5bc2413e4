import type { Edit } from 'rowan-grid/model'
import { type Column, SourceError } from '#database'
import type { SqlRowsOptions } from '../table/options.ts'

const STRUCTURE_EDITS = { insert: 'added', remove: 'removed', move: 'moved' }

export interface Permissions {
  writable: readonly string[]
  allow: readonly (keyof typeof STRUCTURE_EDITS)[]
}

/** What a source's options let `save` do. Throws where they contradict each other. */
export function permissionsOf(options: SqlRowsOptions): Permissions {
  const { id = 'id', parentId, transaction, writable = [], allow = [], dialect } = options
  const unknown = allow.find((type) => !Object.hasOwn(STRUCTURE_EDITS, type))
  if (unknown !== undefined)
    throw new RangeError(`sqlRows's "allow" takes 'insert', 'remove' and 'move', not "${unknown}".`)
  if (allow.includes('move') && parentId === undefined)
    throw new RangeError(`sqlRows needs "parentId" to allow 'move'.`)
  if (!transaction) return { writable: [], allow: [] }
  if (dialect === 'trino') throw new RangeError('sqlRows cannot write to Trino. Leave out "transaction".')
  return { writable: writable.filter((field) => field !== id), allow }
}

export function expectAllowed(edits: readonly Edit[], { writable, allow }: Permissions): void {
  for (const edit of edits) {
    if (edit.type === 'set' && !writable.includes(edit.column))
      throw new SourceError('denied', `"${edit.column}" cannot be changed.`)
    if (edit.type !== 'set' && !allow.includes(edit.type))
      throw new SourceError('denied', `Rows cannot be ${STRUCTURE_EDITS[edit.type]} here.`)
  }
}

/** The columns for which a fixed filter leaves one value only, such as a tenant's. */
export function pinnedValues({ filters = [] }: SqlRowsOptions, columns: readonly Column[]): Map<Column, unknown> {
  const pinned = new Map<Column, unknown>()
  for (const filter of filters) {
    const column = columns.find(({ name }) => name === filter.field)
    if (column && filter.in?.length === 1) pinned.set(column, filter.in[0])
  }
  return pinned
}
