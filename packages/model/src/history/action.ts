import type { Id } from '../base/id.ts'
import type { Edit } from './edit.ts'
import type { Save } from './replayer.ts'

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

/** One doing, undoing or redoing of a step. Turns are linked in the order in which they happened. */
export interface Turn {
  readonly type: 'do' | 'undo' | 'redo'
  readonly step: { actions: readonly Action[] }
  readonly edits: readonly Edit[]
  /** Its edits, in a model that replays them. */
  readonly save: Save | undefined
  next?: Turn
  /** It was taken back, so nothing of it is left in the model. */
  cancelled?: boolean
}

/** A step's actions in the order in which a turn runs them. */
export function inOrder({ type, step }: Pick<Turn, 'type' | 'step'>): readonly Action[] {
  return type === 'undo' ? step.actions.toReversed() : step.actions
}

export function run(action: Action, undo: boolean): void {
  if (undo) action.undo()
  else action.redo()
}
