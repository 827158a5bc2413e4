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

/** How many characters of a query fit in the bits of a small integer. */
const MOST_BITS = 30

/** Tests whether a text contains `query`, ignoring case and accents. Plain text is never copied. */
export function containing(query: string): (text: string) => boolean {
  const folded = fold(query)
  const size = folded.length
  if (size === 0) return () => true
  if (size > MOST_BITS) {
    const hasStart = containing(folded.slice(0, MOST_BITS))
    return (text) => hasStart(text) && fold(text).includes(folded)
  }
  // For each ASCII character, a bit for each place that it has in the query.
  const places = new Int32Array(128)
  for (let place = 0; place < size; place++) {
    const code = folded.charCodeAt(place)
    if (code < 128) (places[code] as number) |= 1 << place
  }
  places.copyWithin(65, 97, 123)
  const whole = 1 << (size - 1)
  // A match covers at least this many characters of a text, so no more than one in as many has to be read.
  const stride = NON_ASCII.test(folded) ? 1 : folded.replace(/ss|[ao]e/g, '_').length
  return (given) => {
    // V8 has many kinds of string. Adding '' and naming the method spare it a look-up for each character of a mix of them.
    // biome-ignore lint/style/useTemplate: a template is slower
    const text = '' + given
    const length = text.length
    for (let probe = stride - 1; probe < length; probe += stride) {
      const sample = String.prototype.charCodeAt.call(text, probe)
      if (sample < 128 && places[sample] === 0) continue
      const end = Math.min(length, probe + size)
      // A bit of `begun` says that the query up to that place ends at this character (the shift-and method).
      for (let at = Math.max(0, probe - size + 1), begun = 0; at < end; at++) {
        const code = String.prototype.charCodeAt.call(text, at)
        if (code > 127) return fold(text).includes(folded)
        begun = ((begun << 1) | 1) & (places[code] as number)
        if (begun & whole) return true
      }
    }
    return false
  }
}

// A whole part in groups of three, or India's of two, with one separator throughout.
const GROUPED = /(?<![\d.,])[1-9]\d{0,2}([,.'’ ])(?:\d{2,3}\1)*\d{3}(?!\d)/g
const NUMERIC_TERM = /^[^\p{L}]*\d[.,'’]?\d[^\p{L}]*$/u

function isNumeric(term: string): boolean {
  // The second expression takes milliseconds to compile, which most searches can do without.
  return /\d/.test(term) && NUMERIC_TERM.test(term)
}

/** Whether every text that has the term `next` also has `last`. */
function extendsTerm(next: string, last: string): boolean {
  // A number is found without its separators, so only its digits are sure to be in the text.
  return isNumeric(next)
    ? /^\d+$/.test(next) && next.includes(last)
    : !isNumeric(last) && fold(next).includes(fold(last))
}

/** Whether every row that matches `next` also matches `last`. A further word is not enough: it can match below a match. */
export function narrowsQuery(next: string, last: string): boolean {
  const [terms, before] = [queryTerms(next), queryTerms(last)]
  return (
    before.length === 0 ||
    (before.every((old) => terms.some((term) => extendsTerm(term, old))) &&
      terms.every((term) => before.some((old) => extendsTerm(term, old))))
  )
}

/** Whether the letters of `query` are all in `words`, run by run. */
export function hasLettersOf(words: string, query: string): boolean {
  const [known, folded] = [fold(words), fold(query)]
  return (folded.match(NON_ASCII.test(folded) ? /\p{L}+/gu : /[a-z]+/g) ?? []).every((run) => known.includes(run))
}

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
  if (!isNumeric(term)) return undefined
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

/** Every cell on screen is searched for the same query, so its terms are prepared once. */
let prepared: { query: string; terms: { wanted: string; isIn(text: string): unknown }[] } | undefined

/** The `[start, end)` ranges of `text` that match the words of `query`, in order and apart. */
export function matchRanges(text: string, query: string): [number, number][] {
  if (prepared?.query !== query) {
    const terms = queryTerms(query).map((term) => {
      const [wanted, hasNumber] = [fold(term), containingNumber(term)]
      return { wanted, isIn: (cell: string) => fold(cell).includes(wanted) || hasNumber?.(cell) }
    })
    prepared = { query, terms }
  }
  const terms = prepared.terms.filter(({ isIn }) => isIn(text))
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
  const found = terms.flatMap(({ wanted }) => {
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
