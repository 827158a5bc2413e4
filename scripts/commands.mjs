import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))

/** The path of an installed program. */
export function tool(name) {
  const path = ['tools/node_modules/.bin', 'node_modules/.bin'].map((bin) => join(root, bin, name)).find(existsSync)
  if (!path) throw new Error(`${name} is not installed. Run npm run setup.`)
  return path
}

/** Runs a program and gives its output. If it fails, the output is in the error. */
export function run(program, args, options) {
  const settings = { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 600_000, ...options }
  const { status, stdout, stderr, error } = spawnSync(program, args, settings)
  if (status === 0) return stdout
  throw new Error([`${program} ${args.join(' ')} failed.`, error?.message, stdout, stderr].filter(Boolean).join('\n'))
}

/** Compiles a folder by its `tsconfig.json`, and gives the errors one by one. */
export function typeErrorsIn(folder) {
  try {
    run(tool('tsc'), ['--pretty', 'false'], { cwd: folder })
    return []
  } catch (error) {
    const errors = error.message.split(/\n(?! )/).filter((line) => /error TS\d+/.test(line))
    return errors.length ? errors : [error.message]
  }
}

const scratchFolders = []
process.on('exit', () => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true })
})

/** A new folder outside the checkout, which goes when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'rowan-'))
  scratchFolders.push(folder)
  return folder
}
