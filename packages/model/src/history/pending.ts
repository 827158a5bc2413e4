import type { Id } from '../contract/roles.ts'
import type { Turn } from './action.ts'

/** Counts the saves under way for each row and cell. */
export class PendingMarks {
  // A row's count, which includes those of its cells, stands under the column `undefined`.
  readonly #columns = new Map<string | undefined, Map<Id, number>>()

  has(id: Id, column?: string): boolean {
    return this.#columns.get(column)?.has(id) ?? false
  }

  /** Marks what a turn touched, and returns the function that takes those marks off. */
  add({ edits, step }: Turn): () => void {
    const { actions } = step
    const countAll = (by: number): void => {
      for (const edit of edits) {
        if (edit.type === 'set') {
          this.#count(edit.id, undefined, by)
          this.#count(edit.id, edit.column, by)
        } else if (edit.type !== 'insert') {
          for (const id of edit.ids) this.#count(id, undefined, by)
        }
      }
      for (const action of actions) for (const id of action.insertedIds ?? []) this.#count(id, undefined, by)
    }
    countAll(1)
    return () => countAll(-1)
  }

  #count(id: Id, column: string | undefined, by: number): void {
    const counts = this.#columns.get(column) ?? new Map<Id, number>()
    this.#columns.set(column, counts)
    const count = (counts.get(id) ?? 0) + by
    if (count > 0) counts.set(id, count)
    else counts.delete(id)
  }
}
