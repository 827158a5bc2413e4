import { explain, notFound } from '../file-error.ts'
import { BATCH, TimeSlicer } from '../operations/task.ts'
import { type FileSource, isHidden } from '../source.ts'
import type { Item } from './file-node.ts'
import type { FileTree } from './file-tree.ts'

const ANNOUNCE_EVERY_MS = 200

/** Which of the rows that a folder already has need their metadata read again. */
export type Stale = 'all' | Iterable<string>

interface Load {
  /** Only the latest attempt may change the tree. */
  attempt: number
  done: Promise<void>
  finish(): void
  /** Rows that someone is looking at. */
  urgent: Set<Item>
}

/** Reads folders into the tree: the names first, then their metadata. */
export class Loader {
  showHidden = false
  /** Told just before a folder is read. */
  onList: (folder: Item) => void = () => {}

  readonly #source: FileSource
  readonly #tree: FileTree
  readonly #loads = new Map<Item, Load>()

  constructor(source: FileSource, tree: FileTree) {
    this.#source = source
    this.#tree = tree
  }

  /** The load in progress, if there is one. */
  pending(folder: Item): Promise<void> | undefined {
    return this.#loads.get(folder)?.done
  }

  /** Loads a folder unless it is loaded. */
  async open(folder: Item): Promise<void> {
    if (!folder.listing?.complete) await (this.pending(folder) ?? this.refresh(folder))
  }

  /** Reads a folder afresh, overtaking any load in progress. A failure shows in its listing. */
  refresh(folder: Item, stale: Stale = []): Promise<void> {
    if (folder.removed) return Promise.resolve()
    const listing = this.#tree.listingOf(folder)
    const items = stale === 'all' ? listing.rows : Array.from(stale, (name) => listing.byName.get(name))
    for (const item of items) if (item) item.stale = true
    for (const item of listing.rows) if (item.statError) item.stale = true

    const load = this.#loads.get(folder) ?? createLoad()
    this.#loads.set(folder, load)
    const attempt = ++load.attempt
    listing.failure = undefined
    if (!listing.complete) this.#tree.changed([folder])
    void this.#run(folder, load, () => load.attempt === attempt)
    return load.done
  }

  /** Reads this row's metadata before that of rows that are not visible. */
  hurry(item: Item): void {
    if (item.parent) this.#loads.get(item.parent)?.urgent.add(item)
  }

  async #run(folder: Item, load: Load, isLatest: () => boolean): Promise<void> {
    const listing = this.#tree.listingOf(folder)
    const isWanted = (): boolean => isLatest() && !folder.removed
    let failure: Error | undefined
    try {
      await this.#list(folder, isWanted)
      await this.#readMetadata(folder, load.urgent, isWanted)
    } catch (error) {
      failure = explain(error, 'read', folder.path)
    }
    if (!isLatest()) return
    this.#loads.delete(folder)
    load.finish()
    if (listing.complete && !failure) return
    listing.complete = !failure
    listing.failure = failure
    this.#tree.changed([folder])
  }

  async #list(folder: Item, isWanted: () => boolean): Promise<void> {
    const listing = this.#tree.listingOf(folder)
    while (isWanted()) {
      const { path } = folder
      const { version } = listing
      this.onList(folder)
      const entries = await this.#source.list(path)
      if (!isWanted() || path !== folder.path || version !== listing.version) continue
      this.#tree.match(folder, this.showHidden ? entries : entries.filter((entry) => !isHidden(entry)))
      return
    }
  }

  async #readMetadata(folder: Item, urgent: Set<Item>, isWanted: () => boolean): Promise<void> {
    const waiting = this.#tree.listingOf(folder).rows.filter((item) => item.stale)
    const slicer = new TimeSlicer()
    let changed: Item[] = []
    let announced = 0
    for (let next = 0; next < waiting.length && isWanted(); ) {
      const batch = [...urgent].slice(-BATCH).filter((item) => item.stale)
      const seen = batch.length > 0
      urgent.clear()
      if (!seen) {
        batch.push(...waiting.slice(next, next + BATCH).filter((item) => item.stale))
        next += BATCH
      }
      await Promise.all(batch.map(async (item) => (await this.#stat(item)) && changed.push(item)))
      if (seen || Date.now() - announced > ANNOUNCE_EVERY_MS) {
        this.#tree.changed(changed)
        changed = []
        announced = Date.now()
      }
      await slicer.rest()
    }
    this.#tree.changed(changed)
  }

  /** Says whether the row reads differently now. */
  async #stat(item: Item): Promise<boolean> {
    const { path } = item
    try {
      const entry = await this.#source.stat(path)
      if (!entry) throw notFound(path)
      return item.update(entry)
    } catch (error) {
      if (path !== item.path) return this.#stat(item)
      item.stale = false
      item.statError = explain(error, 'read', path).message
      return true
    }
  }
}

function createLoad(): Load {
  let finish = (): void => {}
  const done = new Promise<void>((resolve) => {
    finish = resolve
  })
  return { attempt: 0, done, finish, urgent: new Set() }
}
