const MARKS = /\p{M}/gu
const NON_ASCII = /[\u0080-\uffff]/
// Letters that Unicode does not decompose, but that people type as their plain look-alikes.
const PLAIN: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ı: 'i', ß: 'ss', æ: 'ae', œ: 'oe', ς: 'σ' }
const UNDECOMPOSED = /[øłđıßæœς]/g

/** Text without case and accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase()
  if (!NON_ASCII.test(lower)) return lower
  return lower
    .normalize('NFD')
    .replace(MARKS, '')
    .replace(UNDECOMPOSED, (letter) => PLAIN[letter] as string)
    .replace(/[\u00a0\u202f]/g, ' ')
}

/** Tests whether a text contains `query`, ignoring case and accents. */
export function containing(query: string): (text: string) => boolean {
  const folded = fold(query)
  if (!folded) return () => true
  // One search finds either the query or the first sign that the text needs folding, so plain text is never copied.
  const quick = new RegExp(`${folded.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}|[\\u0080-\\uffff]`, 'i')
  return (text) => text !== '' && quick.test(text) && fold(text).includes(folded)
}

/** The `[start, end)` ranges of `text` that match `query`. */
export function matchRanges(text: string, query: string): [number, number][] {
  const wanted = fold(query.trim())
  if (!wanted || !fold(text).includes(wanted)) return []
  let folded = ''
  const starts: number[] = []
  const ends: number[] = []
  let position = 0
  for (const character of text) {
    const plain = fold(character)
    const end = position + character.length
    if (!plain && ends.length > 0) ends[ends.length - 1] = end
    for (let unit = 0; unit < plain.length; unit++) {
      starts.push(position)
      ends.push(end)
    }
    folded += plain
    position = end
  }
  const ranges: [number, number][] = []
  for (let at = folded.indexOf(wanted); at >= 0; at = folded.indexOf(wanted, at + wanted.length)) {
    const start = Math.max(starts[at] as number, ranges.at(-1)?.[1] ?? 0)
    ranges.push([start, ends[at + wanted.length - 1] as number])
  }
  return ranges
}
