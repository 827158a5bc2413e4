import type { Id } from '../../contract/roles.ts'
import type { Action } from '../../history/action.ts'
import type { Edit } from '../../history/edit.ts'
import type { RemoteRow } from '../rows/nodes.ts'
import { insertedBy, type Operation, parentOf } from '../rows/operation.ts'
import { valueIn } from '../store.ts'
import { type EditLog, type ExactChange, toEdits } from './edit-log.ts'

/** One write. Undoing and redoing it are new operations, which are saved like any other. */
export class RemoteAction<T> implements Action {
  /** What it did, undid or redid last. */
  latest: Operation<T>[] = []
  /** `undefined` for a removal that cannot be undone, as some of the rows were never loaded. */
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
    this.#run(done.type === 'set' ? [again({ ...done, value: done.previous })] : (this.#inverse?.() ?? []))
  }

  redo(): void {
    this.#done = again(this.#done)
    this.start()
  }

  edits(): Edit[] {
    return this.latest.flatMap((operation) => toEdits(operation, 'column'))
  }

  /** A refused save is no longer replayed, so nothing has to be taken back around it. */
  reliesOn(): boolean {
    return false
  }

  /** Whether it changes one of these rows, or puts rows under it. */
  names(rows: ReadonlySet<RemoteRow<T> | null>): boolean {
    const isNamed = (each: Operation<T>): boolean => rows.has(parentOf(each)) || each.rows.some((row) => rows.has(row))
    return isNamed(this.#done) || this.latest.some(isNamed)
  }

  #run(operations: Operation<T>[], exact?: ExactChange<T>): void {
    this.latest = operations
    for (const operation of operations) this.#log.add(operation, exact)
  }
}

/** The same operation, made now: on the values and with the items that the rows have now. */
export function again<T>(operation: Operation<T>): Operation<T> {
  const fresh = { ...operation, isSent: false, isCovered: false }
  if (fresh.type === 'set') fresh.previous = valueIn(fresh.rows[0].item, fresh.field)
  else if (fresh.type !== 'remove') fresh.target = { ...fresh.target }
  if (fresh.type === 'insert') fresh.items = fresh.rows.map(({ item }) => item)
  return fresh
}
