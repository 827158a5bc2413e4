import type { RemoteRow } from './nodes.ts'

/** Where rows go. */
export interface Target<T> {
  parent: RemoteRow<T> | null
  /** For top rows: the id of the group that they were put in. */
  group?: string
  /** The row that they were put after. It counts ahead of `row`, while it is in that list. */
  after?: RemoteRow<T>
  /** Counts the list's rows before the operation. */
  row: number
  /** The position is one among sorted, filtered or grouped rows, which means nothing to the source. */
  isArranged?: boolean
}

interface Progress {
  /** It has gone to the source, so news of its target may be its echo. */
  isSent?: boolean
  /** The confirmed data has had newer word of its target since it was sent, so accepting it changes nothing. */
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
  /** For an insert: the items as they were then. */
  items?: readonly T[]
  /** It only moves top rows between groups. The server hears of that through the `set`s that come with it. */
  isLocal?: boolean
}

export interface RemoveOperation<T> extends Progress {
  type: 'remove'
  rows: readonly RemoteRow<T>[]
}

/** Makes an operation name the nodes that its rows have been merged into. */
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
