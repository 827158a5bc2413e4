import { textProblem } from '../../dom/nodes.ts'
import { LIBRARY, PREDECLARED } from '../compiling/namespaces.ts'
import { Fault } from '../fault.ts'
import { encodeResult } from '../results/result.ts'
import { type Atom, isNumeric, isText, type QName, stringAtom } from '../values/atom.ts'
import { describe, parseQName } from '../values/casts.ts'
import { identityOf } from '../values/compare.ts'
import { type Compound, type Item, keysOf, standIn } from '../values/items.ts'
import { numberOf } from '../values/numbers.ts'
import { type TypedFunctions, text } from './signature.ts'

/** Valid JSON without the members whose name their object already has. */
function withoutRepeats(json: string): string {
  const open: Set<string>[] = []
  let [kept, from, comma] = ['', 0, 0]
  let droppedAtDepth: number | undefined
  for (const { 0: token, 1: quoted, 2: colon, index } of json.matchAll(/[{}[\],]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g)) {
    if (droppedAtDepth === open.length && (token === ',' || token === '}')) [from, droppedAtDepth] = [index, undefined]
    if (token === ',') comma = index
    else if (token === '{' || token === '[') open.push(new Set())
    else if (!quoted) open.pop()
    else if (colon && droppedAtDepth === undefined) {
      const [names, name] = [open.at(-1) as Set<string>, JSON.parse(quoted)]
      if (names.has(name)) [kept, droppedAtDepth] = [kept + json.slice(from, comma), open.length]
      names.add(name)
    }
  }
  return kept + json.slice(from)
}

/** The engine finds only text, numbers and what it can compare with `===`, such as an `xs:hexBinary`. */
function findable(key: Atom): Item {
  if (key.type === 'float') return standIn(key, { type: 'double', value: numberOf(key) })
  if (isText(key.type) || isNumeric(key.type) || key.type === 'boolean') return key
  return standIn(key, { type: 'hexBinary', value: identityOf(key) })
}

const ESCAPE = /\\(?:ud[89ab]..\\ud[c-f]..|u....|.)/gi

const givenNames = new WeakMap<object, string>()

export const MAP_FUNCTIONS: TypedFunctions = {
  'op.map-key(anyAtomicType)': findable,
  'op.map-keys(anyAtomicType*)': (keys: Atom[]) => keys.map(findable),
  // Reading a key undoes `findable`.
  'op.own-keys(anyAtomicType*)': (keys: Atom[]) => keys,
  'op.map(item)': (map: Compound) => {
    const seen = new Set<string>()
    for (const key of keysOf(map)) {
      if (seen.has(identityOf(key))) throw new Fault('XQDY0137', `The map has ${describe(key)} twice as a key.`)
      seen.add(identityOf(key))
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
    return stringAtom(
      withoutRepeats(text(json)).replace(ESCAPE, (escaped) =>
        textProblem(JSON.parse(`"${escaped}"`)) ? '\uFFFD' : escaped,
      ),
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
