import type { RemoteRow } from './nodes.ts'
import { followMerges, type Operation, type SetOperation } from './operation.ts'

/** The operations that the server has not accepted yet, in order. */
export class OpenOperations<T> implements Iterable<Operation<T>> {
  readonly #all = new Set<Operation<T>>()
  readonly #sets = new Map<RemoteRow<T>, Set<SetOperation<T>>>()

  /** Returns the operations that set a cell of this row, in order. */
  setsOn(row: RemoteRow<T>): SetOperation<T>[] {
    return [...(this.#sets.get(row) ?? [])]
  }

  add(operation: Operation<T>): void {
    followMerges(operation)
    this.#all.add(operation)
    if (operation.type !== 'set') return
    const [row] = operation.rows
    this.#sets.set(row, (this.#sets.get(row) ?? new Set<SetOperation<T>>()).add(operation))
  }

  delete(operation: Operation<T>): void {
    this.#all.delete(operation)
    if (operation.type !== 'set') return
    const sets = this.#sets.get(operation.rows[0])
    sets?.delete(operation)
    if (sets?.size === 0) this.#sets.delete(operation.rows[0])
  }

  /** Updates the operations to refer to the nodes that their rows have been merged into. */
  followMerges(): void {
    this.#sets.clear()
    for (const operation of this.#all) this.add(operation)
  }

  [Symbol.iterator](): Iterator<Operation<T>> {
    return this.#all.values()
  }
}
