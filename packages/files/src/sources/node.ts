import { constants, createWriteStream, type Dirent, openAsBlob, realpathSync, type Stats, watch } from 'node:fs'
import * as fs from 'node:fs/promises'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { ReadableStream as NodeStream } from 'node:stream/web'
import { fileURLToPath } from 'node:url'
import { FileError, isNotFound } from '../file-error.ts'
import { nameOf, splitPath, temporaryName } from '../paths.ts'
import type { FileKind, FileSource, FileSourceOptions } from '../source.ts'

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

  function confine(real: string, path: string): string {
    realRoot ??= realpathSync.native(root)
    const way = relative(realRoot, real)
    if (way === '..' || way.startsWith(`..${sep}`) || isAbsolute(way)) throw outside(path)
    return real
  }

  /** Where a path leads, with every link followed. */
  async function follow(path: string): Promise<string> {
    return confine(await fs.realpath(onDisk(path)), path)
  }

  /** Where an entry itself is. Checked on every call, since a folder above it may have become a link. */
  async function locate(path: string): Promise<string> {
    const file = onDisk(path)
    if (file === root) throw new FileError('invalid', path, 'The root folder itself cannot be changed.')
    return join(confine(await fs.realpath(dirname(file)), path), basename(file))
  }

  const reading: FileSource = {
    name: basename(root) || root,
    async list(path) {
      const entries = await fs.readdir(await follow(path), { withFileTypes: true })
      return entries.map((entry) => ({ name: entry.name, kind: kindOf(entry) }))
    },
    async stat(path) {
      try {
        const stats = await fs.lstat(await (path === '' ? follow(path) : locate(path)))
        const kind = kindOf(stats)
        return { name: nameOf(path), kind, size: kind === 'file' ? stats.size : undefined, modified: stats.mtimeMs }
      } catch (error) {
        if (isNotFound(error)) return undefined
        throw error
      }
    },
    async read(path) {
      const file = await follow(path)
      const stats = await fs.stat(file)
      checkOrdinary(stats)
      // A blob opens its file only when it is read, and would not tell why it cannot.
      await (await fs.open(file)).close()
      const blob = await openAsBlob(file)
      if (stats.size >= 2 ** 32 && blob.size < stats.size) throw new Error('this version of Node reads at most 4 GB')
      return blob
    },
    watch(path, onChange) {
      try {
        const folder = confine(realpathSync.native(onDisk(path)), path)
        const watcher = watch(folder, { persistent: false }, (_event, name) => onChange(name ?? undefined))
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
    async write(path, content) {
      await replaceWhole(await locate(path), (draft) =>
        pipeline(Readable.fromWeb(content as NodeStream), createWriteStream(draft, { flags: 'wx', flush: true })),
      )
    },
    async createFolder(path) {
      await fs.mkdir(await locate(path))
    },
    async remove(path) {
      const file = await locate(path)
      await ((await fs.lstat(file)).isDirectory() ? fs.rmdir(file) : fs.unlink(file))
    },
    async move(from, to) {
      try {
        await fs.rename(await locate(from), await locate(to))
        return true
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'EXDEV') return false
        throw error
      }
    },
    async copy(from, to) {
      await copyOnDisk(await locate(from), await locate(to))
    },
  }
}

function kindOf(entry: Dirent | Stats): FileKind {
  if (entry.isSymbolicLink()) return 'link'
  return entry.isDirectory() ? 'folder' : 'file'
}

/** Opening a pipe or a device could wait for ever. */
function checkOrdinary(stats: Stats): void {
  if (!stats.isFile()) throw new Error('it is not an ordinary file')
}

/** Makes a file beside its place and then renames it, so that it is never seen in part nor written through a link. */
async function replaceWhole(file: string, make: (draft: string) => Promise<void>): Promise<void> {
  const draft = join(dirname(file), temporaryName())
  try {
    await make(draft)
    await fs.rename(draft, file)
  } catch (error) {
    await fs.unlink(draft).catch(() => {})
    throw error
  }
}

async function copyOnDisk(from: string, to: string): Promise<void> {
  const stats = await fs.lstat(from)
  if (stats.isDirectory()) {
    await fs.mkdir(to, { mode: stats.mode | 0o700 })
    return
  }
  await replaceWhole(to, async (draft) => {
    if (stats.isSymbolicLink()) return fs.symlink(await fs.readlink(from), draft)
    checkOrdinary(stats)
    await fs.copyFile(from, draft, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE)
    await fs.utimes(draft, stats.atime, stats.mtime)
  })
}
