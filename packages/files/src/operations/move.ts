import { explain, FileError, isNotFound, nameTaken } from '../file-error.ts'
import { folderOf, foldName, joinPath, nameOf, temporaryName } from '../paths.ts'
import type { WritableSource } from '../source.ts'
import { copyTree } from './copy.ts'
import { Task } from './task.ts'
import { type Found, look } from './walk.ts'

/** Moves an entry, in one step where the source can. Otherwise nothing is deleted until the whole copy stands. */
export async function moveTree(
  source: WritableSource,
  top: Found,
  target: string,
  task: Task,
  replace = false,
): Promise<void> {
  if (await task.attempt('move', top.path, async () => source.move?.(top.path, target))) {
    task.advance(top.path, 1)
    return
  }
  const originals = await copyTree({ from: source, to: source, task }, top, target, replace)
  let failure: FileError | undefined
  for (const found of originals.reverse()) {
    try {
      await removeOriginal(source, found)
    } catch (error) {
      if (!isNotFound(error)) failure ??= explain(error, 'delete the original of', found.path)
    }
  }
  if (failure) {
    const message = `${failure.message} A whole copy is at “${target}”.`
    throw new FileError(failure.code, failure.path, message, { cause: failure.cause })
  }
}

/** Spares a file that changed after it was copied. A folder that gained a file is spared by not being empty. */
async function removeOriginal(source: WritableSource, { path, entry }: Found): Promise<void> {
  if (entry.kind !== 'folder') {
    const now = await source.stat(path)
    if (now && (now.size !== entry.size || now.modified !== entry.modified)) throw new Error('it changed meanwhile')
  }
  await source.remove(path)
}

export async function renameEntry(source: WritableSource, path: string, name: string, task: Task): Promise<void> {
  const found = await look(source, path, task)
  const folder = folderOf(path)
  const target = joinPath(folder, name)
  if (!(await task.attempt('rename', path, () => source.stat(target)))) return moveTree(source, found, target, task)

  const siblings = await task.attempt('rename', path, () => source.list(folder))
  const isItself = foldName(name) === foldName(nameOf(path)) && !siblings.some((entry) => entry.name === name)
  if (!isItself) throw nameTaken(target)

  // The disk takes both spellings for one name, so go by way of a third, and do not stop there.
  const aside = joinPath(folder, name + temporaryName())
  await moveTree(source, found, aside, task)
  const unstoppable = new Task()
  const parked = await look(source, aside, unstoppable)
  try {
    if (await source.stat(target)) throw nameTaken(target)
    await moveTree(source, parked, target, unstoppable)
  } catch (error) {
    if (!(await source.stat(path))) await moveTree(source, parked, path, unstoppable)
    throw error
  }
}
