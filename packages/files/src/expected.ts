import { FileError, nameTaken } from './file-error.ts'
import type { FileEntry } from './source.ts'

/** Whether `found` is still what was seen. A size or time that `expected` lacks is not compared, nor are a folder's. */
export function isSameEntry(found: FileEntry, expected: FileEntry): boolean {
  if (found.kind !== expected.kind) return false
  const holds = (key: 'size' | 'modified'): boolean => expected[key] === undefined || found[key] === expected[key]
  return found.kind === 'folder' || (holds('size') && holds('modified'))
}

export function changedMeanwhile(path: string): FileError {
  return new FileError('exists', path, `“${path}” was changed meanwhile, and is left as it is.`)
}

/** Throws unless what was found at `path` may be replaced or deleted. See `WriteOptions.expected`. */
export function checkExpected(
  path: string,
  found: FileEntry | undefined,
  expected: FileEntry | null | undefined,
): void {
  if (!found || expected === undefined) return
  if (expected === null) throw nameTaken(path)
  if (!isSameEntry(found, expected)) throw changedMeanwhile(path)
}
