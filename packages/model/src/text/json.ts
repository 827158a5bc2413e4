import { placeOf } from './place.ts'

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in strings
const STRING_START = /"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*/y
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y
const SPACE = /[ \t\r\n]*/y

/**
 * `JSON.parse`, whose errors name the place and carry it as `line` and `column`. Integers too long for a number
 * come as text, with all their digits. `firstLine` is the line of the file on which `text` starts.
 */
export function parseJson(text: string, name?: string, firstLine = 1): unknown {
  const source = text.replace(/^\ufeff/, '')
  let value: unknown
  try {
    value = JSON.parse(source)
  } catch {
    const { offset, reason } = findFault(source)
    const place = placeOf(source, offset)
    const line = place.line + firstLine - 1
    const message = `${name ? `${name}, line` : 'Line'} ${line}, column ${place.column}: ${reason}`
    throw Object.assign(new SyntaxError(message), { line, column: place.column, reason })
  }
  return /(?:^|[\s:,[-])\d{16}/.test(source) ? JSON.parse(source.replace(STRING_OR_NUMBER, quoteIfUnsafe)) : value
}

function quoteIfUnsafe(token: string): string {
  return /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token
}

/** Engines word their errors differently and some give no place, so we walk the text to its first fault. */
function findFault(text: string): { offset: number; reason: string } {
  const closers: string[] = []
  let offset = 0
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset
    const found = pattern.test(text)
    if (found) offset = pattern.lastIndex
    return found
  }
  const take = (mark: string | undefined): boolean => {
    skip(SPACE)
    const found = offset < text.length && text[offset] === mark
    if (found) offset++
    return found
  }
  const expected = (what: string): { offset: number; reason: string } => {
    const found = offset < text.length ? JSON.stringify(text[offset]) : 'the end of the text'
    return { offset, reason: `JSON needs ${what} here, but has ${found}.` }
  }
  for (let wantsName = false; ; ) {
    skip(SPACE)
    if (skip(STRING_START)) {
      if (text[offset] !== '"') return expected(text[offset] === '\\' ? 'a valid escape' : 'a closing quote')
      offset++
    } else if (wantsName) {
      return expected('a name in double quotes')
    } else if (take('{') || take('[')) {
      const closer: string = text[offset - 1] === '{' ? '}' : ']'
      if (!take(closer)) {
        closers.push(closer)
        wantsName = closer === '}'
        continue
      }
    } else if (!skip(SCALAR)) {
      return expected('a value')
    }
    if (wantsName) {
      if (!take(':')) return expected('":"')
      wantsName = false
      continue
    }
    while (take(closers.at(-1))) closers.pop()
    if (closers.length === 0) return expected('to end')
    if (!take(',')) return expected(`"," or "${closers.at(-1)}"`)
    wantsName = closers.at(-1) === '}'
  }
}
