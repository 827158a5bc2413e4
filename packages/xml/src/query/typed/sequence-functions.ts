import { Fault } from '../fault.ts'
import { groupRows, packKeys } from '../functions/keys.ts'
import { compute, isSpan } from '../values/arithmetic.ts'
import { type Atom, booleanAtom, isNumeric } from '../values/atom.ts'
import { cast, describe, untypedAsDouble } from '../values/casts.ts'
import { compare, isEqual, scaleOf } from '../values/compare.ts'
import type { Item } from '../values/items.ts'
import { numberOf } from '../values/numbers.ts'
import { deepEqual } from './deep-equal.ts'
import { integerAtom, type TypedFunctions } from './signature.ts'

/** The items from a position on, counted from 1, as `subsequence` and `substring` round it. */
export function* slice<T>(items: Iterable<T>, start: Atom, length: Atom | undefined): Generator<T> {
  const first = Math.round(numberOf(start))
  const end = length ? first + Math.round(numberOf(length)) : Infinity
  if (!(Math.max(first, 1) < end)) return
  let position = 1
  for (const item of items) {
    if (position >= first) yield item
    if (++position >= end) return
  }
}

/** The values of an aggregate, promoted to one type. */
function alike(name: string, given: Atom[], fits: (atom: Atom) => boolean): Atom[] {
  const atoms = given.map(untypedAsDouble)
  const [first] = atoms as [Atom]
  for (const atom of atoms) {
    if (!fits(atom)) throw new Fault('FORG0006', `${name}() does not work on ${describe(atom)}.`)
    if (atom.type !== first.type && scaleOf(atom.type) !== scaleOf(first.type))
      throw new Fault('FORG0006', `${name}() cannot take ${describe(first)} together with ${describe(atom)}.`)
  }
  const types = new Set(atoms.map(({ type }) => type))
  const widest = (['double', 'float'] as const).find((type) => types.has(type))
  if (types.size === 1) return atoms
  return atoms.map((atom) => cast(atom, widest ?? (atom.type === 'anyURI' ? 'string' : atom.type)))
}

function total(name: string, atoms: Atom[]): Atom {
  const addends = alike(name, atoms, (atom) => isNumeric(atom.type) || isSpan(atom))
  return addends.reduce((sum, atom) => compute('+', sum, atom))
}

function extreme(name: string, beats: 'lt' | 'gt', atoms: Atom[]): Atom | undefined {
  if (atoms.length === 0) return undefined
  const ordered = alike(name, atoms, ({ type }) => scaleOf(type) !== undefined)
  return ordered.reduce((best, atom) => (Number.isNaN(atom.value) || compare(beats, atom, best) ? atom : best))
}

export const SEQUENCE_FUNCTIONS: TypedFunctions = {
  'fn.sum(anyAtomicType*; anyAtomicType?)': (atoms: Atom[], ...zero: [Atom?]) =>
    atoms.length > 0 ? total('sum', atoms) : zero.length > 0 ? zero[0] : integerAtom(0),
  'fn.avg(anyAtomicType*)': (atoms: Atom[]) =>
    atoms.length > 0 ? compute('div', total('avg', atoms), integerAtom(atoms.length)) : undefined,
  'fn.min(anyAtomicType*)': (atoms: Atom[]) => extreme('min', 'lt', atoms),
  'fn.max(anyAtomicType*)': (atoms: Atom[]) => extreme('max', 'gt', atoms),
  'fn.index-of(anyAtomicType*, anyAtomicType)': (atoms: Atom[], wanted: Atom) =>
    atoms.flatMap((atom, i) => (isEqual(atom, wanted) ? integerAtom(i + 1) : [])),
  'fn.distinct-values(anyAtomicType*)': (atoms: Atom[]) =>
    groupRows(atoms.map((atom) => packKeys([atom]))).map(([first = 0]) => atoms[first] as Atom),
  'fn.subsequence(item*, double; double)': (items: Iterable<Item>, start: Atom, length?: Atom) =>
    slice(items, start, length),
  'fn.deep-equal(item*, item*)': (a: Iterable<Item>, b: Iterable<Item>) => booleanAtom(deepEqual([...a], [...b])),
}
