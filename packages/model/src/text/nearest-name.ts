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

/** For "Did you mean": the name that `typed` is likely a misspelling or a part of. Case and padding do not count. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
  const simple = (name: string): string => name.slice(0, LONGEST_COMPARED).trim().toLowerCase()
  const wanted = simple(typed)
  let nearest: string | undefined
  // Any single letter is one edit from any other.
  let least = wanted.length < 2 ? 1 : Math.max(1, Math.floor(wanted.length / 3)) + 1
  for (const name of names) {
    const steps = distance(wanted, simple(name))
    if (steps < least) [nearest, least] = [name, steps]
  }
  return nearest ?? (wanted.length > 2 ? names.find((name) => simple(name).includes(wanted)) : undefined)
}
