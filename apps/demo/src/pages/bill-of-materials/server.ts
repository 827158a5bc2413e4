import { applyEdits, type Edit } from 'rowan-grid/model'
import type { Part } from './parts.ts'

export type Mood = 'quick' | 'slow' | 'refusing'

const DELAYS: Record<Mood, number> = { quick: 150, slow: 3000, refusing: 900 }

/** Stands in for a real server: it has its own copy of the rows, and answers in order, after a while. */
export class PretendServer {
  #parts: Part[]
  #queue: Promise<unknown> = Promise.resolve()
  readonly #listeners = new Set<() => void>()

  constructor(parts: Part[]) {
    this.#parts = parts
  }

  /** Calls `listener` after each save that it has taken. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  /** Every row as a new object, as JSON would give. */
  fetchParts(): Part[] {
    return structuredClone(this.#parts)
  }

  save(edits: Edit<Part>[], mood: Mood): Promise<void> {
    const delay = new Promise((done) => setTimeout(done, DELAYS[mood]))
    const saving = Promise.allSettled([this.#queue, delay]).then(() => {
      if (mood === 'refusing') throw new Error('The server refused this change.')
      this.#parts = applyEdits(this.#parts, edits, { parentId: 'parentId' })
      for (const listener of this.#listeners) listener()
    })
    this.#queue = saving
    return saving
  }
}
