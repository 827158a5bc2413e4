import type { Action } from './action.ts'
import type { Edit } from './edit.ts'

/** The edits of one doing, undoing or redoing of a step, on their way to storage. */
export interface Save {
  /** They wait for earlier saves. */
  queue(): void
  /** They leave now. Gives them as they then stand, or `undefined` if they depend on a save that was refused. */
  send(): readonly Edit[] | undefined
  accept(): void
  refuse(): void
  /** The sender gave no promise, so they count as unsaved. */
  release(): void
  /** After `refuse`, in a model that can: makes the edits again, as a new step. False if they are no longer possible. */
  retry?(): boolean
}

/** A model that takes a refused save back by replaying the other edits, so that its `History` need rewind nothing. */
export interface Replayer {
  owns(action: Action): boolean
  /** The same writes, with neighbours joined, so that undoing them is one piece of work. */
  join(actions: readonly Action[]): Action[]
  /** Stands for what those of the actions that it owns did last. */
  saveOf(actions: readonly Action[]): Save
}
