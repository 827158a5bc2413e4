import type { Edit } from '../../history/edit.ts'
import type { Node } from '../nodes/node.ts'
import { type Operation, uncovered } from './operations.ts'

/**
 * Where an entry stands. It is `unsaved` while no save of it is tracked and no input includes it, and `echoed` once an
 * input from `toData()` does. A tracked save is `queued` behind earlier saves, `open` once it is sent, and then
 * `accepted` or `refused`. A `confirmed` entry has left the log for the confirmed data.
 */
export type EntryState = 'unsaved' | 'echoed' | 'queued' | 'open' | 'accepted' | 'refused' | 'confirmed'

/** The operations of one gesture, undo or redo. */
export interface Entry<T> {
  operations: Operation<T>[]
  /** The operations in the form that a server is sent. */
  edits: Edit[]
  state: EntryState
  /** The log's clock when it was made. */
  time: number
  /** `Date.now()` when it was made. */
  madeAt: number
  /** The finder's count of arrivals when it was made. */
  arrivals: number
  /** The entry that it reverts. */
  undoes?: Entry<T>
  /** Whether an input has arrived since it was made. That input may or may not include it. */
  sawInput?: boolean
  /** How many rows `indexHiddenNodes` has indexed in each subtree that it inserted or removed. */
  indexedRows: number
}

/** For this long, an input that equals one of the model's outputs is treated as a late copy of that output. */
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
