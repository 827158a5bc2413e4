import { readFile, writeFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { messageOf } from '#model'
import type { Io } from './command.ts'
import { FileError, UsageError } from './errors.ts'

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder.',
  EISDIR: 'this is a folder, not a file.',
  EACCES: 'permission is denied.',
}

/** A file's bytes, and its name for messages. No path, or `-`, means standard input. */
export async function readInput(path: string | undefined, io: Io): Promise<{ name: string; bytes: Uint8Array }> {
  if (path !== undefined && path !== '-') {
    return { name: path, bytes: await readFile(resolve(io.cwd, path)).catch((error) => fail(path, error)) }
  }
  if (!io.stdin) throw new UsageError('Name a file, or pipe one in.')
  return { name: '<stdin>', bytes: await io.stdin() }
}

/** Writes a file. No path, or `-`, means standard output. */
export async function writeOutput(path: string | undefined, content: string | Uint8Array, io: Io): Promise<void> {
  if (path === undefined || path === '-') io.out(content)
  else await writeFile(resolve(io.cwd, path), content).catch((error) => fail(path, error))
}

function fail(file: string, error: NodeJS.ErrnoException): never {
  throw new FileError({ file }, CAUSES[error.code ?? ''] ?? messageOf(error))
}
