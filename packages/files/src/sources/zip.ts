import type { Entry } from '@zip.js/zip.js'
import { FileError } from '../file-error.ts'
import { ARCHIVE } from '../operations/unpack.ts'
import { folderOf, joinPath, nameOf, splitPath, unusedName } from '../paths.ts'
import type { FileSource, FileSourceOptions } from '../source.ts'
import { PathTree, treeSource } from './path-tree.ts'

/**
 * A ZIP archive, read-only. Only its directory is read at first, and a file is unpacked when it is asked for. If the
 * archive is damaged, the root's `loadState` says so.
 */
export function zipSource(
  archive: Blob | Uint8Array | ArrayBuffer,
  options: Pick<FileSourceOptions, 'name'> = {},
): FileSource {
  const blob = archive instanceof Blob ? archive : new Blob([archive as BlobPart])
  const name = options.name ?? (blob as Partial<File>).name ?? 'Archive'
  let tree: Promise<PathTree> | undefined
  const entries = treeSource(name, () => {
    tree ??= readDirectory(blob, name).catch((error) => {
      tree = undefined
      throw error
    })
    return tree
  })
  const source = {
    ...entries,
    [ARCHIVE]: true,
    read: async (path: string) => entries.read(await followLinks(entries, path)),
    readLink: async (path: string) => (await entries.read(path)).text(),
  }
  return source
}

// Linux's own limits.
const MOST_LINKS = 40
const LONGEST_TARGET = 4096

/** Where a path leads inside the archive. */
async function followLinks(entries: FileSource, path: string): Promise<string> {
  const outside = (): FileError => new FileError('denied', path, `“${path}” leads outside the archive.`)
  const ahead = splitPath(path)
  let here = ''
  let links = 0
  for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
    if (name === '..' && here === '') throw outside()
    here = name === '..' ? folderOf(here) : joinPath(here, name)
    if ((await entries.stat(here))?.kind !== 'link') continue
    if (++links > MOST_LINKS) throw new FileError('other', path, `Could not read “${path}”: its links form a loop.`)
    const target = await (await entries.read(here)).text()
    if (target.startsWith('/')) throw outside()
    ahead.unshift(...splitPath(target))
    here = folderOf(here)
  }
  return here
}

async function readDirectory(blob: Blob, name: string): Promise<PathTree> {
  const { BlobReader, ZipReader } = await import('@zip.js/zip.js')
  const reader = new ZipReader(new BlobReader(blob), { useWebWorkers: false, checkCrc32: true })
  const entries = await reader.getEntries({ decodeText: asUtf8, filenameValidation: 'tolerant' }).catch((cause) => {
    const message = `“${name}” is not a ZIP archive, or is damaged or cut short (${cause.message}).`
    throw new FileError('other', '', message, { cause })
  })

  const tree = new PathTree()
  const files: [path: string, entry: Entry][] = []
  for (const entry of entries) {
    // Windows tools have written backslashes. Whatever points above the archive's top is kept inside it.
    const names = splitPath(entry.filename.replaceAll('\\', '/'))
    const path = names.filter((step) => step !== '..').join('/')
    if (entry.directory || entry.filename.endsWith('\\')) tree.ensureFolder(path).modified = timeOf(entry)
    else if (path !== '') {
      tree.ensureFolder(folderOf(path))
      files.push([path, entry])
    }
  }
  for (const [path, entry] of files) {
    const { children } = tree.folder(folderOf(path))
    const size = entry.uncompressedSize
    const isLink = entry.symlink && !entry.encrypted && size <= LONGEST_TARGET
    const file = { size, modified: timeOf(entry), isLink, read: () => unpack(entry, path) }
    children.set(unusedName(children, nameOf(path), 'file'), file)
  }
  if (tree.get('__MACOSX')) Object.assign(tree.get('__MACOSX') as object, { hidden: true })
  return tree
}

/** macOS and Linux write UTF-8 names without saying so. Anything else is left to the format's own code page. */
function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

function timeOf(entry: Entry): number | undefined {
  return entry.lastModDate?.getTime() || undefined
}

async function unpack(entry: Entry, path: string): Promise<Blob> {
  if (entry.encrypted) throw new FileError('denied', path, `Could not read “${path}”: it is protected by a password.`)
  if (entry.directory) return new Blob()
  const { BlobWriter } = await import('@zip.js/zip.js')
  return entry.getData(new BlobWriter()).catch((cause) => {
    throw new Error(`it cannot be unpacked (${cause.message})`, { cause })
  })
}
