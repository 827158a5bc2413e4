import { messageOf } from '#model'
import { Fault, unsupported } from '../fault.ts'

const NAME_START = '\\p{L}\\p{Nl}_:'
const NAME = `${NAME_START}\\p{Nd}\\p{M}.\\-\\xB7`

/** XML Schema's classes, where they differ from JavaScript's. */
const CLASSES: Record<string, string> = {
  d: '\\p{Nd}',
  D: '\\P{Nd}',
  s: '[ \\t\\n\\r]',
  S: '[^ \\t\\n\\r]',
  w: '[^\\p{P}\\p{Z}\\p{C}]',
  W: '[\\p{P}\\p{Z}\\p{C}]',
  i: `[${NAME_START}]`,
  I: `[^${NAME_START}]`,
  c: `[${NAME}]`,
  C: `[^${NAME}]`,
}

function escapeOf(token: string, inClass: boolean): string {
  if (/^\\[pP]\{Is/.test(token)) throw unsupported(`The Unicode block ${token}`, undefined, 'Write its range.')
  if (token === '\\-') return inClass ? token : '-'
  if (/^\\(?:[pP]\{.*|[nrt\\|.?*+(){}[\]^$1-9])$/.test(token)) return token
  throw new SyntaxError(`${token} is no escape in XQuery`)
}

/** JavaScript's flag `i` would widen a category such as `\p{Lu}`, so such a pattern gets each letter's other cases. */
function spellsCases(pattern: string, flags: string): boolean {
  return flags.includes('i') && !flags.includes('q') && /\\[pP]\{L[ult]\}/.test(pattern)
}

/** No letter beyond this has another case. */
const LAST_CASED = 0x1ffff
let casedLetters: string | undefined

/** The inside of a class, with the other cases of its letters before it. */
function withCases(inside: string): string {
  casedLetters ??= Array.from({ length: LAST_CASED }, (_, code) => String.fromCodePoint(code))
    .filter((letter) => letter.toLowerCase() !== letter.toUpperCase())
    .join('')
  return (casedLetters.match(new RegExp(`[${inside}]`, 'giu'))?.join('') ?? '') + inside.replace(/^-/, '\\-')
}

/** Reads a class after its `[`. JavaScript can neither nest nor subtract classes everywhere, hence the lookaheads. */
function readClass(tokens: string[], spelled: boolean): string {
  const negated = tokens.at(-1) === '^' && tokens.pop()
  const choices: string[] = []
  let plain = ''
  let except = ''
  for (let token = tokens.pop(); token !== ']'; token = tokens.pop()) {
    if (token === undefined) throw new SyntaxError('a [ is never closed')
    const known = token[0] === '\\' ? CLASSES[token.slice(1)] : undefined
    if (known) choices.push(known)
    else if (spelled && /^\\[pP]/.test(token)) choices.push(escapeOf(token, true))
    else if (token === '-' && tokens.at(-1) === '[' && tokens.pop()) except = `(?!${readClass(tokens, spelled)})`
    else plain += token[0] === '\\' ? escapeOf(token, true) : token.replace(/[[^]/, '\\$&')
  }
  if (spelled) plain = withCases(plain)
  if (choices.length === 0 && !except) return `[${negated ? '^' : ''}${plain}]`
  const any = [...choices, `[${plain}]`].join('|')
  return negated ? `(?:${except}(?!${any})[^])` : `(?:${except}(?=${any})[^])`
}

function translate(pattern: string, flags: string): string {
  if (flags.includes('q')) return pattern.replace(/[\\|.?*+(){}[\]^$]/g, '\\$&')
  const spelled = spellsCases(pattern, flags)
  const tokens = (pattern.match(/\\[pP]\{[^}]*\}|\\?./gsu) ?? []).reverse()
  const lines = flags.includes('m')
  let source = ''
  for (let token = tokens.pop(); token !== undefined; token = tokens.pop()) {
    if (token === '[') source += readClass(tokens, spelled)
    else if (spelled && /^\\[1-9]/.test(token))
      throw unsupported('A back-reference beside a category of case with the flag "i"')
    else if (spelled && token[0] !== '\\' && token.toLowerCase() !== token.toUpperCase())
      source += `[${withCases(token)}]`
    else if (token[0] === '\\') source += CLASSES[token.slice(1)] ?? escapeOf(token, false)
    else if (token === '.') source += flags.includes('s') ? '[^]' : '[^\\n\\r]'
    else if (token === '^' && lines) source += '(?:^|(?<=\\n)(?!$))'
    else if (token === '$' && lines) source += '(?=\\n|(?<!\\n)$)'
    else if (!flags.includes('x') || !' \t\n\r'.includes(token)) source += token
  }
  return source
}

/** XQuery's regular expressions, on JavaScript's. Keeps those that it has compiled. */
export class Regexes {
  readonly #compiled = new Map<string, RegExp>()

  matches(text: string, pattern: string, flags: string): boolean {
    return text.search(this.#compile(pattern, flags)) >= 0
  }

  tokenize(text: string, pattern: string, flags: string): string[] {
    const regex = this.#compileNonEmpty(pattern, flags)
    if (text === '') return []
    const tokens: string[] = []
    let start = 0
    for (const match of text.matchAll(regex)) {
      tokens.push(text.slice(start, match.index))
      start = match.index + match[0].length
    }
    tokens.push(text.slice(start))
    return tokens
  }

  replace(text: string, pattern: string, replacement: string, flags: string): string {
    const regex = this.#compileNonEmpty(pattern, flags)
    if (flags.includes('q')) return text.replace(regex, () => replacement)
    if (/[\\$]/.test(replacement.replace(/\\[\\$]|\$\d/g, '')))
      throw new Fault('FORX0004', `In the replacement "${replacement}", write \\$ for a $ and \\\\ for a \\.`)
    let result = ''
    let start = 0
    for (const match of text.matchAll(regex)) {
      result += text.slice(start, match.index) + expand(replacement, match)
      start = match.index + match[0].length
    }
    return result + text.slice(start)
  }

  #compileNonEmpty(pattern: string, flags: string): RegExp {
    const regex = this.#compile(pattern, flags)
    if (''.search(regex) === 0) throw new Fault('FORX0003', `The pattern "${pattern}" matches an empty string.`)
    return regex
  }

  #compile(pattern: string, flags: string): RegExp {
    if (/[^smixq]/.test(flags)) throw new Fault('FORX0001', `"${flags}" are not flags; use s, m, i, x or q.`)
    const key = `${flags}/${pattern}`
    let regex = this.#compiled.get(key)
    if (regex) return regex
    try {
      regex = new RegExp(translate(pattern, flags), flags.includes('i') && !spellsCases(pattern, flags) ? 'giu' : 'gu')
    } catch (error) {
      if (error instanceof Fault) throw error
      throw new Fault('FORX0002', `"${pattern}" is not a regular expression: ${messageOf(error).split(': ').at(-1)}.`)
    }
    this.#compiled.set(key, regex)
    return regex
  }
}

/** `$12` is group 12 if there is one, and otherwise group 1 followed by a 2. */
function expand(replacement: string, match: RegExpMatchArray): string {
  return replacement.replace(/\\(.)|\$(\d+)/g, (_, escaped: string | undefined, digits: string) => {
    if (escaped) return escaped
    let length = digits.length
    while (length > 1 && Number(digits.slice(0, length)) >= match.length) length--
    return (match[Number(digits.slice(0, length))] ?? '') + digits.slice(length)
  })
}
