import { nearestName } from '#model'

const MOST_LISTED = 15

/** A sentence that offers the name nearest to `wrong`, or lists the names if none is near. */
export function suggest(wrong: string, names: readonly string[]): string {
  const nearest = nearestName(wrong, names)
  if (nearest !== undefined) return `Did you mean "${nearest}"?`
  if (names.length === 0) return 'There are none.'
  const listed = names.slice(0, MOST_LISTED).map((name) => `"${name}"`)
  return `Choose from ${listed.join(', ')}${names.length > MOST_LISTED ? ', …' : '.'}`
}
