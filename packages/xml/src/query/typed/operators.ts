import { Fault } from '../fault.ts'
import { packKey, packKeys } from '../functions/keys.ts'
import { compute } from '../values/arithmetic.ts'
import {
  type Atom,
  type AtomType,
  booleanAtom,
  isNumeric,
  LIST_TYPES,
  primitiveOf,
  stringAtom,
} from '../values/atom.ts'
import { canCast, cast, collapseSpace, describe, type Prefixes } from '../values/casts.ts'
import { type Comparison, compare, isSame } from '../values/compare.ts'
import { type Item, isAtom } from '../values/items.ts'
import { numberAtom, numberOf, numberTypeOf, type Operator } from '../values/numbers.ts'
import { convertItems, type TypedFunctions, text } from './signature.ts'

const ARITHMETIC: Operator[] = ['+', '-', '*', 'div', 'idiv', 'mod']
const COMPARISONS: [Comparison, string][] = [
  ['eq', '='],
  ['ne', '!='],
  ['lt', '<'],
  ['le', '<='],
  ['gt', '>'],
  ['ge', '>='],
]

/** Takes no more of either side than it needs, so that a lazy model loads no more. */
function compareAny(comparison: Comparison, firsts: Iterable<Atom>, seconds: Iterator<Atom>): boolean {
  const seen: Atom[] = []
  for (const first of firsts) {
    for (let i = 0; ; i++) {
      const second: Atom | undefined = seen[i] ?? seconds.next().value
      if (!second) break
      seen[i] = second
      if (compare(comparison, first, second)) return true
    }
    if (seen.length === 0) break
  }
  return false
}

/** `xs:numeric` is a union, whose first member is `xs:double`. */
function targetOf(atom: Atom, type: Atom): AtomType {
  if (type.value !== 'numeric') return LIST_TYPES.get(text(type)) ?? (type.value as AtomType)
  return isNumeric(atom.type) ? atom.type : 'double'
}

/** The parts of an atom that are cast: its words, for a list type. `undefined` if it has none to give. */
function partsOf(atom: Atom, type: Atom): Atom[] | undefined {
  if (!LIST_TYPES.has(text(type))) return [atom]
  const isString = primitiveOf(atom.type) === 'string' || atom.type === 'untypedAtomic'
  return isString ? collapseSpace(text(atom)).split(' ').map(stringAtom) : undefined
}

function prefixesOf(json: Atom | undefined): Prefixes | undefined {
  return json && JSON.parse(text(json))
}

export const OPERATORS: TypedFunctions = {
  ...Object.fromEntries([
    ...ARITHMETIC.map((operator) => [
      `op.${operator}(anyAtomicType?, anyAtomicType?)`,
      (a?: Atom, b?: Atom) => a && b && compute(operator, a, b),
    ]),
    ...COMPARISONS.flatMap(([comparison, sign]) => [
      [
        `op.${comparison}(anyAtomicType?, anyAtomicType?)`,
        (a?: Atom, b?: Atom) => a && b && booleanAtom(compare(comparison, a, b)),
      ],
      [`op.${sign}(atom*, atom*)`, (a: Iterable<Atom>, b: Iterator<Atom>) => booleanAtom(compareAny(comparison, a, b))],
    ]),
  ]),
  'op.unary -(numeric?)': (a?: Atom) => a && numberAtom(numberTypeOf(a.type), -numberOf(a)),
  'op.unary +(numeric?)': (a?: Atom) => a,
  'op.switch(anyAtomicType?, anyAtomicType?)': (a?: Atom, b?: Atom) => booleanAtom(a && b ? isSame(a, b) : a === b),

  'op.cast(anyAtomicType?, string, boolean; string)': (
    atom: Atom | undefined,
    type: Atom,
    optional: Atom,
    ns?: Atom,
  ) => {
    if (!atom && !optional.value)
      throw new Fault('XPTY0004', `There is no value to cast. To allow that, write xs:${type.value}? with its "?".`)
    const parts = atom ? partsOf(atom, type) : []
    if (!parts) throw new Fault('XPTY0004', `Only text can be cast to xs:${type.value}.`)
    return parts.map((part) => cast(part, targetOf(part, type), prefixesOf(ns)))
  },
  'op.castable(atom*, string, boolean; string)': (
    [atom, more]: Iterable<Atom>,
    type: Atom,
    optional: Atom,
    ns?: Atom,
  ) => {
    const fits = (part: Atom): boolean => canCast(part, targetOf(part, type), prefixesOf(ns))
    return atom ? booleanAtom(!more && (partsOf(atom, type)?.every(fits) ?? false)) : optional
  },
  'op.convert(item*, string, string)': (items: Iterable<Item>, type: Atom, subject: Atom) =>
    convertItems(items, text(type), text(subject)),

  // Of several values, the engine takes the first if it is a number.
  'op.predicate(item*)': (items: Generator<Item>) => {
    const first: Item | undefined = items.next().value
    if (!first || !isAtom(first) || items.next().done) return first
    const advice = isNumeric(first.type) ? ' For several positions, write [position() = (2 to 3)].' : ''
    throw new Fault('FORG0006', `A predicate gives several values, from ${describe(first)} on.${advice}`)
  },

  'op.key(anyAtomicType*, string)': (atoms: Atom[], clause: Atom) => stringAtom(packKey(atoms, text(clause))),
  'op.keys(anyAtomicType*)': (atoms: Atom[]) => stringAtom(packKeys(atoms, 'order')),
}
