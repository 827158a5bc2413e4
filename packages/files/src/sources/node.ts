import { openAsBlob, realpathSync, watch } from 'node:fs'
import * as fs from 'node:fs/promises'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { FileError, isNotFound } from '../file-error.ts'
import { foldName, splitPath } from '../paths.ts'
import type { FileSource, FileSourceOptions } from '../source.ts'
import { decodeName, raw } from './node-names.ts'
import {
  checkOrdinary,
  codeOf,
  copyOnDisk,
  entryOf,
  kindOf,
  moveOnDisk,
  type Place,
  removeOnDisk,
  takenAt,
  writeOnDisk,
} from './node-writes.ts'

// Windows would read these as a separator, a hidden stream or another file's name.
const UNSAFE_ON_WINDOWS = /[\\:]|[. ]$/

/**
 * A folder on this machine's disk. No path leads out of it. A symbolic link is an entry of its own: it can be read if
 * it leads to a file inside the folder, and is never entered.
 */
export function nodeSource(
  directory: string | URL,
  { readOnly = false }: Pick<FileSourceOptions, 'readOnly'> = {},
): FileSource {
  const root = resolve(typeof directory === 'string' ? directory : fileURLToPath(directory))
  let realRoot: string | undefined

  const outside = (path: string): FileError => new FileError('denied', path, `“${path}” leads outside the root folder.`)

  function onDisk(path: string): string {
    const names = splitPath(path)
    if (names.includes('..')) throw outside(path)
    if (process.platform === 'win32' && names.some((name) => UNSAFE_ON_WINDOWS.test(name))) {
      throw new FileError('invalid', path, `“${path}” is not a valid name on Windows.`)
    }
    return join(root, names.join(sep))
  }

  function requireInsideRoot(real: string, path: string): string {
    realRoot ??= realPathNow(root)
    const way = relative(realRoot, real)
    if (way === '..' || way.startsWith(`..${sep}`) || isAbsolute(way)) throw outside(path)
    return real
  }

  /** Where a path leads, with every link followed. */
  async function follow(path: string): Promise<string> {
    return requireInsideRoot(await realPath(onDisk(path)), path)
  }

  /** Where an entry itself is. Checked on every call, since a folder above it may have become a link. */
  async function locate(path: string): Promise<string> {
    const file = onDisk(path)
    if (file === root) throw new FileError('invalid', path, 'The root folder itself cannot be changed.')
    return join(requireInsideRoot(await realPath(dirname(file)), path), basename(file))
  }

  /** As `locate`, for a change. It follows no link, since that could change a file that the caller did not name. */
  async function place(path: string): Promise<Place> {
    const file = await locate(path)
    if (foldName(relative(realRoot as string, file)) !== foldName(relative(root, onDisk(path)))) {
      throw new FileError('denied', path, `“${path}” lies behind a link, so it is left as it is.`)
    }
    return { path, file }
  }

  const reading: FileSource = {
    name: basename(root) || root,
    async list(path) {
      const entries = await fs.readdir(raw(await follow(path)), { withFileTypes: true, encoding: 'buffer' })
      return entries.map((entry) => ({ name: decodeName(entry.name), kind: kindOf(entry) }))
    },
    async stat(path) {
      try {
        return entryOf(path, await fs.lstat(raw(await (path === '' ? follow(path) : locate(path)))))
      } catch (error) {
        if (isNotFound(error)) return undefined
        throw error
      }
    },
    async read(path) {
      const file = raw(await follow(path))
      const stats = await fs.stat(file)
      checkOrdinary(stats)
      // A blob opens its file only when it is read, and would not tell why it cannot.
      await (await fs.open(file)).close()
      const blob = await openAsBlob(file)
      if (stats.size >= 2 ** 32 && blob.size < stats.size) throw new Error('this version of Node reads at most 4 GB')
      return blob
    },
    async readLink(path) {
      return decodeName(await fs.readlink(raw(await locate(path)), 'buffer'))
    },
    watch(path, onChange) {
      try {
        const folder = requireInsideRoot(realPathNow(onDisk(path)), path)
        const watcher = watch(raw(folder), { persistent: false, encoding: 'buffer' }, (_event, name) =>
          onChange(name ? decodeName(name) : undefined),
        )
        watcher.on('error', () => onChange())
        return () => watcher.close()
      } catch {
        // If the folder is at fault, listing it will say so. If the system is out of watches, `reload` still works.
        return () => {}
      }
    },
  }
  if (readOnly) return reading

  return {
    ...reading,
    checksWrites: true,
    async write(path, content, options = {}) {
      await writeOnDisk(await place(path), content, options)
    },
    async createFolder(path) {
      const folder = await place(path)
      await fs.mkdir(raw(folder.file)).catch(takenAt(folder))
    },
    async remove(path, options) {
      await removeOnDisk(await place(path), options?.expected)
    },
    async move(from, to, options) {
      try {
        await moveOnDisk((await place(from)).file, await place(to), options?.expected)
        return true
      } catch (error) {
        if (codeOf(error) === 'EXDEV') return false
        throw error
      }
    },
    async copy(from, to, options = {}) {
      await copyOnDisk(await locate(from), await place(to), options)
    },
  }
}

async function realPath(file: string): Promise<string> {
  return decodeName(await fs.realpath(raw(file), 'buffer'))
}

function realPathNow(file: string): string {
  return decodeName(realpathSync.native(raw(file), 'buffer'))
}
