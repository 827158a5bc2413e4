// Below this many texts, the collator alone is quick enough.
const MANY = 2000

const collators = new Map<string | undefined, Intl.Collator>()

/** Compares texts by the locale's alphabet, and the numbers in them by value. */
export function collator(locale: string | undefined): (a: string, b: string) => number {
  const known = collators.get(locale) ?? new Intl.Collator(locale, { numeric: true })
  collators.set(locale, known)
  return known.compare
}

/**
 * The entries in roughly the collator's order. It is slow, and sorting what is nearly sorted asks it about once for
 * each entry instead of some twenty times.
 */
export function presorted<T>(entries: T[], textOf: (entry: T) => unknown): T[] {
  if (entries.length < MANY || typeof textOf(entries[entries.length >> 1] as T) !== 'string') return entries
  const withLength = (digits: string): string => `0${String.fromCharCode(digits.length)}${digits}`
  // The default order of `sort` needs no call for each comparison; the index rides along behind the text.
  return entries
    .map((entry, index) => [String(textOf(entry)).toLowerCase().replace(/\d+/g, withLength), index].join('\0'))
    .sort()
    .map((text) => entries[Number(text.slice(text.lastIndexOf('\0') + 1))] as T)
}
