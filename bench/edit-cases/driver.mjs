import { pathToFileURL } from 'node:url'
import { bundleForNode, runChild } from '../run-child.mjs'

/** Gives milliseconds by measure, or the reason why there are none. */
export async function runEditCase({ caseName, size, ...options }) {
  const file = await bundleForNode('rowan-grid/model', 'rowan-model')
  return runChild('edit-cases/child.mjs', [pathToFileURL(file), caseName, size], options, ['openEdit'])
}
