import type { Element } from 'slimdom'
import { allEntries } from './entries.ts'

/** The entries that have an `id`, and the aliases that refer to them. */
export class References {
  #root: Element
  #index: { targets: Map<string, Element>; aliases: Element[] } | undefined

  constructor(root: Element) {
    this.#root = root
  }

  get aliases(): readonly Element[] {
    return this.#current().aliases
  }

  /** An alias's folder or bookmark, if that exists; any other entry itself. */
  resolve(entry: Element): Element | undefined {
    return entry.nodeName === 'alias' ? this.#current().targets.get(entry.getAttribute('ref') ?? '') : entry
  }

  /** Removes ids that are already in use from entries that are about to be inserted. */
  dropTakenIds(entries: readonly Element[]): void {
    const taken = new Set(this.#current().targets.keys())
    for (const entry of entries) {
      const id = entry.getAttribute('id')
      if (id !== null && taken.has(id)) entry.removeAttribute('id')
      else if (id !== null) taken.add(id)
    }
  }

  /** Call it when entries have come or gone. */
  forget(): void {
    this.#index = undefined
  }

  #current(): { targets: Map<string, Element>; aliases: Element[] } {
    if (this.#index) return this.#index
    this.#index = { targets: new Map(), aliases: [] }
    for (const entry of allEntries(this.#root)) {
      const id = entry.getAttribute('id')
      if (entry.nodeName === 'alias') this.#index.aliases.push(entry)
      else if (id && !this.#index.targets.has(id)) this.#index.targets.set(id, entry)
    }
    return this.#index
  }
}
