import { foldName } from '../paths.ts'
import type { FileSource, WritableSource } from '../source.ts'
import { Task } from './task.ts'
import { collect } from './walk.ts'

/** Two folders in the middle of a copy or move: `whole` has everything, and `spare` a part of the same. */
export interface Unfinished {
  whole: string
  spare: string
}

/** Runs `work`, which notes how far it is. If the page closes before it ends, the source cleans up on its next use. */
export type Journal = <T>(work: (note: (state: Unfinished) => void) => Promise<T>) => Promise<T>

/** Where a source that has a journal keeps it. */
export const JOURNAL = Symbol('journal')

export function journalOf(source: FileSource & { [JOURNAL]?: Journal }): Journal {
  return source[JOURNAL] ?? ((work) => work(() => {}))
}

const CHUNK = 1 << 22

async function haveSameBytes(a: Blob, b: Blob): Promise<boolean> {
  if (a.size !== b.size) return false
  for (let at = 0; at < a.size; at += CHUNK) {
    const read = async (blob: Blob): Promise<Uint8Array> =>
      new Uint8Array(await blob.slice(at, at + CHUNK).arrayBuffer())
    const [left, right] = await Promise.all([read(a), read(b)])
    if (left.some((byte, index) => byte !== right[index])) return false
  }
  return true
}

/** Takes the spare part away, but only files that `whole` has too, and that are the same there or still empty here. */
export async function removeSpare(source: WritableSource, { whole, spare }: Unfinished): Promise<void> {
  const top = await source.stat(spare)
  if (!top || foldName(whole) === foldName(spare)) return
  const all = await collect(source, { path: spare, entry: top }, new Task(), { metadata: true })
  for (const { path, entry } of all.reverse()) {
    const twin = whole + path.slice(spare.length)
    if ((await source.stat(twin))?.kind !== entry.kind) continue
    const isSpare =
      entry.kind === 'folder'
        ? (await source.list(path)).length === 0
        : entry.size === 0 || (await haveSameBytes(await source.read(path), await source.read(twin)))
    if (isSpare) await source.remove(path, { expected: entry })
  }
}
