import type { Edit } from '../../history/edit.ts'
import type { Node } from '../nodes/node.ts'
import { type Operation, uncovered } from './operations.ts'

/**
 * - `unsaved`: no save of it is tracked, and no input has it.
 * - `echoed`: an input that came from `toData()` has it, and no save of it is tracked.
 * - `queued`: it waits for earlier saves, and has not been sent.
 * - `open`, `accepted`, `refused`: how its save stands.
 * - `confirmed`: it has left the log for the confirmed data.
 */
export type EntryState = 'unsaved' | 'echoed' | 'queued' | 'open' | 'accepted' | 'refused' | 'confirmed'

/** The operations of one gesture, undo or redo. */
export interface Entry<T> {
  operations: Operation<T>[]
  /** The same, as a server is told. */
  edits: Edit[]
  state: EntryState
  /** The log's clock when it was made. */
  time: number
  /** `Date.now()` then. */
  madeAt: number
  /** The finder's count of arrivals then. */
  arrivals: number
  /** The entry that it takes back. */
  undoes?: Entry<T>
  /** An input has come since it was made, which may or may not have it. */
  sawInput?: boolean
  /** How many rows of each subtree that it inserted or removed `indexHiddenNodes` has gone through. */
  indexedRows: number
}

/** For this long, an input that repeats what the model sent out is taken for a late copy of that. */
const RECENT_MS = 10_000

export function isRecent(time: number): boolean {
  return Date.now() - time < RECENT_MS
}

export function isUnsettled({ state }: { state: EntryState }): boolean {
  return state === 'open' || state === 'queued'
}

/** The nodes to which an operation still applies. An edit that is being saved shows, whatever has come since. */
export function activeNodes<T>(entry: Entry<T>, operation: Operation<T>): readonly Node<T>[] {
  return isUnsettled(entry) ? operation.nodes : uncovered(operation)
}
