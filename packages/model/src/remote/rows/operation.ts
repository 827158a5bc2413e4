import type { RemoteRow } from './nodes.ts'

/** Where rows go. */
export interface Target<T> {
  parent: RemoteRow<T> | null
  /** For top rows: the id of the group that they were put in. */
  group?: string
  /** The row that they were put after. While it is still in that list, it takes precedence over `row`. */
  after?: RemoteRow<T>
  /** The position, counted among the list's rows before the operation. */
  row: number
  /** Whether the position is among sorted, filtered or grouped rows, and so means nothing to the source. */
  isArranged?: boolean
}

interface Progress {
  /** Whether it has been sent to the source, so that a received edit of the same target may be its echo. */
  isSent?: boolean
  /** Whether its target's confirmed data has been updated since it was sent, so that accepting it changes nothing. */
  isCovered?: boolean
}

export interface SetOperation<T> extends Progress {
  type: 'set'
  rows: readonly [RemoteRow<T>]
  /** The column's id. */
  column: string
  field: string
  value: unknown
  previous: unknown
}

export interface PlaceOperation<T> extends Progress {
  type: 'insert' | 'move'
  rows: readonly RemoteRow<T>[]
  target: Target<T>
  /** For an insert: the items as they were when it was made. */
  items?: readonly T[]
  /** Whether it only moves top rows between groups. The server is sent just the `set`s that come with it. */
  isLocal?: boolean
}

export interface RemoveOperation<T> extends Progress {
  type: 'remove'
  rows: readonly RemoteRow<T>[]
}

/** Updates an operation to refer to the nodes that its rows have been merged into. */
export function followMerges<T>(operation: Operation<T>): void {
  const current = (row: RemoteRow<T>): RemoteRow<T> => (row.mergedInto ? current(row.mergedInto) : row)
  if (operation.rows.some(({ mergedInto }) => mergedInto))
    Object.assign(operation, { rows: [...new Set(operation.rows.map(current))] })
  if (!('target' in operation)) return
  const { target } = operation
  target.parent &&= current(target.parent)
  target.after &&= current(target.after)
}

/** The row that an operation puts rows under, if any. */
export function parentOf<T>(operation: Operation<T>): RemoteRow<T> | null {
  return 'target' in operation ? operation.target.parent : null
}

export function insertedBy<T>(operations: readonly Operation<T>[]): RemoteRow<T>[] {
  return operations.flatMap(({ type, rows }) => (type === 'insert' ? rows : []))
}

/** All the rows that an operation names. */
export function rowsNamedBy<T>(operation: Operation<T>): RemoteRow<T>[] {
  const others = 'target' in operation ? [operation.target.parent, operation.target.after] : []
  return [...operation.rows, ...others.filter((row) => row != null)]
}

/** An edit that names nodes and neighbours in place of ids and positions, so that it outlasts new pages and new ids. */
export type Operation<T> = SetOperation<T> | PlaceOperation<T> | RemoveOperation<T>
