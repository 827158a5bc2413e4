import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { bundle, local } from '../bundle.mjs'

const MEASURES = ['firstPivot', 'rePivot', 'read']

async function engineFile(peer) {
  if (peer !== 'rowan') return local(`pivots/${peer}.mjs`)
  // Node cannot import Rowan's TypeScript.
  const file = local('out/rowan-pivot.mjs')
  const { js } = await bundle(`export * from './pivots/rowan.mjs'`, { format: 'esm', platform: 'node', minify: false })
  writeFileSync(file, js)
  return file
}

/** Gives milliseconds by measure, or the reason why there are none. */
export async function runPivotCase({ peer, caseName, size, timeout, profile }) {
  const flags = profile ? ['--cpu-prof', `--cpu-prof-dir=${local('out')}`] : []
  const engine = pathToFileURL(await engineFile(peer)).href
  const child = spawnSync(
    process.execPath,
    [...flags, local('pivot-cases/child.mjs'), engine, caseName, String(size)],
    {
      timeout: timeout * 4000,
      encoding: 'utf8',
    },
  )
  if (child.status === 0) return JSON.parse(child.stdout.trim().split('\n').at(-1))
  const reason = child.error?.code === 'ETIMEDOUT' ? 'timeout' : (/Error: (.*)/.exec(child.stderr)?.[1] ?? 'crash')
  return Object.fromEntries(MEASURES.map((measure) => [measure, reason]))
}
