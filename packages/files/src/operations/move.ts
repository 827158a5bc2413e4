import { checkExpected } from '../expected.ts'
import { explain, FileError, isNotFound, nameTaken } from '../file-error.ts'
import { folderOf, foldName, joinPath, nameOf, temporaryName } from '../paths.ts'
import type { WritableSource } from '../source.ts'
import { copyTree, type Destination, type Route, removeUnchanged } from './copy.ts'
import { journalOf, type Unfinished } from './journal.ts'
import { Task } from './task.ts'
import { type Found, look } from './walk.ts'

/** Copies an entry, and then calls `next`. A source with a journal is told which of two folders is the whole one. */
export async function copyThen(
  route: Route,
  top: Found,
  spot: Destination,
  next?: (originals: Found[]) => Promise<void>,
): Promise<void> {
  const run = async (note: (state: Unfinished) => void): Promise<void> => {
    const onStarted = (): void => note({ whole: top.path, spare: spot.path })
    const originals = await copyTree(route, top, spot, onStarted)
    if (!next) return
    note({ whole: spot.path, spare: top.path })
    await next(originals)
  }
  return route.from === route.to && top.entry.kind === 'folder' ? journalOf(route.to)(run) : run(() => {})
}

/** Moves an entry, in one step where the source can. Otherwise nothing is deleted until the copy is complete. */
export async function moveTree(source: WritableSource, top: Found, spot: Destination, task: Task): Promise<void> {
  const expected = spot.replaced ?? null
  const moveAtOnce = async (): Promise<boolean | undefined> => {
    if (source.move) checkExpected(spot.path, await source.stat(spot.path), expected)
    return source.move?.(top.path, spot.path, { expected })
  }
  if (await task.attempt('move', top.path, moveAtOnce)) {
    task.advance(top.path, 1)
    return
  }
  const route = { from: source, to: source, task }
  await copyThen(route, top, spot, (originals) => removeOriginals(source, originals, spot.path))
}

/** Keeps a file that changed after it was copied. A folder that gained a file is kept because it is not empty. */
async function removeOriginals(source: WritableSource, originals: Found[], target: string): Promise<void> {
  let failure: FileError | undefined
  for (const found of originals.reverse()) {
    try {
      await removeUnchanged(source, found)
    } catch (error) {
      if (!isNotFound(error)) failure ??= explain(error, 'delete the original of', found.path)
    }
  }
  if (failure) {
    const message = `${failure.message} A whole copy is at “${target}”.`
    throw new FileError(failure.code === 'exists' ? 'other' : failure.code, failure.path, message, {
      cause: failure.cause,
    })
  }
}

export async function renameEntry(source: WritableSource, path: string, name: string, task: Task): Promise<void> {
  const found = await look(source, path, task)
  const folder = folderOf(path)
  const target = joinPath(folder, name)
  if (!(await task.attempt('rename', path, () => source.stat(target))))
    return moveTree(source, found, { path: target }, task)

  const siblings = await task.attempt('rename', path, () => source.list(folder))
  const isItself = foldName(name) === foldName(nameOf(path)) && !siblings.some((entry) => entry.name === name)
  if (!isItself) throw nameTaken(target)

  // The disk treats both names as the same, so rename through a temporary name, without stopping in between.
  const aside = joinPath(folder, name + temporaryName())
  await moveTree(source, found, { path: aside }, task)
  const unstoppable = new Task()
  const parked = await look(source, aside, unstoppable)
  try {
    if (await source.stat(target)) throw nameTaken(target)
    await moveTree(source, parked, { path: target }, unstoppable)
  } catch (error) {
    if (!(await source.stat(path))) await moveTree(source, parked, { path }, unstoppable)
    throw error
  }
}
