import type { Feature } from '../core/contract/feature.ts'

/** Throws unless it is given a list of features, or nothing. */
export function checkFeatures(features: readonly Feature[] | undefined): readonly Feature[] {
  const given = features ?? []
  if (!Array.isArray(given) || !given.every((feature) => feature?.plugin))
    throw new TypeError("features must be a list of the features that 'rowan-grid/core' exports, such as [sorting].")
  return given
}
