/** Edit distance, in which swapping two neighbours counts once. */
function distance(a: string, b: string): number {
  let older: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const replace = (previous[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1)
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] as number) + 1 : replace
      row.push(Math.min(replace, swap, (previous[j] as number) + 1, (row[j - 1] as number) + 1))
    }
    older = previous
    previous = row
  }
  return previous[b.length] as number
}

const LONGEST_COMPARED = 100
const MOST_LISTED = 15

/** A sentence that offers the name nearest to `wrong`, or lists the names if none is near. */
export function suggest(wrong: string, names: readonly string[]): string {
  const simple = (name: string): string => name.slice(0, LONGEST_COMPARED).trim().toLowerCase()
  const wanted = simple(wrong)
  let nearest: string | undefined
  let least = Math.max(1, Math.floor(wanted.length / 3)) + 1
  for (const name of names) {
    const steps = distance(wanted, simple(name))
    if (steps < least) [nearest, least] = [name, steps]
  }
  if (wanted.length > 2) nearest ??= names.find((name) => simple(name).includes(wanted))
  if (nearest !== undefined) return `Did you mean "${nearest}"?`
  if (names.length === 0) return 'There are none.'
  const listed = names.slice(0, MOST_LISTED).map((name) => `"${name}"`)
  return `Choose from ${listed.join(', ')}${names.length > MOST_LISTED ? ', …' : '.'}`
}
