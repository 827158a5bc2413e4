import { joinPath } from '../paths.ts'
import type { FileEntry, FileKind } from '../source.ts'
import { mimeTypeOf } from './file-types.ts'

/** A row of a `FileSystemModel`. It stays the same object through renames, moves and reloads. */
export interface FileNode {
  /** Without its folder. */
  readonly name: string
  /** A link is a node of its own, whatever it leads to. */
  readonly kind: FileKind
  /** From the root, joined by `/`. */
  readonly path: string
  /** In bytes. A folder has one once it has been measured. */
  readonly size: number | undefined
  /** In milliseconds since 1970. */
  readonly modified: number | undefined
  /** Judged by the name. Folders have none. */
  readonly mimeType: string | undefined
}

/** The children of a folder, and how far they are loaded. */
export class Listing {
  rows: Item[] = []
  readonly byName = new Map<string, Item>()
  /** Whether the rows and their metadata have all arrived. */
  complete = false
  failure: Error | undefined
  /** Counts the writes made here, so that a list which was read before one can be told from a fresh one. */
  version = 0
}

export class Item implements FileNode {
  readonly id: string
  readonly kind: FileKind
  name: string
  parent: Item | undefined
  size: number | undefined
  modified: number | undefined
  listing: Listing | undefined
  /** Where the row last was; checked before use. */
  rowHint = 0
  removed = false
  /** Whether its metadata has yet to be read. */
  stale = false
  /** Why its metadata could not be read. */
  statError: string | undefined
  /** Why the last operation on it failed. */
  error: string | undefined

  constructor(id: string, parent: Item | undefined, entry: FileEntry) {
    this.id = id
    this.parent = parent
    this.name = entry.name
    this.kind = entry.kind
  }

  get path(): string {
    let path = ''
    for (let item: Item = this; item.parent; item = item.parent) {
      path = path === '' ? item.name : joinPath(item.name, path)
    }
    return path
  }

  get mimeType(): string | undefined {
    return this.kind === 'folder' ? undefined : mimeTypeOf(this.name)
  }

  /** Takes over an entry's metadata, and says whether anything differs. */
  update(entry: FileEntry): boolean {
    const size = this.kind === 'folder' ? this.size : entry.size
    const changed = size !== this.size || entry.modified !== this.modified || this.statError !== undefined
    this.size = size
    this.modified = entry.modified
    this.stale = false
    this.statError = undefined
    return changed
  }
}

/** `top` and every loaded item below it, parents first. */
export function subtree(top: Item): Item[] {
  const items = [top]
  for (const item of items) for (const child of item.listing?.rows ?? []) items.push(child)
  return items
}

/** The folders at and below `top` that have been opened. */
export function openedFolders(top: Item): Item[] {
  return subtree(top).filter((item) => item.listing)
}

/** Those of `items` that lie below no other of them. */
export function outermost(items: readonly Item[]): Item[] {
  const all = new Set(items)
  return [...all].filter((item) => {
    for (let above = item.parent; above; above = above.parent) if (all.has(above)) return false
    return true
  })
}
