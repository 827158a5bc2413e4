import { Fault } from '../fault.ts'
import { codeOf } from './source.ts'
import { farthestParsed } from './syntax.ts'

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }
const WORD = /[\p{L}\d_$-]/u

/** Mistakes carried over from other languages: the text before the error, the text at it, and the advice. */
const COMMON_MISTAKES: readonly [before: RegExp, rest: RegExp, reason: string][] = [
  [/(?:\b(?:let|variable)|,)\s*\$[^\s=]+(?:\s+as\s+\S+)?$/, /^=/, 'Expected ":=", but found "=".'],
  [/\bfor\s+\$\S+$/, /^:?=/, 'Expected "in", as in "for $name in …".'],
  [/\b(?:let|for|some|every)$/, /^\p{L}/u, 'A variable starts with "$".'],
  [/=$/, /^=/, 'Compare with one "=".'],
  [/<$/, /^>/, 'Write "!=" for "not equal".'],
  [/(?:)/, /^&&/, 'Write "and" in place of "&&".'],
  [/(?:)/, /^&/, 'This "&" starts no reference that XQuery knows. Write &amp; for the sign, or a number as in &#160;.'],
  [/<[\p{L}_][^<>]*\s[^\s<>=]+\s*=$/u, /^[^"']/, 'The value of an attribute goes in quotes, as in name="{ $value }".'],
]

function unclosedBracket(code: string): number | undefined {
  const open: number[] = []
  for (const { 0: bracket, index } of code.matchAll(/[()[\]{}]/g)) {
    const last = open.at(-1)
    if (bracket in CLOSERS) open.push(index)
    else if (last === undefined || CLOSERS[code[last] as string] !== bracket) return last
    else open.pop()
  }
  return open.at(-1)
}

/** The start of the token that the parser could not get past. */
function stoppingPlace(source: string, reported: number): number {
  const place = Math.max(reported, farthestParsed(source))
  const reference = /&#?\w*$/.exec(source.slice(0, place))
  if (reference) return reference.index
  const rest = source.slice(place).trimStart()
  if (!rest) return source.trimEnd().length
  let start = source.length - rest.length
  while (start > reported && WORD.test(source[start] as string) && WORD.test(source[start - 1] as string)) start--
  return start
}

/** The parser reports the place to which it backed out, with every token that it tried there. */
export function syntaxFault(message: string, reported: number, source: string): Fault {
  const at = (reason: string, place: number): Fault => new Fault('XPST0003', reason, place)
  if (source.trim() === '') return at('The query is empty.', 0)
  const code = codeOf(source)
  if (code.includes('\u00A0')) return at('This is a no-break space. Type an ordinary one.', code.indexOf('\u00A0'))
  const hasMarkup = /<[\p{L}_][^<]*>/u.test(code)
  const quote = hasMarkup ? null : /["']/.exec(code)
  if (quote) return at('This string is never closed.', quote.index)
  const open = hasMarkup ? undefined : unclosedBracket(code)
  if (open !== undefined) return at(`This "${code[open]}" is never closed.`, open)

  const place = stoppingPlace(source, reported)
  const [before, rest] = [source.slice(0, place).trimEnd(), source.slice(place)]
  const slip = COMMON_MISTAKES.find(([precedes, follows]) => follows.test(rest) && precedes.test(before))
  if (slip) return at(slip[2], place)
  const token = /^(?:[\p{L}\d_$-]+|\S)/u.exec(rest)?.[0]
  const expected = (word: string): Fault =>
    at(`Expected "${word}", but ${token ? `found "${token}"` : 'the query ends'}.`, place)
  const count = (pattern: RegExp): number => code.slice(0, place).match(pattern)?.length ?? 0
  // After an operator or a keyword, it is an expression that is missing.
  if (!/(?:[(,=+[{|]|\s(?:[*/<>-]|then|else|return|in|and|or|where))$/.test(before)) {
    if (count(/(?<![$\w-])if\s*\(/g) > count(/\bthen\b/g) && before.endsWith(')')) return expected('then')
    if (count(/\bthen\b/g) > count(/\belse\b/g) && !WORD.test(token?.replace('return', '') ?? ''))
      return at('Expected "if (…) then … else …", with all three parts. Write "else ()" for nothing.', place)
    const word = /Expected ([a-z]+)$/.exec(message)?.[1]
    if (word && source.slice(reported, place).trim() === '') return expected(word)
  }
  return at(token ? `Unexpected "${token}".` : 'The query ends too soon.', place)
}
