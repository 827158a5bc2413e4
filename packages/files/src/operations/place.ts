import { FileError, nameTaken } from '../file-error.ts'
import { folderOf, foldName, joinPath, nameOf, numberedName } from '../paths.ts'
import type { FileEntry, FileKind, FileSource } from '../source.ts'
import { type Destination, type Route, removeUnchanged } from './copy.ts'
import { copyThen, moveTree } from './move.ts'
import type { TaskOptions } from './task.ts'
import { type Found, look } from './walk.ts'

/** A name that is taken in the target folder. */
export interface Clash {
  /** The path that both want. */
  path: string
  /** What is being moved, copied or added. */
  incoming: FileEntry
  /** What has the name now. */
  existing: FileEntry
  /** False when the two are of different kinds, or the existing folder holds the incoming one. */
  replaceable: boolean
}

/** For two folders, `replace` merges them, and each clash inside is settled in its turn. */
export type ClashChoice = 'keepBoth' | 'replace' | 'skip'

/** What moving, copying and adding take. */
export interface TransferOptions extends TaskOptions {
  /** Without it, a clash refuses the whole operation before anything changes. */
  onClash?: ClashChoice | ((clash: Clash) => ClashChoice | Promise<ClashChoice>)
}

export interface Transfer extends Route {
  moving: boolean
  onClash: TransferOptions['onClash']
}

export interface Placed {
  name: string
  /** Whether it went into a folder that was already there. */
  merged: boolean
}

/** Moves or copies the entry at `path` into `folder`, settling clashes. Gives `undefined` if it was skipped. */
export async function place(transfer: Transfer, path: string, folder: string): Promise<Placed | undefined> {
  const { from, to, task, moving } = transfer
  const queue = [{ path, folder }]
  const merged: Found[] = []
  let placed: Placed | undefined
  for (const next of queue) {
    await task.checkpoint()
    const found = await look(from, next.path, task)
    const spot = await settle(transfer, found, joinPath(next.folder, nameOf(next.path)))
    if (!spot) continue
    const merging = isMerge(spot)
    placed ??= { name: nameOf(spot.path), merged: merging }
    if (merging) {
      merged.push(found)
      const entries = await task.attempt('read', found.path, () => from.list(found.path))
      for (const { name } of entries) queue.push({ path: joinPath(found.path, name), folder: spot.path })
    }
  }
  for (const emptied of moving ? merged.reverse() : []) {
    await task.attempt('move', emptied.path, async () => {
      if ((await from.list(emptied.path)).length === 0) await removeUnchanged(to, emptied)
    })
  }
  return placed
}

const isMerge = ({ replaced }: Destination): boolean => replaced?.kind === 'folder'

/** How often a name may be taken by another program, between the look and the write, before that is an error. */
const MOST_TRIES = 5

/**
 * Finds a destination and, unless it is a folder to merge with, puts the entry there. A late clash is settled as any
 * other.
 */
async function settle(transfer: Transfer, found: Found, path: string): Promise<Destination | undefined> {
  const { to, task, moving } = transfer
  for (let tries = 1; ; tries++) {
    const spot = await findSpot(transfer, found, path)
    if (!spot || isMerge(spot)) return spot
    try {
      await (moving ? moveTree(to, found, spot, task) : copyThen(transfer, found, spot))
      return spot
    } catch (error) {
      const isLateClash = error instanceof FileError && error.code === 'exists' && error.path === spot.path
      if (!isLateClash || tries === MOST_TRIES) throw error
    }
  }
}

async function findSpot(
  { from, to, task, onClash }: Transfer,
  found: Found,
  path: string,
): Promise<Destination | undefined> {
  const existing = await task.attempt('read', path, () => to.stat(path))
  if (!existing) return { path }

  const holdsIncoming = from === to && foldName(found.path).startsWith(`${foldName(path)}/`)
  const replaceable = existing.kind === found.entry.kind && !holdsIncoming
  const isDuplicate = from === to && path === found.path
  let choice = isDuplicate ? 'keepBoth' : onClash
  if (typeof choice === 'function') choice = await choice({ path, incoming: found.entry, existing, replaceable })
  task.signal?.throwIfAborted()

  if (choice === 'skip') return undefined
  if (choice === 'keepBoth') {
    return { path: await task.attempt('read', path, () => freePath(to, path, found.entry.kind)) }
  }
  if (choice !== 'replace') throw nameTaken(path)
  if (replaceable) return { path, replaced: existing }
  const reason = holdsIncoming ? 'which is inside it' : `which is not a ${existing.kind}`
  throw new FileError('exists', path, `“${path}” cannot be replaced by “${found.path}”, ${reason}.`)
}

/** The first numbered form of `path` that is not taken. */
export async function freePath(source: FileSource, path: string, kind: FileKind): Promise<string> {
  for (let number = 2; ; number++) {
    const candidate = joinPath(folderOf(path), numberedName(nameOf(path), kind, number))
    if (!(await source.stat(candidate))) return candidate
  }
}
