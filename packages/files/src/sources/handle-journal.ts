// A browser cannot move a folder, so the model copies it and deletes the original, which a reload can interrupt. In the
// origin-private file system, a note in `localStorage` lets the next page take the half folder away. The writer holds
// a lock named as its note, so that another tab can tell a note that was left behind from one in use.
import { type Journal, removeSpare, type Unfinished } from '../operations/journal.ts'
import type { WritableSource } from '../source.ts'

const PREFIX = 'rowan-files-unfinished/'
// A page that is being reloaded lets go of its locks a moment after the next one has started.
const LOCK_WAIT_MS = 500

interface Note extends Unfinished {
  version: 1
  root: string
}

/** `undefined` for a folder of the user's own, in which nothing is ever deleted unasked. */
async function privatePath(root: FileSystemDirectoryHandle): Promise<string | undefined> {
  try {
    return (await (await navigator.storage.getDirectory()).resolve(root))?.join('/')
  } catch {
    return undefined
  }
}

/** Workers have no `localStorage`, and a page's may be blocked or full. */
function inStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}

export function handleJournal(root: FileSystemDirectoryHandle): Journal {
  return async (work) => {
    const path = await privatePath(root)
    if (path === undefined) return work(() => {})
    const key = PREFIX + crypto.randomUUID()
    const note = (state: Unfinished): void =>
      inStorage((storage) => storage.setItem(key, JSON.stringify({ version: 1, root: path, ...state } satisfies Note)))
    return navigator.locks.request(key, () => work(note).finally(() => inStorage((storage) => storage.removeItem(key))))
  }
}

export async function tidyUnfinished(root: FileSystemDirectoryHandle, source: WritableSource): Promise<void> {
  const keys = inStorage(Object.keys)?.filter((key) => key.startsWith(PREFIX)) ?? []
  const path = keys.length > 0 ? await privatePath(root) : undefined
  if (path === undefined) return
  for (const key of keys) {
    const tidy = async (): Promise<void> => {
      const note: Note | null = JSON.parse(localStorage.getItem(key) ?? 'null')
      if (note?.version !== 1 || note.root !== path) return
      // Clean up only once: later, the folder may hold a copy that the user wants.
      localStorage.removeItem(key)
      await removeSpare(source, note)
    }
    // Either it is still at work, or a spare copy stays.
    await navigator.locks.request(key, { signal: AbortSignal.timeout(LOCK_WAIT_MS) }, tidy).catch(() => {})
  }
}
