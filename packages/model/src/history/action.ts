import type { Id } from '../base/id.ts'
import type { Edit } from './edit.ts'

/** One write that a model has already made, with the means to revert it. Only `undo` and `redo` are required. */
export interface Action {
  /** Reverts the write, and emits the resulting changes. */
  undo(): void
  /** Makes the write again, after `undo`. */
  redo(): void
  /** Returns the edits that the action has just made by being done or, when `undone` is true, by being undone. */
  edits?(undone: boolean): Edit[]
  /**
   * The ids of the rows that it inserts. They are needed to mark those rows as pending, as an `insert` edit has no ids.
   */
  readonly insertedIds?: readonly Id[]
  /** Whether it can be undone or redone as things stand. One that cannot is dropped. */
  isPossible?(): boolean
  /** Keys that identify what it changes, for `reliesOn`. The model chooses them. */
  readonly subjects?: readonly unknown[]
  /**
   * Whether it depends on actions with these `subjects`. If so, or without this method, it is undone and redone around
   * their rollback when their save is refused.
   */
  reliesOn?(subjects: ReadonlySet<unknown>): boolean
  /** Called with `pending` when a save of it starts, and with one of the others when that save ends. */
  onSave?(state: 'pending' | 'saved' | 'refused'): void
}

/** The writes of one user action, which a single undo reverts. */
export interface Step {
  /** In the order in which they were made. */
  readonly actions: readonly Action[]
}
