import { Fault } from '../fault.ts'
import { type Atom, type AtomType, isNumeric, isText, primitiveOf, type QName } from './atom.ts'
import { bytesOf, cast, describe, type Prefixes } from './casts.ts'
import { instantOf, isMoment, momentOf } from './dates.ts'
import { durationOf } from './durations.ts'
import { numberOf } from './numbers.ts'

export type Comparison = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge'

/** What an atom compares by. Two of one family are equal if and only if their keys are. */
export type Key = string | number | bigint

const HOLDS: Record<Comparison, (order: number) => boolean> = {
  eq: (order) => order === 0,
  ne: (order) => order !== 0,
  lt: (order) => order < 0,
  le: (order) => order <= 0,
  gt: (order) => order > 0,
  ge: (order) => order >= 0,
}

/** Only atoms of one family can be equal. */
export function familyOf(type: AtomType): string {
  return isText(type) ? 'text' : isNumeric(type) ? 'a number' : `an xs:${primitiveOf(type)}`
}

/** Only atoms of one scale can be put in order. Some types have none. */
export function scaleOf(type: AtomType): string | undefined {
  if (type === 'yearMonthDuration' || type === 'dayTimeDuration') return `an xs:${type}`
  return type === 'duration' || type === 'QName' || type.startsWith('g') ? undefined : familyOf(type)
}

/** A duration's months go in the bits above those that its time can use. */
const MONTH_SHIFT = 96n

export function keyOf(atom: Atom): Key {
  const { type, value } = atom
  if (isText(type)) return value as string
  if (isNumeric(type) || type === 'boolean') return Number(numberOf(atom))
  if (isMoment(type)) return instantOf(momentOf(atom))
  if (type === 'QName') return `{${(value as QName).namespaceURI ?? ''}}${(value as QName).localName}`
  if (type === 'hexBinary' || type === 'base64Binary') return bytesOf(atom)
  const { months, time } = durationOf(atom)
  return (months << MONTH_SHIFT) + time
}

/** Equal for two map keys that count as the same. A time with a zone never equals one without. */
export function identityOf(key: Atom): string {
  const isLocal = isMoment(key.type) && momentOf(key).zone === undefined
  return `${familyOf(key.type)} ${isLocal} ${keyOf(key)}`
}

/** By code point. JavaScript's `<` puts emoji before U+E000 to U+FFFF. */
export function compareCodepoints(a: string, b: string): number {
  const length = Math.min(a.length, b.length)
  for (let i = 0; i < length; i++)
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return (a.codePointAt(i) as number) - (b.codePointAt(i) as number)
  return a.length - b.length
}

/** NaN if either is. */
export function compareKeys(a: Key, b: Key): number {
  if (a === b) return 0
  if (typeof a === 'string') return compareCodepoints(a, b as string)
  return a < (b as number) ? -1 : a > (b as number) ? 1 : Number.NaN
}

function orderOf(a: Atom, b: Atom): number {
  const promotes = (a.type === 'float' && b.type !== 'double') || (b.type === 'float' && a.type !== 'double')
  return promotes ? compareKeys(numberOf(a, 'float'), numberOf(b, 'float')) : compareKeys(keyOf(a), keyOf(b))
}

/** Like `eq`, but values that cannot be compared are unequal instead of an error. */
export function isEqual(a: Atom, b: Atom): boolean {
  return familyOf(a.type) === familyOf(b.type) && orderOf(a, b) === 0
}

/** As `isEqual`, but NaN is itself. */
export function isSame(a: Atom, b: Atom): boolean {
  return isEqual(a, b) || (Number.isNaN(a.value) && Number.isNaN(b.value))
}

/** The text of a node takes the type of what it is compared with. */
function beside(atom: Atom, { type }: Atom, prefixes: Prefixes | undefined): Atom {
  if (atom.type !== 'untypedAtomic' || (isText(type) && type !== 'anyURI')) return atom
  return cast(atom, isNumeric(type) ? 'double' : type.endsWith('Duration') ? type : primitiveOf(type), prefixes)
}

export function compare(comparison: Comparison, first: Atom, second: Atom, prefixes?: Prefixes): boolean {
  const [a, b] = [beside(first, second, prefixes), beside(second, first, prefixes)]
  if (familyOf(a.type) !== familyOf(b.type))
    throw new Fault('XPTY0004', `Cannot compare ${describe(a)} with ${describe(b)}. Cast one to the other's type.`)
  if (comparison !== 'eq' && comparison !== 'ne' && (!scaleOf(a.type) || scaleOf(a.type) !== scaleOf(b.type)))
    throw new Fault('XPTY0004', `There is no order between ${describe(a)} and ${describe(b)}.`)
  return HOLDS[comparison](orderOf(a, b))
}
