import type { Id } from '../../contract/roles.ts'
import type { Action, Step } from '../../history/action.ts'
import { History } from '../../history/history.ts'
import type { Replayer, Save } from '../../history/replayer.ts'
import { withValue } from '../columns.ts'
import type { ConflictError } from '../conflict-error.ts'
import { isSameSource } from '../options.ts'
import type { RowSource, SaveResult } from '../row-source.ts'
import type { RemoteRow } from '../rows/nodes.ts'
import { insertedBy, type Operation, parentOf } from '../rows/operation.ts'
import type { Store } from '../store.ts'
import { changeId } from './change-id.ts'
import { type EditLog, toEdits } from './edit-log.ts'
import { readNewRows } from './read-new-rows.ts'
import { RemoteAction, repeatOperation } from './remote-action.ts'

/** One gesture on its way to the source. */
interface Gesture<T> {
  operations: Operation<T>[]
  source: RowSource<T>
  state: 'waiting' | 'sent' | 'stored' | 'ended'
  sentAt: number
  /** The later gestures that were rolled back with this one, because they needed rows that it inserts. */
  followers: Set<Gesture<T>>
  /** The next undo or redo of the same step. */
  next?: Gesture<T>
  /** Whether it only reverses a gesture that was refused, so that it has nothing left to do. */
  isCancelled?: boolean
}

/** Sends each step of the history to the source's `save`, in order, and follows the answers. */
export class Saves<T> implements Replayer {
  readonly #store: Store<T>
  readonly #log: EditLog<T>
  readonly #history: History
  readonly #record: (operation: Operation<T>) => boolean
  /** The gestures whose steps the history has not announced yet. */
  #unannounced: Gesture<T>[] = []
  #inFlight: Gesture<T> | undefined
  readonly #latest = new WeakMap<Step, Gesture<T>>()
  /** The rows whose insertion was refused, with the gesture that was to insert each. */
  readonly #refusedRows = new WeakMap<RemoteRow<T>, Gesture<T>>()

  /** `record` makes an operation as a new write. */
  constructor(store: Store<T>, log: EditLog<T>, history: History, record: (operation: Operation<T>) => boolean) {
    this.#store = store
    this.#log = log
    this.#history = history
    this.#record = record
    History.replayWith(history, this)
    history.subscribe((event) => {
      if ('edits' in event) this.#enqueue(event.step)
    })
  }

  /** The operations that the source is storing now. */
  get sent(): readonly Operation<T>[] {
    return this.#inFlight?.operations ?? []
  }

  owns(action: Action): boolean {
    return action instanceof RemoteAction
  }

  join(actions: readonly Action[]): Action[] {
    return [...actions]
  }

  saveOf(actions: readonly Action[]): Save {
    const operations = actions.flatMap((action) => (action instanceof RemoteAction ? action.latest : []))
    const { source } = this.#store.settings
    const gesture: Gesture<T> = { operations, source, state: 'waiting', sentAt: 0, followers: new Set() }
    this.#unannounced.push(gesture)
    const accept = (): void => this.#accept(gesture)
    return {
      queue() {},
      send: () => (this.#prepare(gesture) ? operations.flatMap((each) => toEdits(each, 'column')) : undefined),
      accept,
      release: accept,
      refuse: () => this.#refuse(gesture),
      retry: () => this.#retry(gesture),
    }
  }

  #enqueue(step: Step): void {
    const gesture = this.#unannounced.shift()
    // A step may hold nothing but the app's own actions.
    if (!gesture || gesture.operations.length === 0) return
    const earlier = this.#latest.get(step)
    if (earlier) earlier.next = gesture
    this.#latest.set(step, gesture)
    History.saveInOrder(this.#history, step, () => this.#send(gesture))
    // Undo would skip a step that it cannot revert and revert an earlier one instead, so the history is cleared.
    if (step.actions.some((action) => action instanceof RemoteAction && !action.isUndoable)) this.#history.clear()
  }

  /** Gets a gesture ready to be sent. Returns false if there is nothing to send. */
  #prepare(gesture: Gesture<T>): boolean {
    const { operations } = gesture
    if (gesture.state !== 'waiting') return gesture.sentAt > 0
    if (gesture.isCancelled) return false
    const cause = this.#refusedCauseOf(gesture)
    cause?.followers.add(gesture)
    if (cause) return false
    for (const row of insertedBy(operations)) this.#refusedRows.delete(row)
    this.#log.updatePositions(operations)
    return !operations.every(isNoOp)
  }

  /** Finds a refused gesture that was to insert a row which this gesture needs. */
  #refusedCauseOf({ operations }: Gesture<T>): Gesture<T> | undefined {
    const inserted = new Set<RemoteRow<T>>()
    for (const operation of operations) {
      const needed = operation.type === 'insert' ? [] : operation.rows
      for (const row of [...needed, parentOf(operation)]) {
        const cause = row && !inserted.has(row) && this.#refusedRows.get(row)
        if (cause) return cause
      }
      for (const row of insertedBy([operation])) inserted.add(row)
    }
    return undefined
  }

  async #send(gesture: Gesture<T>): Promise<void> {
    const store = this.#store
    const { operations, source } = gesture
    gesture.state = 'sent'
    gesture.sentAt = store.tick()
    this.#inFlight = gesture
    for (const operation of operations) {
      operation.isSent = true
      operation.isCovered = false
      // A restored row's id may have changed since it was removed.
      if (operation.type === 'insert')
        operation.items = operation.items?.map((item, at) => this.#withId(item, operation.rows[at] as RemoteRow<T>))
    }
    let ids: unknown
    try {
      if (!source.save) throw new Error('These rows are read-only.')
      const edits = operations.filter((each) => !isNoOp(each)).flatMap((each) => toEdits(each, 'field'))
      ids = (await source.save(edits))?.ids
    } catch (error) {
      this.#followRefusal(error)
      throw error
    } finally {
      this.#inFlight = undefined
    }
    gesture.state = 'stored'
    // The edits are stored, whatever goes wrong from here on.
    reportErrors(() => this.#history.batch(() => this.#changeIds(operations, ids ?? [])))
    if (isSameSource(source, store.settings.source)) readNewRows(store, operations)
  }

  #withId(item: T, row: RemoteRow<T>): T {
    const { idOf, settings } = this.#store
    const { id = 'id' } = settings
    return idOf(item) === row.id || typeof id !== 'string' ? item : withValue(item, id, row.id)
  }

  #changeIds(operations: readonly Operation<T>[], ids: unknown): void {
    if (!isIdPairs(ids)) throw new TypeError("The ids from the source's save() must be a list of [draft, real] pairs.")
    // A number comes back as text where the server has used it as an object's key.
    const drafts = new Map<string, Id>(insertedBy(operations).map(({ id }) => [String(id), id]))
    for (const [draft, real] of ids) changeId(this.#store, this.#history, drafts.get(String(draft)) ?? draft, real)
  }

  #followRefusal(error: unknown): void {
    const store = this.#store
    const { name, id, field, current } = (error ?? {}) as ConflictError
    const row = name === 'ConflictError' && typeof field === 'string' ? store.rowOf(id) : undefined
    if (row?.confirmed === undefined) {
      // The server's rows may have changed meanwhile, or the save may have succeeded and only its answer been lost.
      for (const view of store.views()) view.refreshSoon()
      return
    }
    store.confirmItem(row, withValue(row.confirmed, field, current))
    const theirs: Operation<T> = { type: 'set', rows: [row], column: field, field, value: current, previous: undefined }
    for (const view of store.views()) view.confirm(theirs, 'own')
  }

  #accept(gesture: Gesture<T>): void {
    const { operations, sentAt } = gesture
    // A grid's `onEdit` may track the step too. Only the source's answer confirms it.
    if (gesture.state !== 'stored') return
    gesture.state = 'ended'
    const hasRaced = this.#store.views().some(({ tree }) => tree.writtenAt > sentAt)
    this.#log.accept(operations, hasRaced && operations.some(({ type, isCovered }) => type !== 'set' || isCovered))
  }

  #refuse(gesture: Gesture<T>): void {
    if (gesture.state === 'ended' || gesture.state === 'stored') return
    gesture.state = 'ended'
    this.#unannounced = this.#unannounced.filter((other) => other !== gesture)
    if (!gesture.isCancelled) {
      if (gesture.next) gesture.next.isCancelled = true
      const cause = this.#refusedCauseOf(gesture) ?? gesture
      for (const row of insertedBy(gesture.operations))
        if (row.loadedAt === 0 || row.isNew) this.#refusedRows.set(row, cause)
    }
    this.#log.drop(gesture.operations)
  }

  #retry(gesture: Gesture<T>): boolean {
    // The user has already repeated the gesture with a later undo or redo.
    if (gesture.next && (!gesture.next.isCancelled || gesture.next.next)) return false
    const followers = [...gesture.followers].filter(({ next }) => !next)
    const gestures = [gesture, ...followers].filter(({ operations }) => operations.length > 0)
    for (const { operations } of gestures)
      this.#history.batch(() => {
        for (const operation of operations.splice(0)) this.#record(repeatOperation(operation))
      })
    return gestures.length > 0
  }
}

function isIdPairs(ids: unknown): ids is NonNullable<SaveResult['ids']> {
  const isId = (id: unknown): boolean => typeof id === 'string' || typeof id === 'number'
  return Array.isArray(ids) && ids.every((pair) => Array.isArray(pair) && isId(pair[0]) && isId(pair[1]))
}

/** Whether an operation changes nothing on the server, as when the save that it would reverse was refused. */
function isNoOp<T>(operation: Operation<T>): boolean {
  if (operation.type === 'set') return Object.is(operation.value, operation.previous)
  return operation.type === 'move' && Boolean(operation.isLocal)
}

function reportErrors(work: () => void): void {
  try {
    work()
  } catch (error) {
    queueMicrotask(() => {
      throw error
    })
  }
}
