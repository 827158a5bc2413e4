import { checkExpected } from '../expected.ts'
import { explain, FileError } from '../file-error.ts'
import type { FileEntry, FileSource, WritableSource, WriteOptions } from '../source.ts'
import type { Task } from './task.ts'
import { collect, type Found } from './walk.ts'

// For progress, making a file is taken to cost as much as copying this many bytes.
const FILE_COST = 100_000

export interface Route {
  from: FileSource
  to: WritableSource
  task: Task
}

/** Where an entry goes. */
export interface Destination {
  path: string
  /** The file to replace, as it was when the user chose Replace. */
  replaced?: FileEntry
}

/** Deletes an entry only if it is still as it was seen. */
export async function removeUnchanged(source: WritableSource, { path, entry }: Found): Promise<void> {
  // Also with `checksWrites`, since a wrapper around such a source may not pass the options on.
  checkExpected(path, await source.stat(path), entry)
  await source.remove(path, { expected: entry })
}

/**
 * Copies an entry and all below it, and returns what it copied. If that fails or is cancelled, it takes away what it
 * had made, but nothing that another program has made or changed there. `onStarted` is called once the top entry
 * exists.
 */
export async function copyTree(route: Route, top: Found, spot: Destination, onStarted: () => void): Promise<Found[]> {
  const { from, to, task } = route
  const originals = await collect(from, top, task, { metadata: true })
  const cost = ({ entry }: Found): number => FILE_COST + (entry.kind === 'file' ? (entry.size ?? 0) : 0)
  const total = originals.reduce((sum, found) => sum + cost(found), 0)
  const made = new Map<string, FileEntry>()
  let done = 0
  try {
    for (const found of originals) {
      await task.checkpoint()
      const path = spot.path + found.path.slice(top.path.length)
      const expected = (found === top && spot.replaced) || null
      await task.attempt('copy', found.path, () =>
        copyEntry(route, found, path, expected, {
          onBytes: (bytes) => task.report(found.path, Math.min(1, (done + bytes) / total)),
          onMade: (entry) => void (expected || made.set(path, entry)),
        }),
      )
      if (found === top) onStarted()
      done += cost(found)
      task.advance(found.path, done / total)
    }
  } catch (error) {
    // A failed clean-up only leaves an extra copy, so it is ignored and the first error is reported.
    for (const [path, entry] of [...made].reverse()) await removeUnchanged(to, { path, entry }).catch(() => {})
    throw error
  }
  return originals
}

interface CopyListeners {
  onBytes(bytes: number): void
  /** Called with the entry that this copy made at the target, and again when more is known of it. */
  onMade(entry: FileEntry): void
}

async function copyEntry(
  { from, to, task }: Route,
  { path, entry }: Found,
  target: string,
  expected: FileEntry | null,
  { onBytes, onMade }: CopyListeners,
): Promise<void> {
  // Also inside a new folder: two names that differ where they come from may be one name here.
  checkExpected(target, await to.stat(target), expected)
  const { name, kind } = entry
  let written: FileEntry | undefined
  const options: WriteOptions = {
    expected,
    onWritten(made) {
      written = made
    },
  }
  let write: () => Promise<void>
  if (from === to && to.copy) write = async () => to.copy?.(path, target, options)
  else if (kind === 'folder') write = () => to.createFolder(target)
  else if (kind === 'file') {
    const content = await from.read(path)
    write = () => to.write(target, counted(content, task.signal, onBytes), options)
  } else throw new FileError('unsupported', path, `Could not copy “${path}”: a link cannot be made there.`)

  try {
    await write()
  } catch (error) {
    // Other sources may leave a part behind.
    if (!to.checksWrites && explain(error, 'copy', path).code !== 'exists') onMade({ name, kind })
    throw error
  }
  onMade(written ?? { name, kind })
  if (kind !== 'file') return
  const copy = await to.stat(target)
  if (copy && !written) onMade(copy)
  if (!copy || (entry.size !== undefined && copy.size !== entry.size)) {
    throw new FileError('other', path, `Could not copy “${path}”: the copy’s size differs from the original’s.`)
  }
}

function counted(blob: Blob, signal: AbortSignal | undefined, onBytes: (bytes: number) => void): ReadableStream {
  const reader = blob.stream().getReader()
  let bytes = 0
  return new ReadableStream<Uint8Array>({
    async pull(controller) {
      signal?.throwIfAborted()
      const { value } = await reader.read()
      if (!value) return controller.close()
      bytes += value.length
      onBytes(bytes)
      controller.enqueue(value)
    },
    cancel: (reason) => reader.cancel(reason),
  })
}
