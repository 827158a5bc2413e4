import { explain, FileError, nameTaken, notFound, otherKind } from '../file-error.ts'
import { renameEntry } from '../operations/move.ts'
import { place, type Transfer, type TransferOptions } from '../operations/place.ts'
import { removeTree } from '../operations/remove.ts'
import { Task, type TaskOptions } from '../operations/task.ts'
import { foldName, joinPath, nameOf, nameProblem } from '../paths.ts'
import { type FileSource, isWritable, type WritableSource } from '../source.ts'
import { type Item, openedFolders, outermost } from './file-node.ts'
import type { FileTree } from './file-tree.ts'
import type { Loader } from './loader.ts'
import type { Watcher } from './watcher.ts'

/** One of the things that an operation was asked to deal with. What comes from another source has no item. */
interface Subject {
  path: string
  item?: Item
}

/** Runs writes one at a time, and updates the tree with the result of each. */
export class Writer {
  readonly #source: FileSource
  readonly #tree: FileTree
  readonly #loader: Loader
  readonly #watcher: Watcher
  #queue: Promise<unknown> = Promise.resolve()

  constructor(source: FileSource, tree: FileTree, loader: Loader, watcher: Watcher) {
    this.#source = source
    this.#tree = tree
    this.#loader = loader
    this.#watcher = watcher
  }

  /** Runs `work` once the writes before it have ended. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work)
    this.#queue = result.catch(() => {})
    return result
  }

  /** Shows on a row why it failed, or with no error, stops showing that. */
  mark(item: Item, error?: Error): void {
    if (item.error === error?.message) return
    item.error = error?.message
    this.#tree.changed([item])
  }

  create(folder: Item, name: string, content: Blob | undefined): Promise<Item | undefined> {
    return this.#write(async (source) => {
      checkFolder(folder)
      const path = joinPath(folder.path, name)
      checkName(name, path)
      this.mark(folder)
      try {
        if (await source.stat(path)) throw nameTaken(path)
        await (content ? source.write(path, content.stream(), { expected: null }) : source.createFolder(path))
      } catch (cause) {
        const error = explain(cause, 'create', path)
        if (error.code !== 'exists') this.mark(folder, error)
        throw error
      }
      await this.#refresh(folder)
      return folder.listing?.byName.get(name)
    })
  }

  rename(item: Item, name: string, options?: TaskOptions): Promise<void> {
    return this.#write(async (source) => {
      const folder = item.parent as Item
      checkName(name, item.path)
      if (name === item.name && !item.removed) return
      const task = new Task(options)
      await this.#each([{ path: item.path, item }], folder, task, async ({ path }) => {
        await this.#relocate(item, folder, task, () => renameEntry(source, path, name, task).then(() => name))
        await this.#refresh(folder, [name])
      })
    })
  }

  move(items: readonly Item[], folder: Item, options: TransferOptions = {}): Promise<Item[]> {
    return this.#write((source) => {
      const subjects = subjectsOf(items.filter((item) => item.removed || item.parent !== folder))
      return this.#transfer(subjects, folder, transferOf(source, source, true, options))
    })
  }

  copy(items: readonly Item[], folder: Item, options: TransferOptions = {}): Promise<Item[]> {
    return this.#write((source) =>
      this.#transfer(subjectsOf(items), folder, transferOf(source, source, false, options)),
    )
  }

  add(from: FileSource, folder: Item, options: TransferOptions = {}): Promise<Item[]> {
    return this.#write(async (source) => {
      const transfer = transferOf(from, source, false, options)
      const entries = await transfer.task.attempt('read', '', () => from.list(''))
      const subjects = entries.map(({ name }) => ({ path: name }))
      return this.#transfer(subjects, folder, transfer)
    })
  }

  remove(items: readonly Item[], options?: TaskOptions): Promise<void> {
    return this.#write(async (source) => {
      const task = new Task(options)
      const gone = new Map<Item, Item[]>()
      try {
        await this.#each(subjectsOf(items.filter((item) => !item.removed)), undefined, task, async (subject) => {
          const item = subject.item as Item
          const folder = item.parent as Item
          try {
            await removeTree(source, subject.path, item.kind, task)
          } catch (error) {
            await this.#refreshOpened(item)
            throw error
          }
          if (!gone.has(folder)) gone.set(folder, [])
          gone.get(folder)?.push(item)
        })
      } finally {
        for (const [folder, children] of gone) this.#drop(folder, children)
      }
    })
  }

  #write<T>(work: (source: WritableSource) => Promise<T>): Promise<T> {
    const source = this.#source
    if (isWritable(source)) return this.inTurn(() => work(source))
    return Promise.reject(new FileError('unsupported', '', `“${source.name}” is read-only.`))
  }

  async #transfer(subjects: Subject[], folder: Item, transfer: Transfer): Promise<Item[]> {
    await this.#checkTransfer(subjects, folder, transfer)
    const names: string[] = []
    try {
      await this.#each(subjects, folder, transfer.task, async ({ path, item }) => {
        const run = async (): Promise<string | undefined> => {
          const placed = await place(transfer, path, folder.path)
          if (placed) names.push(placed.name)
          return placed?.merged ? undefined : placed?.name
        }
        if (item && !transfer.moving) await this.#checkKind(item, transfer.task)
        await (transfer.moving && item ? this.#relocate(item, folder, transfer.task, run) : run())
      })
    } finally {
      // A replaced entry may be spelled differently here, and a merge may have stopped halfway.
      const touched = new Set([...names, ...subjects.map(({ path }) => nameOf(path))].map(foldName))
      const rows = folder.listing?.rows.filter((item) => touched.has(foldName(item.name))) ?? []
      const stale = rows.map((item) => item.name)
      await Promise.all([this.#refresh(folder, stale), ...rows.map((item) => this.#refreshOpened(item))])
    }
    const { rows, byName } = this.#tree.listingOf(folder)
    return names.flatMap((name) => byName.get(name) ?? rows.find((row) => foldName(row.name) === foldName(name)) ?? [])
  }

  /** Validates the operation before anything changes. */
  async #checkTransfer(subjects: Subject[], folder: Item, { to, task, onClash }: Transfer): Promise<void> {
    checkFolder(folder)
    const names = new Set<string>()
    for (const { path, item } of subjects) {
      if (item && !item.removed && `${folder.path}/`.startsWith(`${path}/`)) {
        throw new FileError('invalid', path, `“${path}” cannot be put inside itself.`)
      }
      if (onClash || item?.parent === folder) continue
      const target = joinPath(folder.path, nameOf(path))
      if (names.has(target) || (await task.attempt('read', target, () => to.stat(target)))) {
        const error = nameTaken(target)
        this.mark(item ?? folder, error)
        throw error
      }
      names.add(target)
    }
  }

  async #checkKind({ path, kind }: Item, task: Task): Promise<void> {
    const found = await task.attempt('read', path, () => this.#source.stat(path))
    if (found && found.kind !== kind) throw otherKind(path, kind, found.kind)
  }

  /** Runs a move on the storage, which gives the item's new name if it went as a whole, and follows it in the tree. */
  async #relocate(item: Item, folder: Item, task: Task, move: () => Promise<string | undefined>): Promise<void> {
    await this.#checkKind(item, task)
    const origin = item.parent as Item
    const opened = openedFolders(item)
    // Windows refuses to move a folder while one inside it is watched.
    for (const inner of opened) this.#watcher.stop(inner)
    try {
      const name = await move()
      if (name === undefined) await this.#refresh(origin)
      else if (!item.removed && !folder.removed) {
        this.#wrote(origin)
        this.#wrote(folder)
        if (name.startsWith('.') && !this.#loader.showHidden) this.#tree.remove(origin, [item])
        else this.#tree.move(item, folder, name)
      }
    } catch (error) {
      // It may be partly done. A row whose file was already missing stays, to show the error.
      const vanished = error instanceof FileError && error.code === 'notFound' && !task.signal?.aborted
      if (!vanished) await this.#refresh(origin)
      throw error
    } finally {
      await Promise.all(opened.map((inner) => this.#loader.refresh(inner, 'all')))
    }
  }

  /** Deals with each subject, going on past failures. Each shows on its row, and the first is thrown at the end. */
  async #each(
    subjects: Subject[],
    folder: Item | undefined,
    task: Task,
    work: (subject: Subject) => Promise<void>,
  ): Promise<void> {
    const failures: FileError[] = []
    if (folder) this.mark(folder)
    for (const [index, subject] of subjects.entries()) {
      const { path, item } = subject
      await task.checkpoint()
      task.begin(index, subjects.length)
      if (item) this.mark(item)
      try {
        if (item?.removed) throw notFound(path)
        await work(subject)
      } catch (cause) {
        task.signal?.throwIfAborted()
        const error = explain(cause, 'change', path)
        failures.push(error)
        this.mark(item ?? (folder as Item), error)
      }
    }
    const [first] = failures
    if (!first) return
    if (failures.length === 1) throw first
    const message = `${first.message} ${failures.length - 1} more failed.`
    throw new FileError(first.code, first.path, message, { cause: new AggregateError(failures) })
  }

  #drop(folder: Item, items: Item[]): void {
    this.#wrote(folder)
    this.#tree.remove(
      folder,
      items.filter((item) => !item.removed),
    )
  }

  #wrote(folder: Item): void {
    this.#tree.listingOf(folder).version++
    this.#tree.forgetSizes(folder)
  }

  #refresh(folder: Item, stale: string[] = []): Promise<void> {
    this.#wrote(folder)
    return this.#loader.refresh(folder, stale)
  }

  async #refreshOpened(top: Item): Promise<void> {
    const opened = openedFolders(top)
    for (const folder of [top, ...opened]) if (folder.kind === 'folder') this.#tree.forgetSizes(folder)
    await Promise.all(opened.map((folder) => this.#loader.refresh(folder, 'all')))
  }
}

function subjectsOf(items: readonly Item[]): Subject[] {
  return outermost(items).map((item) => ({ path: item.path, item }))
}

function transferOf(from: FileSource, to: WritableSource, moving: boolean, options: TransferOptions): Transfer {
  return { from, to, moving, task: new Task(options), onClash: options.onClash }
}

function checkName(name: string, path: string): void {
  const problem = nameProblem(name)
  if (problem) throw new FileError('invalid', path, problem)
}

function checkFolder(folder: Item): void {
  if (folder.removed) throw notFound(folder.path)
  if (folder.kind !== 'folder') throw new FileError('invalid', folder.path, `“${folder.path}” is not a folder.`)
}
