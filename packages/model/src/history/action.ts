import type { Id } from '../base/id.ts'
import type { Edit } from './edit.ts'

/** One write that a model has already made, with the means to take it back. Only `undo` and `redo` are required. */
export interface Action {
  /** Takes the write back, and emits what that changes. */
  undo(): void
  /** Makes the write again, after `undo`. */
  redo(): void
  /** The edits that doing it (or, when `undone`, undoing it) has just made. */
  edits?(undone: boolean): Edit[]
  /** The rows that it inserts, for pending marks: an `insert` edit names none. */
  readonly insertedIds?: readonly Id[]
  /** Whether it can be undone or redone as things stand. One that cannot is dropped. */
  isPossible?(): boolean
  /** Keys, of the model's choosing, for what it changes. */
  readonly subjects?: readonly unknown[]
  /** Whether it builds on actions with these `subjects`. If so, or if absent, it is made anew when they are refused. */
  reliesOn?(subjects: ReadonlySet<unknown>): boolean
  /** Called with `pending` when a save of it starts, and with one of the others when that save ends. */
  onSave?(state: 'pending' | 'saved' | 'refused'): void
}

/** One gesture: what a single undo takes back. */
export interface Step {
  /** In the order in which they were made. */
  readonly actions: readonly Action[]
}
