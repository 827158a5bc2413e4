import { nameOf, unusedName } from '../paths.ts'
import type { FileSource } from '../source.ts'
import type { Task } from './task.ts'
import { collect, look } from './walk.ts'

/** A ZIP archive of these entries and all below them. Links are left out. */
export async function pack(source: FileSource, paths: readonly string[], task: Task): Promise<Blob> {
  const { BlobReader, BlobWriter, ZipWriter } = await import('@zip.js/zip.js')
  const zip = new ZipWriter(new BlobWriter('application/zip'), { useWebWorkers: false, signal: task.signal })
  const taken = new Set<string>()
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
      })
      task.advance(path, (done + 1) / all.length)
    }
  }
  return zip.close()
}
