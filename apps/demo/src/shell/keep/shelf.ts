import {
  deleteRecords,
  type FoundRecord,
  importOnce,
  openDatabase,
  readShelf,
  type StoredRecord,
  uniqueKey,
  writeRecord,
} from './database.ts'
import { askBeforeUnload } from './leaving.ts'
import { Store } from './store.ts'

/** One thing on a shelf. It stays the same object when it changes, here or in another tab. */
export interface Entry<Data> {
  /** Lasts over reloads. Two entries share it if two tabs changed one at the same moment. */
  readonly id: string
  /** The key of its latest record: unique, and new after each change. */
  readonly key: string
  readonly name: string
  readonly data: Data
  readonly file?: File
  /** The shelf's version when `data` was stored. */
  readonly version: number
  readonly changed: number
}

export interface ShelfOptions<Data> {
  /** Unique in the demo. */
  name: string
  /** Of the format of `data`. */
  version: number
  /** What the first release kept in `localStorage`. It is copied to the shelf once, and left where it is. */
  legacy?: { key: string; read(text: string): { name: string; data: Data }[] }
}

export interface ShelfState<Data> {
  /** The latest change first. */
  entries: readonly Entry<Data>[]
  /** Why something is not kept, as a sentence to show. */
  problem?: string
}

type Slot<Data> = { -readonly [K in keyof Entry<Data>]: Entry<Data>[K] } & {
  /** The records that may be in the database for it, which its next write deletes. */
  storedKeys: string[]
  isFileStored: boolean
  state: 'stored' | 'writing' | 'failed'
  failure?: string
}

const reasonOf = (cause: unknown): string =>
  (cause as Error).name === 'QuotaExceededError' ? 'Its storage is full.' : (cause as Error).message

/**
 * A list of named things that this browser keeps, and that all its tabs share. `data` is anything that
 * `structuredClone` takes. For the document that a page shows, use `KeptWork`, which has a shelf inside.
 *
 * ```tsx
 * const layouts = new Shelf<Layout>({ name: 'pivot-layouts', version: 1, legacy: { key, read } })
 *
 * const { entries, problem } = useKept(layouts)
 * layouts.add('By month', layout)        // never replaces, even under a name in use
 * layouts.change(entries[0], layout)     // ask first, if that loses what was there
 * layouts.remove(entries[0])             // likewise
 * ```
 *
 * What the browser refuses to store stays in memory. `problem` then says so, and closing the tab asks first.
 */
export class Shelf<Data> extends Store<ShelfState<Data>> {
  readonly #options: ShelfOptions<Data>
  #slots: Slot<Data>[] = []
  #database: IDBDatabase | undefined
  #channel: BroadcastChannel | undefined
  #problem: string | undefined
  /** Counts the changes to the slots, so that a read can tell that it is out of date. */
  #clock = 0

  constructor(options: ShelfOptions<Data>) {
    super()
    this.#options = options
  }

  /** `file` is stored once, however large it is and however often `data` changes. */
  add(name: string, data: Data, file?: File): Entry<Data> {
    const slot = { ...this.#slotOf(this.#newRecord(name, data)), file, storedKeys: [] }
    this.change(slot, data)
    return slot
  }

  /** An entry that was removed meanwhile comes back. */
  change(entry: Entry<Data>, data: Data, name = entry.name): void {
    const slot = entry as Slot<Data>
    if (!this.#slots.includes(slot)) {
      this.#slots.push(slot)
      slot.isFileStored = false
    }
    const record = { ...this.#newRecord(name, data), id: slot.id }
    Object.assign(slot, { key: record.key, name, data, version: record.version, changed: record.changed })
    void this.#write(slot, record)
    this.notify()
  }

  remove(entry: Entry<Data>): void {
    const { id, storedKeys } = entry as Slot<Data>
    this.#slots = this.#slots.filter((slot) => slot !== entry)
    this.#clock++
    this.notify()
    if (!this.#database) return
    deleteRecords(this.#database, this.#options.name, id, storedKeys).then(
      () => this.#channel?.postMessage(null),
      (cause) => this.#report(`“${entry.name}” could not be deleted. ${reasonOf(cause)}`),
    )
  }

  protected describe(): ShelfState<Data> {
    const failed = this.#slots.find(({ failure }) => failure !== undefined)
    return {
      entries: this.#slots.toSorted((a, b) => b.changed - a.changed),
      problem: failed
        ? `This browser will not keep “${failed.name}”, so it lasts only until the tab closes. ${failed.failure}`
        : this.#problem,
    }
  }

  protected async start(): Promise<void> {
    askBeforeUnload(() => this.#slots.some(({ state }) => state !== 'stored'))
    this.#database = await openDatabase().catch(() => undefined)
    this.#channel = new BroadcastChannel(`rowan-demo/${this.#options.name}`)
    this.#channel.onmessage = () => this.#read()
    await this.#importLegacy()
    await this.#read()
  }

  #newRecord(name: string, data: Data): StoredRecord {
    const { name: shelf, version } = this.#options
    const changed = this.#slots.reduce((latest, slot) => Math.max(latest, slot.changed + 1), Date.now())
    return { key: `${shelf}/${uniqueKey()}`, id: uniqueKey(), name, data, version, changed }
  }

  #slotOf({ key, id, name, data, file, version, changed }: FoundRecord): Slot<Data> {
    const entry = { key, id, name, data: data as Data, file, version, changed }
    return { ...entry, storedKeys: [key], isFileStored: file !== undefined, state: 'stored' }
  }

  async #write(slot: Slot<Data>, record: StoredRecord): Promise<void> {
    const replaced = slot.storedKeys
    const file = slot.isFileStored ? undefined : slot.file
    Object.assign(slot, { storedKeys: [...replaced, record.key], isFileStored: true, state: 'writing' })
    this.#clock++
    try {
      if (!this.#database) throw new Error('Its storage is turned off.')
      await writeRecord(this.#database, record, replaced, file)
      slot.storedKeys = slot.storedKeys.filter((key) => !replaced.includes(key))
      this.#channel?.postMessage(null)
      if (slot.key !== record.key || !slot.isFileStored) return
      Object.assign(slot, { state: 'stored', failure: undefined })
    } catch (cause) {
      if (file) slot.isFileStored = false
      Object.assign(slot, { state: 'failed', failure: reasonOf(cause) })
    }
    this.notify()
  }

  /** Takes up what other tabs have added, changed and removed. */
  async #read(): Promise<void> {
    if (!this.#database) return
    const started = this.#clock
    const known = new Set(this.#slots.flatMap(({ storedKeys }) => storedKeys))
    try {
      const { keys, found } = await readShelf(this.#database, this.#options.name, known)
      if (started !== this.#clock) return await this.#read()
      this.#clock++
      const gone = new Set(
        this.#slots.filter((slot) => slot.state === 'stored' && known.has(slot.key) && !keys.has(slot.key)),
      )
      for (const record of found) {
        const earlier = [...gone].find(({ id }) => id === record.id)
        if (earlier) {
          gone.delete(earlier)
          Object.assign(earlier, this.#slotOf(record), earlier.file && { file: earlier.file })
        } else {
          this.#slots.push(this.#slotOf(record))
        }
      }
      this.#slots = this.#slots.filter((slot) => !gone.has(slot))
      this.notify()
    } catch (cause) {
      this.#report(`Your earlier work could not be read. ${reasonOf(cause)}`)
    }
  }

  async #importLegacy(): Promise<void> {
    const { name: shelf, legacy } = this.#options
    const text = legacy && readLocalStorage(legacy.key)
    if (!legacy || !text) return
    try {
      const records = legacy.read(text).map(({ name, data }) => this.#newRecord(name, data))
      const importing = this.#database ? importOnce(this.#database, shelf, text, records) : Promise.reject()
      // They are still in `localStorage`, so nothing is at risk until one is changed.
      await importing.catch(() => {
        for (const record of records) this.#slots.push({ ...this.#slotOf(record), storedKeys: [] })
      })
    } catch (cause) {
      this.#report(`Your earlier work could not be read. ${reasonOf(cause)}`)
    }
  }

  #report(problem: string): void {
    this.#problem = problem
    this.notify()
  }
}

function readLocalStorage(key: string): string | null {
  try {
    return localStorage.getItem(key)
  } catch {
    return null
  }
}
