import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The first of `names` on PATH, else the first of the paths `offPath` that exists, else undefined. */
export function findProgram(names, offPath) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return [...names.flatMap((name) => folders.map((folder) => join(folder, name))), ...offPath].find(existsSync)
}
