import type { Action } from './action.ts'
import type { Edit } from './edit.ts'
import type { Save } from './replayer.ts'

/** One doing, undoing or redoing of a step. Turns are linked in the order in which they happened. */
export interface Turn {
  readonly type: 'do' | 'undo' | 'redo'
  readonly step: { actions: readonly Action[] }
  readonly edits: readonly Edit[]
  /** The save of its edits. Only a model that is a `Replayer` has one. */
  readonly save: Save | undefined
  next?: Turn
  /** Whether it was rolled back, so that nothing of it is left in the model. */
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
