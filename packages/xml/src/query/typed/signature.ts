import { Fault } from '../fault.ts'
import type { RunState } from '../running/run-state.ts'
import { type Atom, type AtomType, derives, isNumeric } from '../values/atom.ts'
import { cast, describe, untypedAsDouble } from '../values/casts.ts'
import { atomize, type Item, isAtom } from '../values/items.ts'

/**
 * Functions over typed values, by signature: `fn.x` stands in for the standard `x`, and `op.x` serves a rewrite. A
 * parameter is an `Atom`, `undefined` for an empty `?`, or an array for `*`. `item*` and `atom*` are iterables, which
 * compute no more than is taken. Parameters after a `;` may be left out.
 */
export type TypedFunctions = Record<string, (this: RunState, ...args: never[]) => Item | Iterable<Item> | undefined>

function convertAtom(atom: Atom, type: string, subject: string): Atom {
  if (type === 'anyAtomicType') return atom
  if (type === 'numeric') {
    if (isNumeric(atom.type) || atom.type === 'untypedAtomic') return untypedAsDouble(atom)
  } else {
    if (derives(atom.type, type as AtomType)) return atom
    const isPromoted =
      (type === 'double' && isNumeric(atom.type)) ||
      (type === 'float' && derives(atom.type, 'decimal')) ||
      (type === 'string' && atom.type === 'anyURI')
    if (isPromoted || atom.type === 'untypedAtomic') return cast(atom, type as AtomType)
  }
  throw new Fault('XPTY0004', `${subject} must be an xs:${type}, but it is ${describe(atom)}.`)
}

/** XQuery's function conversion rules, for a type such as `date?` or `node`. `subject` names the value in an error. */
export function convertItems(items: Iterable<Item>, sequenceType: string, subject: string): Item[] {
  const occurrence = sequenceType.at(-1) as string
  const type = '?*+'.includes(occurrence) ? sequenceType.slice(0, -1) : sequenceType
  const all = [...(type === 'item' || type === 'node' ? items : atomize(items))]
  if (all.length > 1 && occurrence !== '*' && occurrence !== '+')
    throw new Fault('XPTY0004', `${subject} must be one value, but it is ${all.length} values.`)
  if (all.length === 0 && occurrence !== '*' && occurrence !== '?')
    throw new Fault('XPTY0004', `${subject} must be a value, but it is empty.`)
  if (type === 'node' && all.some((item) => item.type !== 'node'))
    throw new Fault('XPTY0004', `${subject} must be a node.`)
  return type === 'item' ? all : all.map((item) => (isAtom(item) ? convertAtom(item, type, subject) : item))
}

export function convertArgument(items: Iterable<Item>, type: string, subject: string): unknown {
  if (type === 'item*' || type === 'atom*') return type === 'item*' ? items : atomize(items)
  const converted = convertItems(items, type, subject)
  return type.endsWith('*') ? converted : converted[0]
}

/** The value of a `string?` parameter. */
export function text(atom: Atom | undefined): string {
  return (atom?.value ?? '') as string
}

export function integerAtom(value: number | bigint): Atom {
  return { type: 'integer', value: Number(value) }
}
