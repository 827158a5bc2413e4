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

/** The words of a query, the quickest to turn a row away first: long ones, and numbers last. Words in double quotes stay together. */
export function queryTerms(query: string): string[] {
  const terms = Array.from(query.matchAll(/"([^"]+)"(?!\S)|\S+/g), ([word, phrase]) => phrase ?? word)
  return [...new Set(terms)].sort((a, b) => Number(/\d/.test(a)) - Number(/\d/.test(b)) || b.length - a.length)
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}

/** Tests whether a text contains `query`, ignoring case and accents. */
export function containing(query: string): (text: string) => boolean {
  const folded = fold(query)
  if (!folded) return () => true
  // One search finds either the query or the first sign that the text needs folding, so plain text is never copied.
  const quick = new RegExp(`${escaped(folded)}|[\\u0080-\\uffff]`, 'i')
  return (text) => text !== '' && quick.test(text) && fold(text).includes(folded)
}

// A whole part in groups of three, or India's of two, with one separator throughout.
const GROUPED = /(?<![\d.,])[1-9]\d{0,2}([,.'’ ])(?:\d{2,3}\1)*\d{3}(?!\d)/g
const NUMERIC_TERM = /^[^\p{L}]*\d[.,'’]?\d[^\p{L}]*$/u

/** Folded text with a plain minus, and a NUL for each separator of thousands and for a currency after a minus. */
function markGroups(folded: string): string {
  return folded
    .replace(/[-−](\p{Sc}(?=\d))?/gu, (minus) => '-'.padEnd(minus.length, '\0'))
    .replace(GROUPED, (number, separator: string) => number.replaceAll(separator, '\0'))
}

function withoutGroups(folded: string): string {
  return markGroups(folded).replaceAll('\0', '')
}

/** A term as it would be without separators. One point alone is more likely a fraction's. */
function bareTerm(folded: string): string {
  return /^[^.]*\.[^.,]*$/.test(folded) && !/\d[,'’]\d{3}/.test(folded) ? folded : withoutGroups(folded)
}

/**
 * For a term that is a number: tests whether a text has it, with or without separators of thousands. `'if large'` says
 * that it does if the text's one point or comma is such a separator.
 */
export function containingNumber(term: string): ((text: string) => boolean | 'if large') | undefined {
  if (!NUMERIC_TERM.test(term)) return undefined
  const folded = fold(term)
  const bare = bareTerm(folded)
  const quick = new RegExp(`${escaped(bare).replace(/[\d-](?=\d)/g, "$&[,.' $]?")}|[\\u0080-\\uffff]`)
  return (text) => {
    if (text.length < bare.length || !quick.test(text)) return false
    const plain = fold(text)
    if (plain.includes(folded) || plain.includes(bare)) return true
    if (!withoutGroups(plain).includes(bare)) return false
    return /^[^.,]*[.,][^.,]*$/.test(plain) ? 'if large' : true
  }
}

/** The `[start, end)` ranges of `text` that match the words of `query`, in order and apart. */
export function matchRanges(text: string, query: string): [number, number][] {
  const whole = fold(text)
  const terms = queryTerms(query).filter((term) => whole.includes(fold(term)) || containingNumber(term)?.(text))
  if (terms.length === 0) return []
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
  const found = terms.flatMap((term) => {
    const wanted = fold(term)
    const matches = folded.includes(wanted)
      ? folded.matchAll(new RegExp(escaped(wanted), 'g'))
      : markGroups(folded).matchAll(new RegExp(escaped(bareTerm(wanted)).replace(/[\d-](?=\d)/g, '$&\0?'), 'g'))
    return wanted ? Array.from(matches, ({ 0: { length }, index }) => [starts[index], ends[index + length - 1]]) : []
  }) as [number, number][]
  const ranges: [number, number][] = []
  for (const [start, end] of found.sort((a, b) => a[0] - b[0])) {
    const last = ranges.at(-1)
    // Two words that stand side by side are marked as one.
    if (last && (start < last[1] || (terms.length > 1 && text.slice(last[1], start) === ' ')))
      last[1] = Math.max(last[1], end)
    else ranges.push([start, end])
  }
  return ranges
}
