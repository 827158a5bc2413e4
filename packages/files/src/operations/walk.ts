import { type FileError, notFound } from '../file-error.ts'
import { joinPath } from '../paths.ts'
import { type FileEntry, type FileSource, hasMetadata } from '../source.ts'
import { BATCH, type Task } from './task.ts'

/** An entry, and where it is in its source. */
export interface Found {
  path: string
  entry: FileEntry
}

export interface WalkOptions {
  /** Whether files must come with their size and time. */
  metadata?: boolean
  include?(entry: FileEntry): boolean
  /** Without it, whatever cannot be read ends the walk. */
  onError?(error: FileError): void
}

export async function look(source: FileSource, path: string, task: Task): Promise<Found> {
  const entry = await task.attempt('read', path, () => source.stat(path))
  if (!entry) throw notFound(path)
  return { path, entry }
}

/** Everything below a folder, in batches, parents before their children. Links are not entered. */
export async function* walk(
  source: FileSource,
  top: string,
  task: Task,
  { metadata, include, onError }: WalkOptions = {},
): AsyncGenerator<Found[]> {
  const skip = (error: unknown): never[] => {
    task.signal?.throwIfAborted()
    if (!onError) throw error
    onError(error as FileError)
    return []
  }
  const complete = (found: Found): Found | Promise<Found | never[]> =>
    found.entry.kind === 'folder' || hasMetadata(found.entry) ? found : look(source, found.path, task).catch(skip)

  const folders = [top]
  for (const folder of folders) {
    await task.checkpoint()
    const listed = await task.attempt('read', folder, () => source.list(folder)).catch(skip)
    const entries = include ? listed.filter(include) : listed
    for (let start = 0; start < entries.length; start += BATCH) {
      await task.checkpoint()
      let batch = entries.slice(start, start + BATCH).map((entry) => ({ path: joinPath(folder, entry.name), entry }))
      if (metadata) batch = (await Promise.all(batch.map(complete))).flat()
      for (const { path, entry } of batch) if (entry.kind === 'folder') folders.push(path)
      yield batch
    }
  }
}

/** `top` and everything below it, parents first. */
export async function collect(source: FileSource, top: Found, task: Task, options?: WalkOptions): Promise<Found[]> {
  const all = [top]
  if (top.entry.kind !== 'folder') return all
  for await (const batch of walk(source, top.path, task, options)) {
    all.push(...batch)
    task.report(batch.at(-1)?.path ?? top.path)
  }
  return all
}
