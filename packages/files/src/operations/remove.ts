import { explain, type FileError, isNotFound } from '../file-error.ts'
import type { WritableSource } from '../source.ts'
import type { Task } from './task.ts'
import { collect } from './walk.ts'

/** Deletes an entry and all below it. It goes on past what it cannot delete, and then throws the first cause. */
export async function removeTree(source: WritableSource, top: string, task: Task): Promise<void> {
  const entry = await task.attempt('delete', top, () => source.stat(top))
  if (!entry) return
  let unreadable: FileError | undefined
  let failure: FileError | undefined
  const doomed = await collect(source, { path: top, entry }, task, {
    onError(error) {
      unreadable ??= error
    },
  })
  for (const [index, { path }] of doomed.reverse().entries()) {
    await task.checkpoint()
    try {
      await source.remove(path)
    } catch (error) {
      if (!isNotFound(error)) failure ??= unreadable?.path === path ? unreadable : explain(error, 'delete', path)
    }
    task.advance(path, (index + 1) / doomed.length)
  }
  if (failure) throw failure
}
