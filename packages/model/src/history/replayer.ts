import type { Action } from './action.ts'
import type { Edit } from './edit.ts'

/** The edits of one doing, undoing or redoing of a step, on their way to storage. */
export interface Save {
  /** Called when the edits have to wait for earlier saves. */
  queue(): void
  /**
   * Called as the edits are sent. Returns them in their current form, or `undefined` if they depend on a refused save.
   */
  send(): readonly Edit[] | undefined
  accept(): void
  refuse(): void
  /** Called when the sender returned no promise, so that the edits count as unsaved. */
  release(): void
  /** Makes refused edits again as a new step, in a model that can. Returns false if they are no longer possible. */
  retry?(): boolean
}

/**
 * A model that reverts a refused save by replaying its other edits, so that its `History` does not have to undo them.
 */
export interface Replayer {
  owns(action: Action): boolean
  /** Merges neighbouring actions, so that they can be undone in one go. */
  join(actions: readonly Action[]): Action[]
  /** Returns the `Save` for the latest do, undo or redo of those actions that the model owns. */
  saveOf(actions: readonly Action[]): Save
}
