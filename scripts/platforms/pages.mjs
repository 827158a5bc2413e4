import { join } from 'node:path'
import { build } from 'vite'
import { root, run, scratchFolder } from '../commands.mjs'

/** Builds the package, and then a page of this folder that uses it. Gives the folder of the built page. */
export async function buildPage(name) {
  run(process.execPath, ['scripts/build.mjs'])
  const outDir = scratchFolder()
  await build({ configFile: false, root: join(root, 'scripts/platforms', name), logLevel: 'error', build: { outDir } })
  return outDir
}
