import type { Id } from '../base/id.ts'
import type { Turn } from './turn.ts'

interface Mark {
  id: Id
  column: string | undefined
}

/** Counts the saves under way for each row and cell. */
export class PendingMarks {
  // The counts by column and row id. A row's own count includes those of its cells, and has the column `undefined`.
  readonly #columns = new Map<string | undefined, Map<Id, number>>()
  readonly #saves = new Set<Mark[]>()

  has(id: Id, column?: string): boolean {
    return this.#columns.get(column)?.has(id) ?? false
  }

  /** Marks the rows and cells that a turn changed, and returns the function that removes those marks. */
  add({ edits, step }: Turn): () => void {
    const marks: Mark[] = []
    for (const edit of edits) {
      if (edit.type === 'set') marks.push({ id: edit.id, column: undefined }, { id: edit.id, column: edit.column })
      else if (edit.type !== 'insert') for (const id of edit.ids) marks.push({ id, column: undefined })
    }
    for (const action of step.actions) for (const id of action.insertedIds ?? []) marks.push({ id, column: undefined })
    for (const mark of marks) this.#count(mark, 1)
    this.#saves.add(marks)
    return () => {
      if (this.#saves.delete(marks)) for (const mark of marks) this.#count(mark, -1)
    }
  }

  changeId(from: Id, to: Id): void {
    if (!this.has(from)) return
    for (const marks of this.#saves) {
      for (const mark of marks) {
        if (mark.id !== from) continue
        this.#count(mark, -1)
        mark.id = to
        this.#count(mark, 1)
      }
    }
  }

  #count({ id, column }: Mark, by: number): void {
    const counts = this.#columns.get(column) ?? new Map<Id, number>()
    this.#columns.set(column, counts)
    const count = (counts.get(id) ?? 0) + by
    if (count > 0) counts.set(id, count)
    else counts.delete(id)
  }
}
