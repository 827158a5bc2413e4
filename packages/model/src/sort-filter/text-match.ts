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
  // Plain text is copied only if it has the query's last two letters. Setting bit 32 makes a capital small.
  const isOneLetter = folded.length === 1
  const last = folded.charCodeAt(folded.length - 1) | 32
  const lastButOne = folded.charCodeAt(folded.length - 2) | 32
  return (text) => {
    for (let at = 0, previous = 0; at < text.length; at++) {
      const code = text.charCodeAt(at) | 32
      if (code > 127 || (code === last && (isOneLetter || previous === lastButOne))) return fold(text).includes(folded)
      previous = code
    }
    return false
  }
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
