/** A link is shown, moved, copied and deleted as itself, and is never entered. */
export type FileKind = 'file' | 'folder' | 'link'

/** What a source knows about one file, folder or link. */
export interface FileEntry {
  /** Without its folder. */
  name: string
  /** A link is an entry of its own, whatever it leads to. */
  kind: FileKind
  /** In bytes. */
  size?: number
  /** In milliseconds since 1970. */
  modified?: number
  /** By default, whether the name starts with a dot. */
  hidden?: boolean
}

/** What keeps a write from harming the work of another program. A source that ignores it is less safe, but works. */
export interface WriteOptions {
  /**
   * What may be replaced or deleted: `null` for nothing, or an entry whose kind, and size and time where it has them,
   * must still be the same. For anything else at the path, reject with a `FileError` whose code is `exists`.
   */
  expected?: FileEntry | null
  /** To be called with the file as it was written, so that the model can tell it from a later one of that name. */
  onWritten?(entry: FileEntry): void
}

/**
 * Storage for a `FileSystemModel`. A path is names joined by `/`, and the root's is `''`. The first three methods make
 * a read-only source; `write`, `createFolder` and `remove` together make it writable. The model checks names and
 * clashes and walks folders, so each method deals with one entry only.
 */
export interface FileSource {
  /** What to call the root. */
  readonly name: string
  /** A folder's entries, in any order. Those with neither `size` nor `modified` are completed later through `stat`. */
  list(path: string): Promise<FileEntry[]>
  /** The entry that the storage itself finds at this path, by its own rules for case, or `undefined`. */
  stat(path: string): Promise<FileEntry | undefined>
  /** A file's content. */
  read(path: string): Promise<Blob>
  /** Where a link leads. With it, links go into ZIP archives. */
  readLink?(path: string): Promise<string>
  /** Says that the writes obey their `WriteOptions`, and that one which fails leaves nothing behind. */
  readonly checksWrites?: boolean
  /** Creates or replaces a file. If it fails, a file that was there must be left as it was. */
  write?(path: string, content: ReadableStream<Uint8Array>, options?: WriteOptions): Promise<void>
  /** Creates one empty folder, in a folder that exists. */
  createFolder?(path: string): Promise<void>
  /** Deletes a file, a link or an empty folder. It must reject for a folder that is not empty. */
  remove?(path: string, options?: WriteOptions): Promise<void>
  /** Moves an entry in one step, replacing a file at `to`. On `false` the model copies and then deletes. */
  move?(from: string, to: string, options?: WriteOptions): Promise<boolean>
  /** Copies a file or a link, or a folder without its contents. Without it, the model reads and writes. */
  copy?(from: string, to: string, options?: WriteOptions): Promise<void>
  /** Reports changes directly in a folder, with the entry's name if it is known, until the result is called. */
  watch?(path: string, onChange: (name?: string) => void): () => void
}

export type WritableSource = FileSource & Required<Pick<FileSource, 'write' | 'createFolder' | 'remove'>>

export function isWritable(source: FileSource): source is WritableSource {
  return Boolean(source.write && source.createFolder && source.remove)
}

export function isHidden(entry: FileEntry): boolean {
  return entry.hidden ?? entry.name.startsWith('.')
}

export function hasMetadata(entry: FileEntry): boolean {
  return entry.size !== undefined || entry.modified !== undefined
}

/** What the built-in sources may be told. Each takes those that apply to it. */
export interface FileSourceOptions {
  /** What the root is called. By default the folder's or the archive's own name, where there is one. */
  name?: string
  /** Leaves out every write. */
  readOnly?: boolean
}
