import { isNotFound, nameTaken } from '../file-error.ts'
import { folderOf, nameOf, splitPath } from '../paths.ts'
import type { FileEntry, FileSource, FileSourceOptions } from '../source.ts'

type Handle = FileSystemFileHandle | FileSystemDirectoryHandle

interface Movable {
  move?(folder: FileSystemDirectoryHandle, name: string): Promise<void>
}

/** A browser's directory handle: from `showDirectoryPicker()`, or of the origin-private file system. */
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
  if (readOnly) return reading

  return {
    ...reading,
    async write(path, content) {
      const existed = await handleAt(path)
      const file = await (await folderAt(folderOf(path))).getFileHandle(nameOf(path), { create: true })
      try {
        // The browser writes to a spare file, and swaps it in when the stream closes.
        await content.pipeTo(await file.createWritable())
      } catch (error) {
        if (!existed) await remove(path).catch(() => {})
        throw error
      }
    },
    async createFolder(path) {
      if (await handleAt(path)) throw nameTaken(path)
      await (await folderAt(folderOf(path))).getDirectoryHandle(nameOf(path), { create: true })
    },
    remove,
    async move(from, to) {
      const handle = (await handleAt(from)) as (Handle & Movable) | undefined
      if (handle?.kind !== 'file' || !handle.move) return false
      try {
        await handle.move(await folderAt(folderOf(to)), nameOf(to))
        return true
      } catch (error) {
        // Browsers refuse some moves that a copy can make. If the cause is real, the copy will meet it too.
        if (['NotSupportedError', 'NotAllowedError', 'InvalidModificationError'].includes((error as Error).name)) {
          return false
        }
        throw error
      }
    },
  }
}
