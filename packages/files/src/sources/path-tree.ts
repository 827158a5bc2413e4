import { FileError, nameTaken, notFound } from '../file-error.ts'
import { folderOf, nameOf, splitPath } from '../paths.ts'
import type { FileEntry, FileSource } from '../source.ts'

export interface TreeFile {
  size: number
  modified?: number
  /** A link's content is its target. */
  isLink?: boolean
  read(): Promise<Blob>
}

export interface TreeFolder {
  children: Map<string, TreeEntry>
  modified?: number
  hidden?: boolean
}

export type TreeEntry = TreeFile | TreeFolder

/** Files and folders held in memory, for the sources that know all their paths from the start. */
export class PathTree {
  readonly #root: TreeFolder = { children: new Map() }

  get(path: string): TreeEntry | undefined {
    let entry: TreeEntry | undefined = this.#root
    for (const name of splitPath(path)) entry = entry && 'children' in entry ? entry.children.get(name) : undefined
    return entry
  }

  folder(path: string): TreeFolder {
    const entry = this.get(path)
    if (!entry || !('children' in entry)) throw notFound(path)
    return entry
  }

  /** Makes a folder and those above it, where they are missing. */
  ensureFolder(path: string): TreeFolder {
    let folder = this.#root
    for (const name of splitPath(path)) {
      const entry = folder.children.get(name) ?? { children: new Map() }
      if (!('children' in entry)) throw new FileError('invalid', path, `“${name}” in “${path}” is a file and a folder.`)
      folder.children.set(name, entry)
      folder = entry
    }
    return folder
  }

  /** Puts an entry in a folder that exists. Only a file can be replaced. */
  put(path: string, entry: TreeEntry): void {
    const { children } = this.folder(folderOf(path))
    const existing = children.get(nameOf(path))
    if (existing && ('children' in existing || 'children' in entry)) throw nameTaken(path)
    children.set(nameOf(path), entry)
  }

  delete(path: string): void {
    if (!this.folder(folderOf(path)).children.delete(nameOf(path))) throw notFound(path)
  }
}

export function describe(name: string, entry: TreeEntry): FileEntry {
  if ('children' in entry) return { name, kind: 'folder', modified: entry.modified, hidden: entry.hidden }
  if (entry.isLink) return { name, kind: 'link', modified: entry.modified }
  return { name, kind: 'file', size: entry.size, modified: entry.modified }
}

/** The read-only source of a tree, which is asked for on each use so that it may be built late. */
export function treeSource(name: string, open: () => PathTree | Promise<PathTree>): FileSource {
  return {
    name,
    async list(path) {
      return Array.from((await open()).folder(path).children, ([child, entry]) => describe(child, entry))
    },
    async stat(path) {
      const entry = (await open()).get(path)
      return entry && describe(nameOf(path), entry)
    },
    async read(path) {
      const entry = (await open()).get(path)
      if (!entry || 'children' in entry) throw notFound(path)
      return entry.read()
    },
  }
}

export function blobFile(blob: Blob, modified: number | undefined): TreeFile {
  return { size: blob.size, modified, read: async () => blob }
}
