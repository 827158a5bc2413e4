import { checkExpected } from '../expected.ts'
import { FileError, notFound } from '../file-error.ts'
import { folderOf, nameOf, splitPath } from '../paths.ts'
import type { FileSource, FileSourceOptions, WriteOptions } from '../source.ts'
import { blobFile, describe, PathTree, type TreeEntry, type TreeFile, treeSource } from './path-tree.ts'

/** A file of a `memorySource`, or a folder if its path ends in `/`. */
export interface MemoryFile {
  /** Names joined by `/`. The folders on the way are implied. */
  path: string
  /** What `read` gives. */
  content?: BlobPart
  /** For a file without `content`. It can be moved and copied, but not read. */
  size?: number
  /** A date, or milliseconds since 1970. */
  modified?: number | Date
}

/** A writable source in memory, from a list of paths or files. */
export function memorySource(
  files: Iterable<string | MemoryFile> = [],
  { name = 'Files' }: Pick<FileSourceOptions, 'name'> = {},
): FileSource {
  const tree = new PathTree()
  for (const [index, file] of [...files].entries())
    addFile(tree, typeof file === 'string' ? { path: file } : file, index)

  const entryAt = (path: string): TreeEntry => {
    const entry = tree.get(path)
    if (!entry) throw notFound(path)
    return entry
  }
  const check = (path: string, options?: WriteOptions): void => {
    const found = tree.get(path)
    checkExpected(path, found && describe(nameOf(path), found), options?.expected)
  }
  const put = (path: string, entry: TreeEntry, options?: WriteOptions): void => {
    check(path, options)
    tree.put(path, entry)
    options?.onWritten?.(describe(nameOf(path), entry))
  }
  return {
    ...treeSource(name, () => tree),
    checksWrites: true,
    async write(path, content, options) {
      const chunks: BlobPart[] = []
      await content.pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk.slice()) }))
      put(path, blobFile(new Blob(chunks), Date.now()), options)
    },
    async createFolder(path) {
      tree.put(path, { children: new Map(), modified: Date.now() })
    },
    async remove(path, options) {
      check(path, options)
      const entry = entryAt(path)
      if ('children' in entry && entry.children.size > 0) throw new Error('it is not empty')
      tree.delete(path)
    },
    async move(from, to, options) {
      put(to, entryAt(from), options)
      tree.delete(from)
      return true
    },
    async copy(from, to, options) {
      const entry = entryAt(from)
      put(to, 'children' in entry ? { ...entry, children: new Map() } : entry, options)
    },
  }
}

function addFile(tree: PathTree, file: MemoryFile, index: number): void {
  if (typeof file?.path !== 'string') throw new TypeError(`memorySource: entry ${index} has no path.`)
  const names = splitPath(file.path)
  const path = names.join('/')
  const isFolder = file.path.endsWith('/')
  const refuse = (problem: string): FileError =>
    new FileError('invalid', file.path, `memorySource: entry ${index}, “${file.path}”, ${problem}.`)
  if (names.includes('..')) throw refuse('has “..” in its path')
  if (path === '' && !isFolder) throw refuse('has an empty path')
  if (file.size !== undefined && !(Number.isFinite(file.size) && file.size >= 0)) {
    throw refuse(`has the size ${JSON.stringify(file.size)}, which is not a number of bytes`)
  }

  const modified = file.modified === undefined ? undefined : new Date(file.modified).getTime()
  if (isFolder) {
    tree.ensureFolder(path).modified = modified
    return
  }
  if (tree.get(path)) throw refuse('is listed twice')
  tree.ensureFolder(folderOf(path))
  tree.put(path, contentOf(file, modified))
}

function contentOf({ path, content, size = 0 }: MemoryFile, modified: number | undefined): TreeFile {
  if (content !== undefined) return blobFile(new Blob([content]), modified)
  return {
    size,
    modified,
    async read() {
      if (size > 0) throw new FileError('unsupported', path, 'This file was listed without its content.')
      return new Blob()
    },
  }
}
