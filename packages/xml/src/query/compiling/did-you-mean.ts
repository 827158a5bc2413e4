import { nearestName } from '#model'

/** A sentence that offers the name nearest to `typed`, after `prefix`; or nothing. */
export function didYouMean(typed: string, names: Iterable<string>, prefix: string): string {
  const nearest = nearestName(typed, [...names])
  return nearest ? ` Did you mean ${prefix}${nearest}?` : ''
}
