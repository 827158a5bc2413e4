import type { Id } from '../../contract/roles.ts'
import type { Action } from '../../history/action.ts'
import type { Edit } from '../../history/edit.ts'
import type { RemoteRow } from '../rows/nodes.ts'
import { insertedBy, type Operation, parentOf } from '../rows/operation.ts'
import { valueIn } from '../store.ts'
import { type EditLog, type ExactChange, toEdits } from './edit-log.ts'

/** One write. Undoing and redoing it are new operations, which are saved like any other. */
export class RemoteAction<T> implements Action {
  /** The operations of its latest do, undo or redo. */
  latest: Operation<T>[] = []
  /** Makes the operations that undo it. It is `undefined` for a removal of rows that were not all loaded. */
  readonly #inverse: (() => Operation<T>[]) | undefined
  #done: Operation<T>
  readonly #log: EditLog<T>

  constructor(log: EditLog<T>, operation: Operation<T>, inverse: (() => Operation<T>[]) | undefined) {
    this.#log = log
    this.#done = operation
    this.#inverse = inverse
  }

  get isUndoable(): boolean {
    return this.#done.type === 'set' || this.#inverse !== undefined
  }

  get operation(): Operation<T> {
    return this.#done
  }

  get insertedIds(): Id[] {
    return insertedBy(this.latest).map(({ id }) => id)
  }

  start(exact?: ExactChange<T>): void {
    this.#run([this.#done], exact)
  }

  undo(): void {
    const done = this.#done
    this.#run(done.type === 'set' ? [repeatOperation({ ...done, value: done.previous })] : (this.#inverse?.() ?? []))
  }

  redo(): void {
    this.#done = repeatOperation(this.#done)
    this.start()
  }

  edits(): Edit[] {
    return this.latest.flatMap((operation) => toEdits(operation, 'column'))
  }

  /** A refused save is simply no longer replayed, so later actions never have to be undone first. */
  reliesOn(): boolean {
    return false
  }

  /** Whether it changes one of these rows, or puts rows under one. */
  names(rows: ReadonlySet<RemoteRow<T> | null>): boolean {
    const isNamed = (each: Operation<T>): boolean => rows.has(parentOf(each)) || each.rows.some((row) => rows.has(row))
    return isNamed(this.#done) || this.latest.some(isNamed)
  }

  #run(operations: Operation<T>[], exact?: ExactChange<T>): void {
    this.latest = operations
    for (const operation of operations) this.#log.add(operation, exact)
  }
}

/** Copies an operation so that it can be made again, using the rows' current values and items. */
export function repeatOperation<T>(operation: Operation<T>): Operation<T> {
  const fresh = { ...operation, isSent: false, isCovered: false }
  if (fresh.type === 'set') fresh.previous = valueIn(fresh.rows[0].item, fresh.field)
  else if (fresh.type !== 'remove') fresh.target = { ...fresh.target }
  if (fresh.type === 'insert') fresh.items = fresh.rows.map(({ item }) => item)
  return fresh
}
