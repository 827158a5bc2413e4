import { explain, FileError, isNotFound, otherKind } from '../file-error.ts'
import { folderOf, nameOf } from '../paths.ts'
import type { FileKind, WritableSource } from '../source.ts'
import type { Task } from './task.ts'
import { collect } from './walk.ts'

/** Deletes an entry and all below it. It goes on past what it cannot delete, and then throws the first cause. */
export async function removeTree(source: WritableSource, top: string, kind: FileKind, task: Task): Promise<void> {
  const entry = await task.attempt('delete', top, () => source.stat(top))
  if (!entry) return checkGone(source, top)
  if (entry.kind !== kind) throw otherKind(top, kind, entry.kind)
  let unreadable: FileError | undefined
  let failure: FileError | undefined
  const doomed = await collect(source, { path: top, entry }, task, {
    onError(error) {
      unreadable ??= error
    },
  })
  for (const [index, { path, entry: seen }] of doomed.reverse().entries()) {
    await task.checkpoint()
    try {
      await source.remove(path, { expected: { name: seen.name, kind: seen.kind } })
    } catch (error) {
      if (!isNotFound(error)) failure ??= unreadable?.path === path ? unreadable : explain(error, 'delete', path)
    }
    task.advance(path, (index + 1) / doomed.length)
  }
  if (failure) throw failure
}

/** Some storage lists names by which it cannot find anything, such as those that are not valid Unicode. */
async function checkGone(source: WritableSource, path: string): Promise<void> {
  const siblings = await source.list(folderOf(path)).catch(() => [])
  if (siblings.some(({ name }) => name === nameOf(path))) {
    throw new FileError('other', path, `Could not delete “${path}”: it is listed, but cannot be reached by that name.`)
  }
}
