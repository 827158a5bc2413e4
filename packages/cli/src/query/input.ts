import { stat } from 'node:fs/promises'
import { extname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Io } from '../shell/command.ts'
import { readInput } from '../shell/files.ts'

export const INPUT_FORMATS = ['xml', 'html', 'json'] as const
export type InputFormat = (typeof INPUT_FORMATS)[number]

/** A file or a folder, in a form that can be posted to a worker. */
export interface Input {
  /** For messages. */
  name: string
  /** Absent for standard input. */
  uri?: string
  /** Absent for a folder. */
  bytes?: Uint8Array
  /** Absent when only the content can tell. */
  format?: InputFormat
}

// An .xhtml file is XML, with its namespace.
const BY_SUFFIX: Record<string, InputFormat> = {
  '.xml': 'xml',
  '.xhtml': 'xml',
  '.html': 'html',
  '.htm': 'html',
  '.json': 'json',
}

export function formatOf(path: string): InputFormat | undefined {
  return BY_SUFFIX[extname(path).toLowerCase()]
}

export async function findInput(path: string, io: Io, format?: InputFormat): Promise<Input> {
  if (path === '-') return { ...(await readInput(path, io)), format }
  const full = resolve(io.cwd, path)
  const isFolder = (await stat(full).catch(() => undefined))?.isDirectory()
  if (isFolder) return { name: path, uri: pathToFileURL(`${full}/`).href }
  const { bytes } = await readInput(path, io)
  return { name: path, uri: pathToFileURL(full).href, bytes, format: format ?? formatOf(path) }
}
