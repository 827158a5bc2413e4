import { type Edit, type Id, type TreeItem, TreeModel } from 'rowan-grid/model'
import type { Part } from './parts.ts'

export type Mood = 'quick' | 'slow' | 'refusing'

const DELAYS: Record<Mood, number> = { quick: 150, slow: 3000, refusing: 900 }
const FIELDS = ['name', 'supplier', 'quantity', 'price', 'due', 'inStock', 'rating'] as const

/** Stands in for a real server: it has its own copy of the rows, and answers in order, after a while. */
export class PretendServer {
  readonly #table: TreeModel<Part>
  #queue: Promise<unknown> = Promise.resolve()

  constructor(parts: Part[]) {
    this.#table = new TreeModel({ data: parts, parentId: 'parentId', columns: FIELDS.map((field) => ({ field })) })
  }

  /** Calls `listener` after each save that it has taken. */
  subscribe(listener: () => void): () => void {
    return this.#table.history.subscribe(listener)
  }

  /** Every row as a new object, as JSON would give. */
  fetchParts(): Part[] {
    return structuredClone(this.#table.toData())
  }

  save(edits: Edit<Part>[], mood: Mood): Promise<void> {
    const delay = new Promise((done) => setTimeout(done, DELAYS[mood]))
    const saving = Promise.allSettled([this.#queue, delay]).then(() => {
      if (mood === 'refusing') throw new Error('The server refused this change.')
      this.#table.history.batch(() => {
        for (const edit of edits) this.#apply(edit)
      })
    })
    this.#queue = saving
    return saving
  }

  #apply(edit: Edit<Part>): void {
    const table = this.#table
    const find = (id: Id): TreeItem<Part> => {
      const node = table.find(id)
      if (!node) throw new Error(`The server has no part ${id}.`)
      return node
    }
    const parentOf = (id: Id | null): TreeItem<Part> | null => (id === null ? null : find(id))

    if (edit.type === 'set')
      table.setData(find(edit.id), FIELDS.indexOf(edit.column as (typeof FIELDS)[number]), edit.value)
    else if (edit.type === 'move') table.moveRows(edit.ids.map(find), parentOf(edit.parentId), edit.row)
    else if (edit.type === 'insert') table.insert(parentOf(edit.parentId), edit.row, edit.items)
    else for (const node of edit.ids.map(find)) table.removeRows(table.parent(node), table.row(node), 1)
  }
}
