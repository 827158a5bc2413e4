import { FileError } from '../file-error.ts'
import { nameOf, unusedName } from '../paths.ts'
import type { FileSource } from '../source.ts'
import type { Task, TaskOptions } from './task.ts'
import { collect, look } from './walk.ts'

/** What `zip` takes. */
export interface ZipOptions extends TaskOptions {
  /** Told of each link that is left out because its source has no `readLink`. The archive's comment names them too. */
  onError?(error: FileError): void
}

// Unix's file type and permissions, which is how Info-ZIP marks an entry whose content is a link's target.
const SYMBOLIC_LINK = 0o120777
const LONGEST_COMMENT = 0xffff

/** A ZIP archive of these entries and all below them. */
export async function pack(
  source: FileSource,
  paths: readonly string[],
  task: Task,
  onError: ZipOptions['onError'],
): Promise<Blob> {
  const { BlobReader, BlobWriter, TextReader, ZipWriter } = await import('@zip.js/zip.js')
  const zip = new ZipWriter(new BlobWriter('application/zip'), { useWebWorkers: false, signal: task.signal })
  const taken = new Set<string>()
  const leftOut: string[] = []
  for (const [index, topPath] of paths.entries()) {
    task.begin(index, paths.length)
    const top = await look(source, topPath, task)
    const name = unusedName(taken, nameOf(topPath), top.entry.kind)
    taken.add(name)

    const all = await collect(source, top, task, { metadata: true })
    for (const [done, { path, entry }] of all.entries()) {
      await task.checkpoint()
      const inside = name + path.slice(topPath.length)
      const options = entry.modified === undefined ? {} : { lastModDate: new Date(entry.modified) }
      await task.attempt('read', path, async () => {
        if (entry.kind === 'folder') await zip.add(`${inside}/`, undefined, { ...options, directory: true })
        if (entry.kind === 'file') await zip.add(inside, new BlobReader(await source.read(path)), options)
        if (entry.kind !== 'link') return
        if (source.readLink) {
          await zip.add(inside, new TextReader(await source.readLink(path)), { ...options, unixMode: SYMBOLIC_LINK })
          return
        }
        leftOut.push(inside)
        onError?.(new FileError('unsupported', path, `Could not pack “${path}”: it is a link that cannot be read.`))
      })
      task.advance(path, (done + 1) / all.length)
    }
  }
  if (leftOut.length === 0) return zip.close()
  const comment = [`Links left out: ${leftOut.length}`, ...leftOut].join('\n')
  return zip.close(new TextEncoder().encode(comment).subarray(0, LONGEST_COMMENT))
}
