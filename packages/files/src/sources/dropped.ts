import { isNotFound, notFound } from '../file-error.ts'
import { folderOf, joinPath, nameOf, splitPath, unusedName } from '../paths.ts'
import type { FileEntry, FileKind, FileSource } from '../source.ts'
import { blobFile, PathTree, treeSource } from './path-tree.ts'

/** How `droppedSource` treats what it is given. */
export interface DroppedOptions {
  /** Whether a single folder becomes the root, as for browsing it. True by default; turn it off for `model.add`. */
  unwrap?: boolean
}

const NAME = 'Dropped files'

/**
 * What a person dropped (`event.dataTransfer`) or chose in a file input (`input.files`), read-only. Call it during the
 * event: a browser empties the data transfer afterwards.
 */
export function droppedSource(
  input: DataTransfer | Iterable<File>,
  { unwrap = true }: DroppedOptions = {},
): FileSource {
  if (!('items' in input)) return filesSource([...input], unwrap)
  const items = [...input.items].filter((item) => item.kind === 'file')
  const entries = items.flatMap((item) => item.webkitGetAsEntry?.() ?? [])
  return entries.some((entry) => entry.isDirectory)
    ? entriesSource(entries, unwrap)
    : filesSource([...input.files], unwrap)
}

function filesSource(files: File[], unwrap: boolean): FileSource {
  const paths = files.map((file) => splitPath(file.webkitRelativePath || file.name))
  const top = paths[0]?.[0]
  const inOneFolder = unwrap && top !== undefined && paths.every((names) => names.length > 1 && names[0] === top)
  const tree = new PathTree()
  for (const [index, file] of files.entries()) {
    const path = (paths[index] as string[]).slice(inOneFolder ? 1 : 0).join('/')
    const { children } = tree.ensureFolder(folderOf(path))
    children.set(unusedName(children, nameOf(path), 'file'), blobFile(file, file.lastModified))
  }
  return treeSource(inOneFolder ? top : NAME, () => tree)
}

function kindOf(entry: FileSystemEntry): FileKind {
  return entry.isDirectory ? 'folder' : 'file'
}

function entriesSource(dropped: FileSystemEntry[], unwrap: boolean): FileSource {
  const only = unwrap && dropped.length === 1 ? dropped[0] : undefined
  const known = new Map<string, FileSystemEntry>()
  if (only) known.set('', only)
  else for (const entry of dropped) known.set(unusedName(known, entry.name, kindOf(entry)), entry)
  const top = [...known]

  const describe = (name: string, entry: FileSystemEntry): FileEntry => ({
    name,
    kind: kindOf(entry),
  })

  async function list(path: string): Promise<FileEntry[]> {
    if (path === '' && !only) return top.map(([name, entry]) => describe(name, entry))
    const folder = await entryAt(path)
    if (!folder.isDirectory) throw notFound(path)
    const reader = (folder as FileSystemDirectoryEntry).createReader()
    const entries: FileEntry[] = []
    // A reader gives a hundred entries at a time, and then none.
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject))
      if (batch.length === 0) return entries
      for (const entry of batch) {
        known.set(joinPath(path, entry.name), entry)
        entries.push(describe(entry.name, entry))
      }
    }
  }

  async function entryAt(path: string): Promise<FileSystemEntry> {
    if (!known.has(path)) await list(folderOf(path))
    const entry = known.get(path)
    if (!entry) throw notFound(path)
    return entry
  }

  async function read(path: string): Promise<File> {
    const entry = (await entryAt(path)) as FileSystemFileEntry
    return new Promise((resolve, reject) => entry.file(resolve, reject))
  }

  return {
    name: only?.name ?? NAME,
    list,
    read,
    async stat(path) {
      try {
        if (path === '' || (await entryAt(path)).isDirectory) return { name: nameOf(path), kind: 'folder' }
        const { size, lastModified } = await read(path)
        return { name: nameOf(path), kind: 'file', size, modified: lastModified }
      } catch (error) {
        if (isNotFound(error)) return undefined
        throw error
      }
    },
  }
}
