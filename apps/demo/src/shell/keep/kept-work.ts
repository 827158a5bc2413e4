import { isTyping, noteTypingKept } from './leaving.ts'
import { type Entry, Shelf, type ShelfOptions } from './shelf.ts'
import { Store } from './store.ts'

interface Sample<Value> {
  name: string
  value: Value
}

export interface KeptWorkOptions<Value, Data> extends ShelfOptions<Data> {
  /** What a first visit shows. */
  sample(): Sample<Value> | Promise<Sample<Value>>
  /** What to store: anything that `structuredClone` takes. Leave out the file that was given to `open`. */
  save(value: Value): Data
  /** The reverse. `entry.version` may be an earlier one. If it throws, the page says so and the entry stays. */
  load(entry: Entry<Data>): Value | Promise<Value>
  /** For a value that changes in place, such as a model: call `changed` after each change. */
  watch?(value: Value, changed: () => void): void
}

export interface WorkState<Value, Data> {
  name: string
  value: Value
  /** Changes when another document shows, or another tab has changed this one. Use it as a `key`. */
  turn: number
  /** Where it is kept. A sample has none until it is changed. */
  entry?: Entry<Data>
  /** All that the page has kept, the latest change first. */
  entries: readonly Entry<Data>[]
  /** A sentence to show, such as why something is not kept. */
  problem?: string
}

interface Document<Value, Data> {
  name: string
  value: Value
  entry?: Entry<Data>
  /** The entry's key when it last matched `value`. */
  key?: string
}

/**
 * The document that a page shows, and all that it showed before. Each survives a reload and a visit to another page.
 * Opening one never replaces another. A second tab follows the first, and if both write at once, both are kept.
 *
 * ```tsx
 * const work = new KeptWork<{ file?: File; layout: Layout }, Layout>({   // once, outside the component
 *   name: 'pivot',
 *   version: 1,
 *   sample: () => ({ name: 'Birds', value: { layout: {} } }),
 *   save: ({ layout }) => layout,
 *   load: ({ data, file }) => ({ file, layout: data }),
 * })
 *
 * const { value, turn, problem } = useKept(work)
 * work.update({ ...value, layout })                  // a change to what is shown
 * work.open(file.name, { file, layout: {} }, file)   // a new document, once it is known to be readable
 * work.preview('Flights', { layout: {} })            // a sample: kept only if it is then changed
 *
 * <RecentWork work={work} />   // the button that lists, opens and deletes documents
 * <ErrorLine error={problem} />
 * <Grid key={turn} … />
 * ```
 *
 * For a plain list, such as named layouts, see `Shelf`. For what cannot be stored, see `useLeaveQuestion`.
 */
export class KeptWork<Value, Data> extends Store<WorkState<Value, Data>> {
  readonly #options: KeptWorkOptions<Value, Data>
  readonly #shelf: Shelf<Data>
  /** Those shown in this tab, so that one comes back with its undo steps. */
  readonly #documents = new WeakMap<Entry<Data>, Document<Value, Data>>()
  #shown!: Document<Value, Data>
  #turn = 0
  /** The entry that is being loaded. Whatever is shown or changed meanwhile wins over it. */
  #loading: { key: string } | undefined
  #problem: string | undefined
  /** Whether another tab's change is held back, since showing it would wipe what is being typed. */
  #isWaiting = false

  constructor(options: KeptWorkOptions<Value, Data>) {
    super()
    this.#options = options
    this.#shelf = new Shelf(options)
  }

  /** Keeps a change to the document that is shown, with a new name if one is given. */
  update(value: Value, name = this.#shown.name): void {
    Object.assign(this.#shown, { value, name })
    this.#keep(this.#shown)
  }

  /** Shows and keeps a new document. `file` is stored once beside it, and comes back as `entry.file`. */
  open(name: string, value: Value, file?: File): void {
    const document = this.#watched({ name, value })
    this.#keep(document, file)
    this.#display(document)
  }

  /** Shows a new document, which is kept from its first change on. */
  preview(name: string, value: Value): void {
    this.#display(this.#watched({ name, value }))
  }

  async showSample(): Promise<void> {
    const sample = this.#options.sample()
    const { name, value } = sample instanceof Promise ? await sample : sample
    this.preview(name, value)
  }

  async show(entry: Entry<Data>): Promise<void> {
    const { key, name, version } = entry
    const known = this.#documents.get(entry)
    if (known?.key === key) return this.#display(known)
    const loading = { key }
    this.#loading = loading
    try {
      if (version > this.#options.version) throw new Error(`A later release stored it, as version ${version}.`)
      const value = await this.#options.load(entry)
      if (this.#loading !== loading) return
      const document = this.#watched({ name, value, entry, key })
      this.#documents.set(entry, document)
      this.#display(document)
    } catch (cause) {
      if (this.#loading !== loading) return
      this.#problem = `“${name}” could not be read. ${(cause as Error).message}`
      this.notify()
    }
  }

  /** Deletes a document for good, so ask first. */
  remove(entry: Entry<Data>): void {
    if (entry === this.#shown.entry) void this.showSample()
    this.#shelf.remove(entry)
  }

  protected describe(): WorkState<Value, Data> {
    const { name, value, entry } = this.#shown
    const { entries, problem } = this.#shelf.getState()
    return { name, value, entry, entries, turn: this.#turn, problem: problem ?? this.#problem }
  }

  protected async start(): Promise<void> {
    await this.#shelf.ready
    const { entries } = this.#shelf.getState()
    const [id, key] = this.#lastShown()
    const entry = entries.find((each) => each.key === key) ?? entries.find((each) => each.id === id) ?? entries[0]
    if (entry && id !== '') await this.show(entry)
    this.#shown ??= this.#watched(await this.#options.sample())
    this.#shelf.subscribe(() => this.#follow())
    // By then the field has handed over its text, or dropped it.
    addEventListener('focusout', () => this.#isWaiting && setTimeout(() => this.#follow()))
  }

  #watched(document: Document<Value, Data>): Document<Value, Data> {
    this.#options.watch?.(document.value, () => this.#keep(document))
    return document
  }

  #keep(document: Document<Value, Data>, file?: File): void {
    const { name, entry, key } = document
    const data = this.#options.save(document.value)
    // An entry that holds another tab's change, which this document lacks, must not be written over.
    const isOwn = entry !== undefined && entry.key === key
    document.key = undefined
    noteTypingKept()
    if (isOwn) this.#shelf.change(entry, data, name)
    else document.entry = this.#shelf.add(name, data, file ?? entry?.file)
    document.key = document.entry?.key
    this.#documents.set(document.entry as Entry<Data>, document)
    if (document === this.#shown) this.#loading = undefined
    this.#remember()
    this.notify()
  }

  #display(document: Document<Value, Data>): void {
    if (document !== this.#shown) this.#turn++
    this.#shown = document
    this.#loading = undefined
    this.#problem = undefined
    this.#remember()
    this.notify()
  }

  #follow(): void {
    const { entry, key } = this.#shown
    const isBehind = entry && key !== undefined && entry.key !== key
    this.#isWaiting = isBehind === true && isTyping()
    if (isBehind && !this.#isWaiting && this.#loading?.key !== entry.key) void this.show(entry)
    this.notify()
  }

  /** A reload comes back to the tab's own document, and a new tab to the last one shown. An empty id is a sample. */
  #remember(): void {
    const { id = '', key = '' } = this.#shown.entry ?? {}
    try {
      for (const storage of [sessionStorage, localStorage])
        storage.setItem(`rowan-demo/${this.#options.name}`, `${id} ${key}`)
    } catch {
      // Then a reload shows the latest document.
    }
  }

  #lastShown(): string[] {
    try {
      const key = `rowan-demo/${this.#options.name}`
      return (sessionStorage.getItem(key) ?? localStorage.getItem(key))?.split(' ') ?? []
    } catch {
      return []
    }
  }
}
