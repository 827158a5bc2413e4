import {
  type Flags,
  type Id,
  ItemModel,
  type LoadState,
  type Operation,
  type Role,
  type Roles,
  type WriteResult,
} from 'rowan-grid/model'
import { MOVED_ROW } from '#model'
import { explain, FileError, notFound } from '../file-error.ts'
import { addUp, type FileTotals } from '../operations/measure.ts'
import { namePattern } from '../operations/name-pattern.ts'
import { pack, type ZipOptions } from '../operations/pack.ts'
import type { TransferOptions } from '../operations/place.ts'
import { Task, type TaskOptions } from '../operations/task.ts'
import { unpackable } from '../operations/unpack.ts'
import { walk } from '../operations/walk.ts'
import { nameProblem, splitPath } from '../paths.ts'
import { type FileEntry, type FileSource, isHidden, isWritable } from '../source.ts'
import { COLUMNS, cellData, defaultKindName, Formats, type Wording } from './cells.ts'
import { type FileNode, type Item, openedFolders, outermost, subtree } from './file-node.ts'
import { FileTree } from './file-tree.ts'
import { Loader, type Stale } from './loader.ts'
import { Watcher } from './watcher.ts'
import { Writer } from './writer.ts'

/** How a `FileSystemModel` shows its source. */
export interface FileSystemOptions {
  /**
   * Whether hidden files have rows. False by default; change it with `setShowHidden`. They are moved, copied, measured
   * and deleted with their folder either way.
   */
  showHidden?: boolean
  /** Whether opened folders follow changes, where the source reports them. True by default; `dispose()` stops it. */
  watch?: boolean
  /** For the order of names, and the text of sizes and times. By default the system's. */
  locale?: string
  /** The text of the kind column, such as "PNG image". */
  kindName?(node: FileNode): string
}

/** What `search` takes. */
export interface SearchOptions extends TaskOptions {
  /** Told of each folder that cannot be read. The search goes on without it. */
  onError?(error: FileError): void
}

/**
 * The files of a `FileSource`, with the columns `name`, `size`, `kind` and `modified`. A folder is listed when it is
 * opened. Writes run one after another; one that fails rejects with a `FileError`, which also shows on its row.
 */
export class FileSystemModel extends ItemModel<FileNode> {
  /** The storage that it shows. */
  readonly storage: FileSource
  /** Whether files can be created, changed and deleted. */
  readonly writable: boolean

  readonly #tree: FileTree
  readonly #loader: Loader
  readonly #watcher: Watcher
  readonly #writer: Writer
  readonly #wording: Wording
  /** Rows whose error a successful read clears. */
  readonly #unreadable = new WeakSet<Item>()

  constructor(source: FileSource, { showHidden = false, watch = true, locale, kindName }: FileSystemOptions = {}) {
    super()
    for (const method of ['list', 'stat', 'read'] as const) {
      if (typeof source?.[method] !== 'function') {
        throw new TypeError(`FileSystemModel needs a FileSource, such as memorySource(paths); this has no ${method}().`)
      }
    }
    this.storage = source
    this.writable = isWritable(source)
    this.#wording = { formats: new Formats(locale), kindName: kindName ?? defaultKindName }
    this.#tree = new FileTree((change) => this.emit(change), locale)
    this.#loader = new Loader(source, this.#tree)
    this.#watcher = new Watcher(source, (folder, stale) => this.#follow(folder, stale))
    this.#writer = new Writer(source, this.#tree, this.#loader, this.#watcher)
    this.#loader.showHidden = showHidden
    if (watch) this.#loader.onList = (folder) => this.#watcher.start(folder)
    this.#tree.onForget = (folder) => this.#watcher.stop(folder)
  }

  rowCount(parent: FileNode | null): number {
    return this.#rows(parent).length
  }

  child(parent: FileNode | null, row: number): FileNode | undefined {
    return this.#rows(parent)[row]
  }

  parent(node: FileNode): FileNode | null {
    const { parent, removed } = this.#item(node)
    return removed || !parent || parent === this.#tree.root ? null : parent
  }

  data<R extends Role>(node: FileNode, column: number, role: R): Roles[R] | undefined {
    const item = this.#item(node)
    if (item.removed) return undefined
    if (item.stale && role === 'display' && column > 0) this.#loader.hurry(item)
    return cellData(item, column, role, this.#wording) as Roles[R] | undefined
  }

  override columnCount(): number {
    return COLUMNS.length
  }

  override columnId(column: number): string {
    return COLUMNS[column]?.id ?? String(column)
  }

  override headerData<R extends Role>(column: number, role: R): Roles[R] | undefined {
    return COLUMNS[column]?.header[role] as Roles[R] | undefined
  }

  override row(node: FileNode): number {
    return this.#tree.row(this.#item(node))
  }

  /** The path at which the node was first listed, made unique if need be. It outlives renames and moves. */
  override id(node: FileNode): Id {
    return this.#item(node).id
  }

  override find(id: Id): FileNode | undefined {
    return this.#tree.byId.get(id as string)
  }

  override flags(node: FileNode, column: number): Flags {
    const writable = this.writable && !this.#item(node).removed
    const droppable = writable && node.kind === 'folder'
    return { ...super.flags(node, column), editable: writable && column === 0, draggable: writable, droppable }
  }

  override canFetchMore(parent: FileNode | null): boolean {
    const { kind, removed, listing } = this.#item(parent)
    return kind === 'folder' && !removed && !listing?.complete
  }

  /** Lists a folder. Its rows arrive first, and this resolves once their metadata has. `signal` only ends the wait. */
  override async fetchMore(parent: FileNode | null, signal?: AbortSignal): Promise<void> {
    if (!this.canFetchMore(parent) || signal?.aborted) return
    await new Promise<void>((resolve) => {
      const finish = (): void => {
        signal?.removeEventListener('abort', finish)
        resolve()
      }
      signal?.addEventListener('abort', finish)
      void this.#loader.open(this.#item(parent)).then(finish)
    })
  }

  /** Reads a folder afresh, with the opened folders below it, and clears their rows' errors and measured sizes. */
  override async reload(parent: FileNode | null): Promise<void> {
    const top = this.#item(parent)
    if (top.kind !== 'folder' || top.removed) return
    for (const item of subtree(top)) {
      this.#writer.mark(item)
      if (item.kind === 'folder' && item.size !== undefined) this.#tree.forgetSizes(item)
    }
    await Promise.all([...new Set([top, ...openedFolders(top)])].map((folder) => this.#loader.refresh(folder, 'all')))
  }

  override loadState(parent: FileNode | null): LoadState {
    if (!this.canFetchMore(parent)) return 'idle'
    const folder = this.#item(parent)
    return this.#loader.pending(folder) ? 'loading' : (folder.listing?.failure ?? 'idle')
  }

  override validate(node: FileNode, column: number, value: unknown): string | undefined {
    if (!this.flags(node, column).editable) return 'This cannot be changed.'
    const namesake = this.#item(node).parent?.listing?.byName.get(value as string)
    if (namesake) return namesake === node ? undefined : `“${namesake.name}” already exists.`
    return nameProblem(value)
  }

  override supports(operation: Operation): boolean {
    return this.writable && super.supports(operation)
  }

  /** Renames. */
  override setData(node: FileNode, column: number, value: unknown, role: Role = 'edit'): WriteResult {
    if (role !== 'edit' || this.validate(node, column, value) !== undefined) return false
    return value === node.name || asWrite(this.rename(node, value as string))
  }

  /** Deletes for good, without asking. */
  override removeRows(parent: FileNode | null, row: number, count: number): WriteResult {
    const nodes = row < 0 ? [] : this.#rows(parent).slice(row, row + count)
    return this.writable && count > 0 && nodes.length === count && asWrite(this.remove(nodes))
  }

  /** Moves into a folder, where the names decide the order. A clash gives `false`. */
  override moveRows(nodes: readonly FileNode[], parent: FileNode | null, _row?: number): WriteResult {
    const isGone = [parent, ...nodes].some((node) => this.#item(node).removed)
    return this.writable && nodes.length > 0 && !isGone && asWrite(this.move(nodes, parent))
  }

  /** @internal A copy of a row lacks the file's content, so no row may be dragged to another model. */
  [MOVED_ROW](): undefined {
    return undefined
  }

  /** Whether hidden files have rows. */
  get showHidden(): boolean {
    return this.#loader.showHidden
  }

  /** Shows or hides hidden files. It resolves when the opened folders have followed. */
  async setShowHidden(show: boolean): Promise<void> {
    if (show === this.showHidden) return
    this.#loader.showHidden = show
    this.#tree.changed([this.#tree.root])
    await Promise.all(openedFolders(this.#tree.root).map((folder) => this.#loader.refresh(folder)))
  }

  /** Opens the folders on the way to a path, and gives its node: `null` for the root, `undefined` if it has no row. */
  async locate(path: string): Promise<FileNode | null | undefined> {
    let item: Item | undefined = this.#tree.root
    for (const name of splitPath(path)) {
      if (item?.kind !== 'folder') return undefined
      if (!item.listing?.byName.has(name)) {
        await (item.listing?.complete ? this.#loader.refresh(item) : this.#loader.open(item))
      }
      item = item.listing?.byName.get(name)
    }
    return item === this.#tree.root ? null : item
  }

  /** A file's content. */
  async read(node: FileNode): Promise<Blob> {
    const item = this.#item(node)
    if (item.removed) throw notFound(item.path)
    if (item.kind === 'folder') throw new FileError('invalid', item.path, `“${item.path}” is a folder.`)
    try {
      const content = await this.storage.read(item.path)
      if (this.#unreadable.delete(item)) this.#writer.mark(item)
      return content
    } catch (cause) {
      const error = explain(cause, 'read', item.path)
      if (error.code === 'unsupported') throw error
      this.#unreadable.add(item)
      this.#writer.mark(item, error)
      throw error
    }
  }

  /** Gives the new folder's node, unless its name hides it. */
  createFolder(parent: FileNode | null, name: string): Promise<FileNode | undefined> {
    return this.#writer.create(this.#item(parent), name, undefined)
  }

  /** Gives the new file's node, unless its name hides it. */
  createFile(parent: FileNode | null, name: string, content: BlobPart = ''): Promise<FileNode | undefined> {
    return this.#writer.create(this.#item(parent), name, new Blob([content]))
  }

  /** Refuses a name that is taken. */
  rename(node: FileNode, name: string, options?: TaskOptions): Promise<void> {
    return this.#writer.rename(this.#item(node), name, options)
  }

  /** Moves nodes into a folder, and gives those that arrived. */
  move(nodes: readonly FileNode[], parent: FileNode | null, options?: TransferOptions): Promise<FileNode[]> {
    return this.#writer.move(nodes as Item[], this.#item(parent), options)
  }

  /** Copies nodes into a folder, and gives the copies. A copy beside its original gets a numbered name. */
  copy(nodes: readonly FileNode[], parent: FileNode | null, options?: TransferOptions): Promise<FileNode[]> {
    return this.#writer.copy(nodes as Item[], this.#item(parent), options)
  }

  /** Copies all that another source holds into a folder, and gives the copies. */
  add(source: FileSource, parent: FileNode | null, options?: TransferOptions): Promise<FileNode[]> {
    return this.#writer.add(unpackable(source), this.#item(parent), options)
  }

  /** Deletes nodes and everything in them, for good. */
  remove(nodes: readonly FileNode[], options?: TaskOptions): Promise<void> {
    return this.#writer.remove(nodes as Item[], options)
  }

  /** Adds up nodes (`null` is the root). Each folder that could be read whole then shows its size, until it changes. */
  async measure(nodes: readonly (FileNode | null)[], options?: TaskOptions): Promise<FileTotals> {
    const task = new Task(options)
    const totals = { files: 0, folders: 0, bytes: 0, unreadable: 0 }
    for (const item of this.#outermost(nodes)) {
      const before = { ...totals }
      if (item.stale) await this.#loader.pending(item.parent as Item)
      await addUp(this.storage, { path: item.path, entry: item }, task, totals)
      if (item.kind !== 'folder') continue
      item.size = totals.unreadable === before.unreadable ? totals.bytes - before.bytes : undefined
      this.#tree.changed([item])
    }
    return totals
  }

  /**
   * Finds names at any depth below a folder, ignoring case and accents, nearest first. `text` is part of a name, or a
   * pattern such as `*.png`. Only the folders that hold a match are opened in the model.
   */
  async *search(parent: FileNode | null, text: string, options: SearchOptions = {}): AsyncGenerator<FileNode> {
    const task = new Task(options)
    const matches = namePattern(text)
    const include = (entry: FileEntry): boolean => this.showHidden || !isHidden(entry)
    const onError = (error: FileError): void => options.onError?.(error)
    for await (const batch of walk(this.storage, this.#item(parent).path, task, { include, onError })) {
      task.advance(batch.at(-1)?.path ?? '', 0, batch.length)
      for (const { path, entry } of batch) {
        const node = matches(entry.name) ? await this.locate(path) : undefined
        options.signal?.throwIfAborted()
        if (node) yield node
      }
    }
  }

  /** A ZIP archive of nodes and everything in them. A link goes in as a link. */
  zip(nodes: readonly FileNode[], options?: ZipOptions): Promise<Blob> {
    const paths = this.#outermost(nodes).map((item) => item.path)
    return pack(this.storage, paths, new Task(options), options?.onError)
  }

  /** Stops following changes. */
  dispose(): void {
    this.#watcher.dispose()
  }

  /** Takes in a change from outside. It waits for writes, so that a node in the middle of a move is not dropped. */
  async #follow(folder: Item, stale: Stale): Promise<void> {
    await this.#loader.pending(folder)
    await this.#writer.inTurn(async () => {
      this.#tree.forgetSizes(folder)
      await this.#loader.refresh(folder, stale)
      for (const name of stale === 'all' ? [] : stale) {
        const child = folder.listing?.byName.get(name)
        if (child?.listing) await this.#loader.refresh(child, 'all')
      }
    })
  }

  #item(node: FileNode | null): Item {
    return (node ?? this.#tree.root) as Item
  }

  #rows(parent: FileNode | null): readonly Item[] {
    const { removed, listing } = this.#item(parent)
    return removed || !listing ? [] : listing.rows
  }

  #outermost(nodes: readonly (FileNode | null)[]): Item[] {
    return outermost(nodes.map((node) => this.#item(node))).filter((item) => !item.removed)
  }
}

/** A refused write gives `false`, as `ItemModel` requires. A storage failure rejects. */
async function asWrite(operation: Promise<unknown>): Promise<boolean> {
  try {
    await operation
    return true
  } catch (error) {
    const isRefusal = error instanceof FileError && !error.cause && ['exists', 'invalid'].includes(error.code)
    if (isRefusal) return false
    throw error
  }
}
