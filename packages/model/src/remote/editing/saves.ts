import type { Id } from '../../contract/roles.ts'
import type { Action } from '../../history/action.ts'
import { History } from '../../history/history.ts'
import type { Replayer, Save } from '../../history/replayer.ts'
import { withValue } from '../columns.ts'
import type { ConflictError } from '../conflict-error.ts'
import type { RowSource } from '../row-source.ts'
import type { RemoteRow } from '../rows/nodes.ts'
import type { Operation } from '../rows/operation.ts'
import type { Store } from '../store.ts'
import { changeId } from './change-id.ts'
import { type EditLog, toEdits } from './edit-log.ts'
import { readNewRows } from './read-new-rows.ts'
import { again, RemoteAction } from './remote-action.ts'

/** One gesture on its way to the source. */
interface Gesture<T> {
  operations: Operation<T>[]
  source: RowSource<T>
  state: 'waiting' | 'sent' | 'stored' | 'ended'
  sentAt: number
  /** The later gestures that were taken back with it, as they needed rows that it inserts. */
  followers: Gesture<T>[]
}

/** Sends each step of the history to the source's `save`, in order, and follows the answers. */
export class Saves<T> implements Replayer {
  readonly #store: Store<T>
  readonly #log: EditLog<T>
  readonly #history: History
  readonly #record: (operation: Operation<T>) => boolean
  /** Those whose steps the history has yet to announce. */
  #unannounced: Gesture<T>[] = []
  #inFlight: Gesture<T> | undefined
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
      const gesture = 'edits' in event ? this.#unannounced.shift() : undefined
      if (!gesture || !('edits' in event)) return
      // Undo would pass over a step that it cannot take back, and take back an earlier one in its place.
      if (event.step.actions.some((action) => action instanceof RemoteAction && !isUndoable(action))) history.clear()
      History.saveInOrder(history, event.step, () => this.#send(gesture))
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
    const gesture: Gesture<T> = { operations, source, state: 'waiting', sentAt: 0, followers: [] }
    this.#unannounced.push(gesture)
    // A grid's `onEdit` may track the step too. Only the source's answer confirms it.
    const accept = (): void => void (gesture.state === 'stored' && this.#accept(gesture))
    return {
      queue() {},
      send: () => (this.#prepare(gesture) ? gesture.operations.flatMap((each) => toEdits(each, 'column')) : undefined),
      accept,
      release: accept,
      refuse: () => this.#refuse(gesture),
      retry: () => this.#retry(gesture),
    }
  }

  /** False if nothing of the gesture is to be sent. */
  #prepare(gesture: Gesture<T>): boolean {
    if (gesture.state !== 'waiting') return gesture.sentAt > 0
    const inserted = new Set<RemoteRow<T>>()
    for (const operation of gesture.operations) {
      const parent = 'target' in operation ? operation.target.parent : null
      const needed = [...(operation.type === 'insert' ? [] : operation.rows), ...(parent ? [parent] : [])]
      const cause = needed.map((row) => !inserted.has(row) && this.#refusedRows.get(row)).find(Boolean)
      if (cause) return !cause.followers.push(gesture)
      if (operation.type === 'insert') for (const row of operation.rows) inserted.add(row)
    }
    for (const row of inserted) this.#refusedRows.delete(row)
    this.#log.updatePositions(gesture.operations)
    return gesture.operations.some((operation) => !isMoot(operation))
  }

  async #send(gesture: Gesture<T>): Promise<void> {
    const store = this.#store
    const { operations, source } = gesture
    gesture.state = 'sent'
    gesture.sentAt = store.tick()
    this.#inFlight = gesture
    for (const operation of operations) {
      operation.isCovered = false
      // A row that is put back may have had another id since.
      if (operation.type === 'insert')
        operation.items = operation.items?.map((item, at) => this.#withId(item, operation.rows[at] as RemoteRow<T>))
    }
    let ids: [Id, Id][] | undefined
    try {
      if (!source.save) throw new Error('These rows are read-only.')
      const edits = operations.filter((each) => !isMoot(each)).flatMap((each) => toEdits(each, 'field'))
      ids = (await source.save(edits))?.ids
    } catch (error) {
      this.#followRefusal(error)
      throw error
    } finally {
      this.#inFlight = undefined
    }
    gesture.state = 'stored'
    // The edits are stored, whatever a listener throws.
    for (const [draft, real] of Array.isArray(ids) ? ids : [])
      this.#history.batch(() => reportErrors(() => changeId(store, this.#history, draft, real)))
    if (source === store.settings.source) readNewRows(store, operations)
  }

  #withId(item: T, row: RemoteRow<T>): T {
    const { idOf, settings } = this.#store
    const { id = 'id' } = settings
    return idOf(item) === row.id || typeof id !== 'string' ? item : withValue(item, id, row.id)
  }

  #followRefusal(error: unknown): void {
    const store = this.#store
    const { name, id, field, current } = (error ?? {}) as ConflictError
    const row = name === 'ConflictError' && typeof field === 'string' ? store.rowOf(id) : undefined
    if (row?.confirmed !== undefined) store.confirmItem(row, withValue(row.confirmed, field, current))
    // The rows may have changed under the gesture, or it may be stored and only its answer lost.
    if (row)
      for (const view of store.views())
        view.confirm({ type: 'set', rows: [row], column: field, field, value: current, previous: undefined }, 'news')
    else for (const view of store.views()) view.refreshSoon()
  }

  #accept(gesture: Gesture<T>): void {
    const { operations, sentAt } = gesture
    gesture.state = 'ended'
    const hasRaced = this.#store.views().some(({ tree }) => tree.writtenAt > sentAt)
    this.#log.accept(operations, hasRaced && operations.some(({ type, isCovered }) => type !== 'set' || isCovered))
  }

  #refuse(gesture: Gesture<T>): void {
    if (gesture.state === 'ended' || gesture.state === 'stored') return
    gesture.state = 'ended'
    this.#unannounced = this.#unannounced.filter((other) => other !== gesture)
    const cause = gesture.operations
      .flatMap((each) => ('target' in each && each.target.parent) || [])
      .map((row) => this.#refusedRows.get(row))
      .find(Boolean)
    for (const { type, rows } of gesture.operations)
      if (type === 'insert')
        for (const row of rows) if (row.loadedAt === 0 || row.isNew) this.#refusedRows.set(row, cause ?? gesture)
    this.#log.drop(gesture.operations)
  }

  #retry(gesture: Gesture<T>): boolean {
    const gestures = [gesture, ...gesture.followers.splice(0)]
    return gestures
      .flatMap((each) =>
        this.#history.batch(() => each.operations.splice(0).map((operation) => this.#record(again(operation)))),
      )
      .includes(true)
  }
}

function isUndoable<T>({ operation, inverse }: RemoteAction<T>): boolean {
  return operation.type === 'set' || inverse !== undefined
}

/** Whether the source need not hear of it, as when the save that it would take back was refused. */
function isMoot<T>(operation: Operation<T>): boolean {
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
