import { isName, splitName } from '../../dom/nodes.ts'
import { Fault } from '../fault.ts'
import { type Atom, type AtomType, derives, isNumeric, isText, primitiveOf, type QName } from './atom.ts'
import { isMoment, momentAtom, momentOf, parseMoment } from './dates.ts'
import { durationAtom, durationOf, parseDuration } from './durations.ts'
import { fitsDecimal, inexact, numberAtom, numberOf, numberText, numberTypeOf } from './numbers.ts'

/** A query's namespaces, by prefix. That of elements without one has the empty prefix. */
export type Prefixes = Readonly<Record<string, string>>

const RANGES: Partial<Record<AtomType, [least: number, most: number]>> = {
  nonPositiveInteger: [-Infinity, 0],
  negativeInteger: [-Infinity, -1],
  int: [-(2 ** 31), 2 ** 31 - 1],
  short: [-(2 ** 15), 2 ** 15 - 1],
  byte: [-128, 127],
  nonNegativeInteger: [0, Infinity],
  positiveInteger: [1, Infinity],
  unsignedLong: [0, Infinity],
  unsignedInt: [0, 2 ** 32 - 1],
  unsignedShort: [0, 2 ** 16 - 1],
  unsignedByte: [0, 255],
}

const INTEGER = /^[+-]?\d+$/
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/
const DOUBLE = /^(?:[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|INF)|NaN)$/
const BASE64 = /^[A-Za-z\d+/]*(?:[AEIMQUYcgkosw048]=|[AQgw]==)?$/

/** As `string()` gives it. */
export function textOf(atom: Atom): string {
  const { value } = atom
  if (typeof value === 'number') return numberText(atom)
  if (typeof value !== 'object') return String(value)
  return value.prefix ? `${value.prefix}:${value.localName}` : value.localName
}

/** For a message. */
export function describe(atom: Atom): string {
  const text = textOf(atom)
  const short = text.length > 40 ? `${text.slice(0, 40)}…` : text
  return isText(atom.type) ? `the text "${short}"` : `the xs:${atom.type} ${short}`
}

export function collapseSpace(text: string): string {
  return text.match(/[^ \t\r\n]+/g)?.join(' ') ?? ''
}

function fitsStringType(text: string, type: AtomType): boolean {
  if (type === 'language') return /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i.test(text)
  if (type === 'NMTOKEN') return text !== '' && isName(`_${text.replaceAll(':', '_')}`)
  if (type === 'Name') return isName(text.replaceAll(':', '_'))
  return !derives(type, 'NCName') || (isName(text) && !text.includes(':'))
}

function fromNumber(value: number, type: AtomType): Atom | undefined {
  const kind = numberTypeOf(type)
  if (kind === 'double' || kind === 'float') return numberAtom(kind, value)
  if (!Number.isFinite(value)) throw new Fault('FOCA0002', `An xs:${type} cannot be ${value}.`)
  if (kind === 'decimal') return numberAtom(kind, value, 'FOCA0001')
  const [whole, [least, most] = [-Infinity, Infinity]] = [Math.trunc(value), RANGES[type]]
  if (whole < least || whole > most) return undefined
  if (!Number.isSafeInteger(whole)) throw inexact('FOCA0003')
  return { ...numberAtom(kind, whole), type }
}

export function parseQName(text: string, prefixes: Prefixes, code = 'FONS0004'): Atom | undefined {
  if (!isName(text)) return undefined
  const [given, localName] = splitName(text)
  const prefix = given ?? ''
  const namespaceURI = (Object.hasOwn(prefixes, prefix) && prefixes[prefix]) || null
  if (prefix && !namespaceURI) throw new Fault(code, `The prefix of "${text}" is not declared.`)
  return { type: 'QName', value: { prefix, namespaceURI, localName } satisfies QName }
}

function fromText(given: string, type: AtomType, prefixes: Prefixes | undefined): Atom | undefined {
  if (type === 'string' || type === 'untypedAtomic') return { type, value: given }
  if (type === 'normalizedString') return { type, value: given.replace(/[\t\r\n]/g, ' ') }
  const text = collapseSpace(given)
  if (isText(type)) return fitsStringType(text, type) ? { type, value: text } : undefined
  if (isNumeric(type)) {
    const pattern = derives(type, 'integer') ? INTEGER : type === 'decimal' ? DECIMAL : DOUBLE
    if (!pattern.test(text)) return undefined
    if (type === 'decimal' && !fitsDecimal(text)) throw inexact('FOCA0001')
    return fromNumber(Number(text.replace('INF', 'Infinity')), type)
  }
  if (type === 'boolean') return /^(?:true|false|1|0)$/.test(text) ? { type, value: /^[t1]/.test(text) } : undefined
  if (type === 'hexBinary')
    return text.length % 2 === 0 && /^[\da-f]*$/i.test(text) ? { type, value: text.toUpperCase() } : undefined
  if (type === 'base64Binary') {
    const value = text.replaceAll(' ', '')
    return value.length % 4 === 0 && BASE64.test(value) ? { type, value } : undefined
  }
  if (type === 'QName') {
    if (!prefixes) throw new Fault('XPTY0117', 'Text does not become an xs:QName by itself. Cast it.')
    return parseQName(text, prefixes)
  }
  if (derives(type, 'duration')) {
    const duration = parseDuration(text, type)
    return duration && durationAtom(type, duration)
  }
  const moment = parseMoment(text, type)
  return moment && (type !== 'dateTimeStamp' || moment.zone !== undefined) ? momentAtom(type, moment) : undefined
}

/** One character for each byte. */
export function bytesOf({ type, value }: Atom): string {
  if (type === 'base64Binary') return atob(value as string)
  return (value as string).replace(/../g, (pair) => String.fromCharCode(Number.parseInt(pair, 16)))
}

function convert(atom: Atom, type: AtomType, prefixes: Prefixes | undefined): Atom | undefined {
  const [from, to] = [primitiveOf(atom.type), primitiveOf(type)]
  if (from === 'string' || from === 'untypedAtomic' || to === 'string' || to === 'untypedAtomic')
    return fromText(textOf(atom), type, prefixes)
  if (isNumeric(from) && to === 'boolean') return { type, value: Boolean(atom.value) }
  if (isNumeric(to) && (isNumeric(from) || from === 'boolean')) return fromNumber(Number(numberOf(atom)), type)
  if (from === 'duration' && to === 'duration') return durationAtom(type, durationOf(atom))
  if (isMoment(to) && (from === 'dateTime' || (from === 'date' && to !== 'time')))
    return fromText(momentAtom(type, momentOf(atom)).value as string, type, prefixes)
  if (from === 'hexBinary' && to === 'base64Binary') return { type, value: btoa(bytesOf(atom)) }
  if (from === 'base64Binary' && to === 'hexBinary') {
    const pairs = Array.from(bytesOf(atom), (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0'))
    return { type, value: pairs.join('').toUpperCase() }
  }
  throw new Fault('XPTY0004', `An xs:${atom.type} cannot be cast to xs:${type}.`)
}

/** Only a cast to `xs:QName` needs `prefixes`. */
export function cast(atom: Atom, type: AtomType, prefixes?: Prefixes): Atom {
  const result = atom.type === type ? atom : convert(atom, type, prefixes)
  if (!result) throw new Fault('FORG0001', `Cannot cast ${describe(atom)} to xs:${type}.`)
  return result
}

/** `undefined` where `cast` fails. */
export function tryCast(atom: Atom, type: AtomType, prefixes?: Prefixes): Atom | undefined {
  try {
    return atom.type === type ? atom : convert(atom, type, prefixes)
  } catch (error) {
    if (error instanceof Fault) return undefined
    throw error
  }
}

/** As `castable as`. Text is a decimal even where it has more digits than `cast` can keep. */
export function canCast(atom: Atom, type: AtomType, prefixes?: Prefixes): boolean {
  if (type === 'decimal' && atom.type !== 'anyURI' && isText(atom.type))
    return DECIMAL.test(collapseSpace(textOf(atom)))
  return tryCast(atom, type, prefixes) !== undefined
}

/** Beside a number, or where one is wanted, the text of a node is a double. */
export function untypedAsDouble(atom: Atom): Atom {
  return atom.type === 'untypedAtomic' ? cast(atom, 'double') : atom
}
