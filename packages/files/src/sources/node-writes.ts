// Writes that stay safe while another program works in the same folder. `rename` and `unlink` destroy whatever has
// the name at that instant, so a new name is taken with `link` or `mkdir`, which fail if it exists, and a file is
// moved aside and looked at before it is deleted.
import { constants, type Dirent, type Stats } from 'node:fs'
import * as fs from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { changedMeanwhile, checkExpected, isSameEntry } from '../expected.ts'
import { isNotFound, nameTaken } from '../file-error.ts'
import { nameOf, numberedName, temporaryName } from '../paths.ts'
import type { FileEntry, FileKind, WriteOptions } from '../source.ts'
import { raw } from './node-names.ts'

/** An entry's path in the source, and on the disk. */
export interface Place {
  path: string
  file: string
}

// The disk has no hard links, as FAT has none, or allows none to this file.
const NO_HARD_LINK = new Set(['EPERM', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EMLINK', 'EISDIR', 'EINVAL'])

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? ''
const beside = (file: string): string => join(dirname(file), temporaryName())
const ignore = (): void => {}

export function takenAt({ path }: Place): (error: unknown) => never {
  return (error) => {
    throw codeOf(error) === 'EEXIST' ? nameTaken(path) : error
  }
}

export function kindOf(entry: Dirent<Buffer> | Stats): FileKind {
  if (entry.isSymbolicLink()) return 'link'
  return entry.isDirectory() ? 'folder' : 'file'
}

export function entryOf(path: string, stats: Stats): FileEntry {
  const kind = kindOf(stats)
  return { name: nameOf(path), kind, size: kind === 'file' ? stats.size : undefined, modified: stats.mtimeMs }
}

/** Opening a pipe or a device could wait for ever. */
export function checkOrdinary(stats: Stats): void {
  if (!stats.isFile()) throw new Error('it is not an ordinary file')
}

async function statIfThere(file: string): Promise<Stats | undefined> {
  try {
    return await fs.lstat(raw(file))
  } catch (error) {
    if (isNotFound(error)) return undefined
    throw error
  }
}

/** Gives `from` the free name `to`, or throws `EEXIST`. True if it has both names now, false if it has only the new. */
async function claimName(from: string, to: string, stats: Stats): Promise<boolean> {
  if (stats.isDirectory()) {
    // Windows never renames onto a folder. Elsewhere a folder replaces only an empty one, such as this.
    const reserves = process.platform !== 'win32'
    if (reserves) await fs.mkdir(raw(to))
    await fs.rename(raw(from), raw(to)).catch(async (error) => {
      if (reserves) await fs.rmdir(raw(to)).catch(ignore)
      throw ['ENOTEMPTY', 'ENOTDIR'].includes(codeOf(error)) ? Object.assign(error, { code: 'EEXIST' }) : error
    })
    return false
  }
  try {
    // On macOS, `link` would follow a symbolic link.
    if (stats.isSymbolicLink() && process.platform !== 'linux') await fs.symlink(await fs.readlink(raw(from)), raw(to))
    else await fs.link(raw(from), raw(to))
    return true
  } catch (error) {
    if (!NO_HARD_LINK.has(codeOf(error))) throw error
  }
  await fs.writeFile(raw(to), '', { flag: 'wx' })
  await fs.rename(raw(from), raw(to)).catch(async (error) => {
    await unlinkIf(to, (now) => now.isFile() && now.size === 0).catch(ignore)
    throw error
  })
  return false
}

/** Deletes a file or link if it passes `test`, and says whether it did. */
async function unlinkIf(file: string, test: (stats: Stats) => boolean): Promise<boolean> {
  if (!test(await fs.lstat(raw(file)))) return false
  const aside = beside(file)
  await fs.rename(raw(file), raw(aside))
  const stats = await fs.lstat(raw(aside))
  if (test(stats)) {
    await fs.unlink(raw(aside))
    return true
  }
  // Another program replaced the file first. Restore its file, under a numbered name if the name is taken again.
  for (let number = 1; ; number++) {
    const name = number === 1 ? basename(file) : numberedName(basename(file), kindOf(stats), number)
    try {
      if (await claimName(aside, join(dirname(file), name), stats)) await fs.unlink(raw(aside))
      return false
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error
    }
  }
}

/** Takes the permissions and owner of the file to be replaced, but lets nobody new read or write either's content. */
async function inherit(file: string, stats: Stats, replaced: Stats): Promise<void> {
  if (!stats.isFile() || !replaced.isFile()) return
  if (stats.uid !== replaced.uid || stats.gid !== replaced.gid) {
    // Only the superuser may give a file away, but others may still be able to keep its group.
    await fs
      .chown(raw(file), replaced.uid, replaced.gid)
      .catch(() => fs.chown(raw(file), -1, replaced.gid).catch(ignore))
  }
  await fs.chmod(raw(file), replaced.mode & (stats.mode | 0o711) & 0o777).catch((error) => {
    if (!NO_HARD_LINK.has(codeOf(error))) throw error // Such disks have no permissions either.
  })
}

/** Renames, as far as `expected` allows. */
export async function moveOnDisk(from: string, to: Place, expected: WriteOptions['expected']): Promise<void> {
  const stats = await fs.lstat(raw(from))
  const replaced = expected === null ? undefined : await statIfThere(to.file)
  if (replaced) {
    checkExpected(to.path, entryOf(to.path, replaced), expected)
    await inherit(from, stats, replaced)
    return fs.rename(raw(from), raw(to.file)).catch(async (error) => {
      if (stats.isFile()) {
        await fs.chown(raw(from), stats.uid, stats.gid).catch(ignore)
        await fs.chmod(raw(from), stats.mode).catch(ignore)
      }
      throw error
    })
  }
  if (!(await claimName(from, to.file, stats).catch(takenAt(to)))) return
  const isSameFile = ({ ino }: Stats): boolean => ino === stats.ino
  try {
    // A file created under the old name after the move is left alone.
    await unlinkIf(from, isSameFile)
  } catch (error) {
    if (isNotFound(error)) return
    await unlinkIf(to.file, (now) => isSameFile(now) && now.nlink > 1).catch(ignore)
    throw error
  }
}

/** Writes a temporary file and renames it, so that it is never seen half written nor written through a link. */
async function createAtomically(
  to: Place,
  options: WriteOptions,
  make: (draft: string) => Promise<void>,
): Promise<void> {
  const draft = beside(to.file)
  try {
    await make(draft)
    const made = await fs.lstat(raw(draft))
    if (options.expected !== null) await moveOnDisk(draft, to, options.expected)
    else if (await claimName(draft, to.file, made).catch(takenAt(to))) await fs.unlink(raw(draft)).catch(ignore)
    options.onWritten?.(entryOf(to.path, made))
  } catch (error) {
    await fs.unlink(raw(draft)).catch(ignore)
    throw error
  }
}

export function writeOnDisk(to: Place, content: ReadableStream<Uint8Array>, options: WriteOptions): Promise<void> {
  return createAtomically(to, options, async (draft) => {
    // The temporary copy of a private file must be private too.
    const replaced = options.expected === null ? undefined : await statIfThere(to.file)
    const mode = replaced?.isFile() ? replaced.mode & 0o777 : undefined
    const handle = await fs.open(raw(draft), 'wx', mode)
    try {
      await fs.writeFile(handle, content as unknown as AsyncIterable<Uint8Array>)
      if (mode !== undefined) await handle.chmod(mode).catch(ignore) // The umask may have taken some of it.
      await handle.sync()
    } finally {
      await handle.close()
    }
  })
}

export async function copyOnDisk(from: string, to: Place, options: WriteOptions): Promise<void> {
  const stats = await fs.lstat(raw(from))
  if (stats.isDirectory()) {
    await fs.mkdir(raw(to.file), { mode: stats.mode | 0o700 }).catch(takenAt(to))
    return
  }
  await createAtomically(to, options, async (draft) => {
    if (stats.isSymbolicLink()) return fs.symlink(await fs.readlink(raw(from), 'buffer'), raw(draft))
    checkOrdinary(stats)
    await fs.copyFile(raw(from), raw(draft), constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE)
    await fs.utimes(raw(draft), stats.atime, stats.mtime)
  })
}

export async function removeOnDisk({ path, file }: Place, expected: WriteOptions['expected']): Promise<void> {
  const found = entryOf(path, await fs.lstat(raw(file)))
  checkExpected(path, found, expected)
  if (found.kind === 'folder') return fs.rmdir(raw(file))
  if (expected?.size === undefined && expected?.modified === undefined) return fs.unlink(raw(file))
  if (!(await unlinkIf(file, (now) => isSameEntry(entryOf(path, now), expected)))) throw changedMeanwhile(path)
}
