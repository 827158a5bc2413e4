import type { FileSource } from '../source.ts'
import type { Task } from './task.ts'
import { type Found, walk } from './walk.ts'

/** What some nodes amount to, with everything in them, hidden or not. A link counts as a file of no size. */
export interface FileTotals {
  /** The number of files, at any depth. */
  files: number
  /** The number of folders, at any depth. */
  folders: number
  /** The sum of the files' sizes. */
  bytes: number
  /** How many files and folders could not be read, and so are missing from the other figures. */
  unreadable: number
}

/** Adds an entry and all below it to `totals`. */
export async function addUp(source: FileSource, top: Found, task: Task, totals: FileTotals): Promise<void> {
  const count = (batch: Found[]): void => {
    for (const { entry } of batch) {
      if (entry.kind === 'folder') totals.folders++
      else totals.files++
      if (entry.kind === 'file') totals.bytes += entry.size ?? 0
    }
    task.advance(batch.at(-1)?.path ?? top.path, 0, batch.length)
  }
  if (top.path !== '') count([top])
  if (top.entry.kind !== 'folder') return
  for await (const batch of walk(source, top.path, task, { metadata: true, onError: () => totals.unreadable++ })) {
    count(batch)
  }
}
