import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, scratchFolder } from '../commands.mjs'

export const releasesFolder = join(root, 'tools/releases')

/** The versions that have fixtures. */
export function releases() {
  return readdirSync(releasesFolder).filter((name) => /^\d/.test(name))
}

/** An empty project in which `rowan-grid` is the built package, and not the sources. */
export function consumerFolder() {
  const folder = scratchFolder()
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(root, join(folder, 'node_modules/rowan-grid'))
  for (const name of ['@types', 'react', 'react-dom', 'slimdom'])
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  return folder
}
