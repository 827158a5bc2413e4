import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { bundle, local } from './bundle.mjs'

/** Node cannot import Rowan's TypeScript, so this writes a bundle of a module that does, and gives its path. */
export async function bundleForNode(specifier, name) {
  const file = local(`out/${name}.mjs`)
  const { js } = await bundle(`export * from '${specifier}'`, { format: 'esm', platform: 'node', minify: false })
  writeFileSync(file, js)
  return file
}

/** Runs a script that prints its figures as JSON. If it fails, each of `measures` gets the reason. */
export function runChild(script, args, { timeout, profile, heap }, measures) {
  const flags = profile ? ['--cpu-prof', `--cpu-prof-dir=${local('out')}`] : []
  if (heap) flags.push(`--max-old-space-size=${heap}`)
  const child = spawnSync(process.execPath, [...flags, local(script), ...args.map(String)], {
    timeout: timeout * 4000,
    encoding: 'utf8',
  })
  if (child.status === 0) return JSON.parse(child.stdout.trim().split('\n').at(-1))
  const reason = child.error?.code === 'ETIMEDOUT' ? 'timeout' : (/Error.*?: (.*)/.exec(child.stderr)?.[1] ?? 'crash')
  return Object.fromEntries(measures.map((measure) => [measure, reason]))
}
