import type { DecimalMark } from '#model'

export interface Token {
  kind: 'space' | 'number' | 'text' | 'error' | 'name' | 'reference' | 'separator' | 'sign' | 'unknown'
  /** As it is written. */
  source: string
  start: number
  end: number
  /** Of a text, its content. Of a reference, its column. */
  content: string
  /** Of a reference: what follows its `@`. */
  row?: string
  /** Where that `@` is. */
  rowStart?: number
  /** The character that should have ended the token, and never came. */
  lacks?: ']' | '"'
}

const patternsWith = (decimal: string, separator: RegExp): [Token['kind'], RegExp][] => [
  ['space', /\s+/y],
  ['number', new RegExp(`(?:\\d+(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:e[+-]?\\d+)?`, 'iy')],
  ['error', /#(?:DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!)/iy],
  ['name', /[\p{L}_][\p{L}\p{M}\d_.]*/uy],
  ['separator', separator],
  ['sign', /<>|<=|>=|[-+*/^&%=<>()]/y],
  ['unknown', /./suy],
]

const PATTERNS = { '.': patternsWith('.', /,/y), ',': patternsWith(',', /;/y) }

export function separatorFor(decimal: DecimalMark): string {
  return decimal === '.' ? ',' : ';'
}

export function inQuotes(text: string): string {
  return `"${text.replaceAll('"', '""')}"`
}

export function referenceText(column: string, row?: string): string {
  return `[${column.replaceAll(']', ']]')}]${row === undefined ? '' : `@${inQuotes(row)}`}`
}

/** Reads from an opening mark to `close`, which stands for itself where it is doubled, and ends the token there. */
function readEnclosed(token: Token, text: string, start: number, close: ']' | '"'): string {
  let at = text.indexOf(close, start + 1)
  while (at >= 0 && text[at + 1] === close) at = text.indexOf(close, at + 2)
  token.end = at < 0 ? text.length : at + 1
  if (at < 0) token.lacks = close
  return text.slice(start + 1, at < 0 ? undefined : at).replaceAll(close + close, close)
}

function tokenAt(text: string, start: number, decimal: DecimalMark): Token {
  const token: Token = { kind: 'text', source: '', start, end: start, content: '' }
  if (text[start] === '"') token.content = readEnclosed(token, text, start, '"')
  else if (text[start] === '[') {
    token.kind = 'reference'
    token.content = readEnclosed(token, text, start, ']')
    if (text.startsWith('@"', token.end)) {
      token.rowStart = token.end
      token.row = readEnclosed(token, text, token.end + 1, '"')
    }
  } else {
    for (const [kind, pattern] of PATTERNS[decimal]) {
      pattern.lastIndex = start
      if (!pattern.test(text)) continue
      token.kind = kind
      token.end = pattern.lastIndex
      break
    }
  }
  token.source = text.slice(start, token.end)
  return token
}

/** Splits any text at all, so that an unfinished formula can be coloured. The tokens' sources add up to the text. */
export function tokenize(text: string, decimal: DecimalMark): Token[] {
  const tokens: Token[] = []
  for (let start = 0; start < text.length; ) {
    const token = tokenAt(text, start, decimal)
    tokens.push(token)
    start = token.end
  }
  return tokens
}

/** Writes a formula with another decimal mark and other names in its references. All else stays as it is. */
export function rewrite(text: string, from: DecimalMark, to: DecimalMark, reference: (token: Token) => string): string {
  const write = (token: Token): string => {
    if (token.kind === 'number') return token.source.replace(from, to)
    if (token.kind === 'separator') return separatorFor(to)
    return token.kind === 'reference' && !token.lacks ? reference(token) : token.source
  }
  return tokenize(text, from).map(write).join('')
}
