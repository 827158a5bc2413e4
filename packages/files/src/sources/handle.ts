import { checkExpected } from '../expected.ts'
import { isNotFound, nameTaken } from '../file-error.ts'
import { JOURNAL } from '../operations/journal.ts'
import { folderOf, nameOf, splitPath } from '../paths.ts'
import type { FileEntry, FileSource, FileSourceOptions, WritableSource, WriteOptions } from '../source.ts'
import { handleJournal, tidyUnfinished } from './handle-journal.ts'

type Handle = FileSystemFileHandle | FileSystemDirectoryHandle

interface Movable {
  move?(folder: FileSystemDirectoryHandle, name: string): Promise<void>
}

/**
 * A browser cannot create a file exclusively, so each check and its write run under a lock shared by all models and
 * tabs.
 */
function inTurn<T>(work: () => Promise<T>): Promise<T> {
  return globalThis.navigator?.locks?.request('rowan-files', work) ?? work()
}

/** Safari before 26 can create and remove files, but not fill them. */
function canWriteFiles(): boolean {
  return typeof FileSystemFileHandle === 'undefined' || 'createWritable' in FileSystemFileHandle.prototype
}

/**
 * A browser's directory handle: from `showDirectoryPicker()`, or of the origin-private file system. It is read-only in a
 * browser that lacks `createWritable`.
 */
export function handleSource(
  root: FileSystemDirectoryHandle,
  { name = root?.name || 'Files', readOnly = false }: FileSourceOptions = {},
): FileSource {
  if (root?.kind !== 'directory') throw new TypeError('handleSource needs a FileSystemDirectoryHandle.')

  // A handle stands for a path, not for a file, so keeping one is never wrong; it fails if the folder has gone.
  const folders = new Map([['', root]])

  async function folderAt(path: string): Promise<FileSystemDirectoryHandle> {
    let folder = folders.get(path)
    if (folder) return folder
    folder = root
    for (const step of splitPath(path)) folder = await folder.getDirectoryHandle(step)
    folders.set(path, folder)
    return folder
  }

  async function handleAt(path: string): Promise<Handle | undefined> {
    if (path === '') return root
    try {
      const folder = await folderAt(folderOf(path))
      return await folder.getFileHandle(nameOf(path)).catch((error: Error) => {
        if (error.name !== 'TypeMismatchError') throw error
        return folder.getDirectoryHandle(nameOf(path))
      })
    } catch (error) {
      if (isNotFound(error) || (error as Error).name === 'TypeMismatchError') return undefined
      throw error
    }
  }

  async function remove(path: string): Promise<void> {
    await (await folderAt(folderOf(path))).removeEntry(nameOf(path)).catch((error: Error) => {
      throw error.name === 'InvalidModificationError' ? new Error('it is not empty', { cause: error }) : error
    })
    folders.delete(path)
  }

  const reading: FileSource = {
    name,
    async list(path) {
      const entries: FileEntry[] = []
      for await (const handle of (await folderAt(path)).values()) {
        entries.push({ name: handle.name, kind: handle.kind === 'file' ? 'file' : 'folder' })
      }
      return entries
    },
    async stat(path) {
      const handle = await handleAt(path)
      if (handle?.kind !== 'file') return handle && { name: nameOf(path), kind: 'folder' }
      const { size, lastModified } = await handle.getFile()
      return { name: nameOf(path), kind: 'file', size, modified: lastModified }
    },
    async read(path) {
      const folder = await folderAt(folderOf(path))
      return (await folder.getFileHandle(nameOf(path))).getFile()
    },
  }
  if (readOnly || !canWriteFiles()) return reading

  async function check(path: string, expected: WriteOptions['expected']): Promise<void> {
    if (expected !== undefined) checkExpected(path, await reading.stat(path), expected)
  }

  async function write(path: string, content: ReadableStream<Uint8Array>, options: WriteOptions = {}): Promise<void> {
    // A new file is there, empty, from the start.
    const { file, before, isNew } = await inTurn(async () => {
      const found = await reading.stat(path)
      checkExpected(path, found, options.expected)
      const made = await (await folderAt(folderOf(path))).getFileHandle(nameOf(path), { create: true })
      const entry = found ?? (await reading.stat(path))
      if (!found && entry?.size !== 0) throw nameTaken(path)
      return { file: made, before: entry, isNew: !found }
    })
    let spare: WritableStreamDefaultWriter | undefined
    try {
      // The browser writes to a spare file, and swaps it in when the stream closes.
      const writer = (await file.createWritable()).getWriter()
      spare = writer
      // With `preventClose`, Chromium's pipe resolves although the last chunk has failed.
      await content.pipeTo(new WritableStream({ write: (chunk) => writer.write(chunk) }))
      await inTurn(async () => {
        if (options.expected !== undefined) await check(path, before)
        await writer.close()
        const written = options.onWritten && (await reading.stat(path))
        if (written) options.onWritten?.(written)
      })
    } catch (error) {
      await spare?.abort().catch(() => {})
      if (isNew) await writing.remove(path, { expected: before }).catch(() => {})
      throw error
    }
  }

  async function move(from: string, to: string, options?: WriteOptions): Promise<boolean> {
    const handle = (await handleAt(from)) as (Handle & Movable) | undefined
    if (handle?.kind !== 'file' || !handle.move) return false
    const folder = await folderAt(folderOf(to))
    await check(to, options?.expected)
    try {
      await handle.move(folder, nameOf(to))
      return true
    } catch (error) {
      // Browsers refuse some moves that a copy can make. If the cause is real, the copy will meet it too.
      if (['NotSupportedError', 'NotAllowedError', 'InvalidModificationError'].includes((error as Error).name)) {
        return false
      }
      throw error
    }
  }

  const writing: WritableSource = {
    ...reading,
    checksWrites: true,
    write,
    createFolder: (path) =>
      inTurn(async () => {
        if (await handleAt(path)) throw nameTaken(path)
        await (await folderAt(folderOf(path))).getDirectoryHandle(nameOf(path), { create: true })
      }),
    remove: (path, options) => inTurn(() => check(path, options?.expected).then(() => remove(path))),
    move: (from, to, options) => inTurn(() => move(from, to, options)),
  }

  let tidied: Promise<void> | undefined
  const source = {
    ...writing,
    [JOURNAL]: handleJournal(root),
    async list(path: string) {
      tidied ??= tidyUnfinished(root, writing)
      await tidied
      return reading.list(path)
    },
  }
  return source
}
