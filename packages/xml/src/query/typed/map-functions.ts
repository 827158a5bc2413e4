import { textProblem } from '../../document/nodes.ts'
import { LIBRARY, PREDECLARED } from '../compiling/namespaces.ts'
import { Fault, unsupported } from '../fault.ts'
import { packKeys } from '../functions/keys.ts'
import { encodeResult } from '../results/result.ts'
import { type Atom, isNumeric, isText, type QName, stringAtom } from '../values/atom.ts'
import { describe, parseQName } from '../values/casts.ts'
import { type Compound, type Item, keysOf } from '../values/items.ts'
import { type TypedFunctions, text } from './signature.ts'

/** The first name that an object of this valid JSON has twice. */
function repeatedName(json: string): string | undefined {
  const open: Set<string>[] = []
  for (const [token, quoted, colon] of json.matchAll(/[{}]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g)) {
    if (token === '{') open.push(new Set())
    else if (token === '}') open.pop()
    else if (colon) {
      const [names, name] = [open.at(-1) as Set<string>, JSON.parse(quoted as string)]
      if (names.has(name)) return name
      names.add(name)
    }
  }
  return undefined
}

const ESCAPE = /\\(?:ud[89ab]..\\ud[c-f]..|u....|.)/gi

const givenNames = new WeakMap<object, string>()

export const MAP_FUNCTIONS: TypedFunctions = {
  // The engine never finds a key of another type again.
  'op.map-key(anyAtomicType)': (key: Atom) => {
    if (
      isText(key.type) ||
      (isNumeric(key.type) && key.type !== 'float') ||
      key.type === 'boolean' ||
      key.type === 'hexBinary'
    )
      return key
    throw unsupported(`An xs:${key.type} as the key of a map`, undefined, 'Use its string().')
  },
  'op.map(item)': (map: Compound) => {
    const seen = new Set<string>()
    for (const key of keysOf(map)) {
      if (seen.has(packKeys([key]))) throw new Fault('XQDY0137', `The map has ${describe(key)} twice as a key.`)
      seen.add(packKeys([key]))
    }
    return map
  },
  // Of a repeated name the engine keeps the last, and the standard the first. The standard also replaces the characters
  // that XML cannot hold.
  'op.json(string)': (json: Atom) => {
    try {
      JSON.parse(text(json))
    } catch (error) {
      throw new Fault('FOJS0001', `parse-json() was not given JSON: ${(error as Error).message}`)
    }
    const name = repeatedName(text(json))
    if (name !== undefined) throw unsupported(`JSON that has the name "${name}" twice in one object`)
    return stringAtom(
      text(json).replace(ESCAPE, (escaped) => (textProblem(JSON.parse(`"${escaped}"`)) ? '\uFFFD' : escaped)),
    )
  },
  // Some standard functions are made anew for each reference, and others are in our library.
  'op.named(item, string)': (made: Compound, name: Atom) => {
    givenNames.set(made.engine, text(name))
    return made
  },
  'op.function-name(item, QName?)': ({ engine }: Compound, name?: Atom) => {
    const own = name?.value as QName | undefined
    const ours = givenNames.get(engine) ?? (own?.namespaceURI === LIBRARY ? own.localName : undefined)
    return ours ? parseQName(ours.replace('.', ':').replace(/#.*/, ''), Object.fromEntries(PREDECLARED)) : name
  },
  *'op.result(item*)'(items: Iterable<Item>) {
    for (const item of items) yield encodeResult(item)
  },
}
