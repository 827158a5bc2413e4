import { expect } from 'vitest'
import { descendants } from '../contract/walk.ts'
import type { Edit, RemoteModel, SaveResult } from '../index.ts'
import type { View } from './model.fixture.ts'
import type { Row, Server } from './server.fixture.ts'

function namesSetBy(edits: readonly Edit<unknown>[]): string[] {
  return edits.flatMap((edit) => (edit.type === 'set' && edit.column === 'name' ? [edit.value as string] : []))
}

/** Holds one client's saves against what its user did. It relies on no name being typed twice. */
export class Ledger {
  /** How often a gesture has set each name, less how often that was sent. */
  readonly #unsent = new Map<string, number>()
  /** The names that were typed into rows of the server's, in order, and those of them that were sent. */
  readonly #typed: string[] = []
  readonly #sent = new Set<string>()
  /** The names whose only gesture was refused. */
  readonly #refused = new Set<string>()
  readonly #made = new Map<string, number>()
  readonly #faults: string[] = []
  /** The rows whose latest removal was refused. */
  readonly #notRemoved = new Set<unknown>()
  #hasRemoved = false
  #isSaving = false

  follow({ history }: RemoteModel<Row>): void {
    // The first gesture is sent before other listeners hear of it, so the counts are judged at the end.
    history.subscribe((event) => {
      if (!('edits' in event)) return
      for (const edit of event.edits) {
        this.#hasRemoved ||= edit.type === 'remove'
        // An edit of a row that is being made or put back is rightly withdrawn if that is refused.
        const isSure = edit.type === 'set' && /^r\d/.test(String(edit.id)) && !this.#hasRemoved
        if (event.type === 'do' && isSure) this.#typed.push(...namesSetBy([edit]))
        for (const name of namesSetBy([edit])) this.#count(name, 1)
        const carried = edit.type === 'insert' ? edit.items.map((item) => (item as Row).name) : []
        for (const name of [...namesSetBy([edit]), ...carried]) {
          this.#made.set(name, (this.#made.get(name) ?? 0) + 1)
          this.#refused.delete(name)
        }
      }
    })
  }

  async save(edits: Edit<Row>[], server: Server): Promise<SaveResult | undefined> {
    if (this.#isSaving) this.#faults.push('Two saves are open at once.')
    for (const name of namesSetBy(edits)) {
      this.#sent.add(name)
      this.#count(name, -1)
    }
    const [first] = edits.flatMap((edit) => (edit.type === 'insert' ? edit.items : []))
    if (first && this.#notRemoved.has(first.id) && server.rows.some(({ id }) => id === first.id))
      this.#faults.push(`${first.id} is put back, though its removal was refused.`)
    const removed = edits.flatMap((edit) => (edit.type === 'remove' ? edit.ids : []))
    this.#isSaving = true
    try {
      const result = await server.source.save?.(edits)
      for (const id of removed) this.#notRemoved.delete(id)
      return result ?? undefined
    } catch (error) {
      for (const id of removed) this.#notRemoved.add(id)
      for (const name of namesSetBy(edits))
        if (name.includes('-') && this.#made.get(name) === 1) this.#refused.add(name)
      throw error
    } finally {
      this.#isSaving = false
    }
  }

  checkShown(view: View): void {
    const names = Array.from(descendants(view, null), ({ item }) => item?.name)
    expect(
      names.filter((name) => this.#refused.has(name)),
      'refused names that show',
    ).toEqual([])
  }

  checkEnd(): void {
    const lost = this.#typed.filter((name) => !this.#sent.has(name))
    const doubled = [...this.#unsent].filter(([, count]) => count < 0)
    expect({ lost, doubled, faults: this.#faults }).toEqual({ lost: [], doubled: [], faults: [] })
  }

  #count(name: string, by: number): void {
    this.#unsent.set(name, (this.#unsent.get(name) ?? 0) + by)
  }
}
