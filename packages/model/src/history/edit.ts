import type { Id } from '../base/id.ts'

/** A change to the data, in the terms that a server needs. `column` is a column's id; a `null` parent is the top. */
export type Edit<T = unknown> =
  | { type: 'set'; id: Id; column: string; value: unknown; previous: unknown }
  /** `row` counts the target's children before the move, as in `moveRows`. */
  | { type: 'move'; ids: Id[]; parentId: Id | null; row: number }
  | { type: 'insert'; parentId: Id | null; row: number; items: T[] }
  | { type: 'remove'; ids: Id[] }

/** What `receive` takes: an `Edit`, or a `set` without its `previous` value. */
export type ReceivedEdit<T> = Edit<T> | { type: 'set'; id: Id; column: string; value: unknown }
