import { pathToFileURL } from 'node:url'
import { local } from '../bundle.mjs'
import { bundleForNode, runChild } from '../run-child.mjs'

/** Gives milliseconds by measure, or the reason why there are none. */
export async function runPivotCase({ peer, caseName, size, ...options }) {
  const file = peer === 'rowan' ? await bundleForNode('./pivots/rowan.mjs', 'rowan-pivot') : local(`pivots/${peer}.mjs`)
  return runChild('pivot-cases/child.mjs', [pathToFileURL(file), caseName, size], options, [
    'firstPivot',
    'rePivot',
    'read',
  ])
}
