import type { FileSource } from '../source.ts'
import type { Item } from './file-node.ts'
import type { Stale } from './loader.ts'

// Programs write in bursts.
const SETTLE_MS = 50

/** Follows the opened folders, and reports each one's changes in batches. */
export class Watcher {
  readonly #source: FileSource
  readonly #onChange: (folder: Item, stale: Stale) => Promise<void>
  readonly #stops = new Map<Item, () => void>()
  #changes = new Map<Item, Set<string | undefined>>()
  #timer: ReturnType<typeof setTimeout> | undefined
  #disposed = false

  constructor(source: FileSource, onChange: (folder: Item, stale: Stale) => Promise<void>) {
    this.#source = source
    this.#onChange = onChange
  }

  /** Watches the folder anew, since another may have taken its path. */
  start(folder: Item): void {
    if (this.#disposed || !this.#source.watch) return
    const stop = this.#source.watch(folder.path, (name) => this.#note(folder, name))
    this.stop(folder)
    this.#stops.set(folder, stop)
  }

  stop(folder: Item): void {
    this.#stops.get(folder)?.()
    this.#stops.delete(folder)
  }

  dispose(): void {
    this.#disposed = true
    clearTimeout(this.#timer)
    for (const folder of this.#stops.keys()) this.stop(folder)
  }

  #note(folder: Item, name: string | undefined): void {
    this.#changes.set(folder, (this.#changes.get(folder) ?? new Set<string | undefined>()).add(name))
    this.#schedule()
  }

  #schedule(): void {
    if (!this.#disposed) this.#timer ??= setTimeout(() => void this.#report(), SETTLE_MS)
  }

  async #report(): Promise<void> {
    const changes = [...this.#changes]
    this.#changes = new Map()
    await Promise.all(
      changes.map(([folder, names]) => this.#onChange(folder, names.has(undefined) ? 'all' : (names as Set<string>))),
    )
    this.#timer = undefined
    if (this.#changes.size > 0) this.#schedule()
  }
}
