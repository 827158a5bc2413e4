import { joinPath } from '../paths.ts'
import type { FileEntry, FileSource } from '../source.ts'

/** Marks a source whose links are untrusted, and may point anywhere. */
export const ARCHIVE = Symbol('archive')

/** An archive with each link as a file that holds its target, which is what `unzip` writes where it cannot link. */
export function unpackable(source: FileSource): FileSource {
  if (!(ARCHIVE in source) || !source.readLink) return source
  const targetOf = async (path: string): Promise<Blob> => new Blob([(await source.readLink?.(path)) as string])
  const asFile = async (path: string, entry: FileEntry): Promise<FileEntry> =>
    entry.kind === 'link' ? { ...entry, kind: 'file', size: (await targetOf(path)).size } : entry
  return {
    name: source.name,
    list: async (path) =>
      Promise.all((await source.list(path)).map((entry) => asFile(joinPath(path, entry.name), entry))),
    stat: (path) => source.stat(path).then((entry) => entry && asFile(path, entry)),
    read: async (path) => ((await source.stat(path))?.kind === 'link' ? targetOf(path) : source.read(path)),
  }
}
