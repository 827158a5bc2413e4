import { FileError, nameTaken } from '../file-error.ts'
import type { FileSource, WritableSource } from '../source.ts'
import type { Task } from './task.ts'
import { collect, type Found } from './walk.ts'

// For progress, making a file is taken to cost as much as copying this many bytes.
const FILE_COST = 100_000

export interface Route {
  from: FileSource
  to: WritableSource
  task: Task
}

/**
 * Copies an entry and all below it, and returns what it copied. If that fails or is cancelled, it takes away what it
 * had made. With `replace`, the entry is a file that takes the place of the one at `target`.
 */
export async function copyTree(route: Route, top: Found, target: string, replace: boolean): Promise<Found[]> {
  const { from, to, task } = route
  const originals = await collect(from, top, task, { metadata: true })
  const cost = ({ entry }: Found): number => FILE_COST + (entry.kind === 'file' ? (entry.size ?? 0) : 0)
  const total = originals.reduce((sum, found) => sum + cost(found), 0)
  const made: string[] = []
  let done = 0
  try {
    for (const found of originals) {
      await task.checkpoint()
      const path = target + found.path.slice(top.path.length)
      await task.attempt('copy', found.path, async () => {
        if (!replace) {
          // Also inside a new folder: two names that differ where they come from may be one name here.
          if (await to.stat(path)) throw nameTaken(path)
          made.push(path)
        }
        await copyEntry(route, found, path, (bytes) => task.report(found.path, Math.min(1, (done + bytes) / total)))
      })
      done += cost(found)
      task.advance(found.path, done / total)
    }
  } catch (error) {
    // What cannot be taken away is only a spare copy, and the first failure is the one to report.
    for (const path of made.reverse()) await to.remove(path).catch(() => {})
    throw error
  }
  return originals
}

async function copyEntry(route: Route, found: Found, target: string, onBytes: (bytes: number) => void): Promise<void> {
  const { from, to, task } = route
  const { path, entry } = found
  if (from === to && to.copy) await to.copy(path, target)
  else if (entry.kind === 'folder') await to.createFolder(target)
  else if (entry.kind === 'file') await to.write(target, counted(await from.read(path), task.signal, onBytes))
  else throw new FileError('unsupported', path, `Could not copy “${path}”: a link cannot be made there.`)

  if (entry.kind !== 'file') return
  const copy = await to.stat(target)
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
