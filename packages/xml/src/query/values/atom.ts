/** The atomic types, without `xs:`, each with the type that it restricts. A primitive type has none. */
const BASES = {
  untypedAtomic: undefined,
  string: undefined,
  normalizedString: 'string',
  token: 'normalizedString',
  language: 'token',
  NMTOKEN: 'token',
  Name: 'token',
  NCName: 'Name',
  ID: 'NCName',
  IDREF: 'NCName',
  ENTITY: 'NCName',
  anyURI: undefined,
  QName: undefined,
  boolean: undefined,
  hexBinary: undefined,
  base64Binary: undefined,
  double: undefined,
  float: undefined,
  decimal: undefined,
  integer: 'decimal',
  nonPositiveInteger: 'integer',
  negativeInteger: 'nonPositiveInteger',
  long: 'integer',
  int: 'long',
  short: 'int',
  byte: 'short',
  nonNegativeInteger: 'integer',
  positiveInteger: 'nonNegativeInteger',
  unsignedLong: 'nonNegativeInteger',
  unsignedInt: 'unsignedLong',
  unsignedShort: 'unsignedInt',
  unsignedByte: 'unsignedShort',
  duration: undefined,
  yearMonthDuration: 'duration',
  dayTimeDuration: 'duration',
  dateTime: undefined,
  dateTimeStamp: 'dateTime',
  date: undefined,
  time: undefined,
  gYearMonth: undefined,
  gYear: undefined,
  gMonthDay: undefined,
  gMonth: undefined,
  gDay: undefined,
} as const

export type AtomType = keyof typeof BASES

export const ATOM_TYPES = Object.keys(BASES) as readonly AtomType[]

/** The types that are lists, each with the type of its items. */
export const LIST_TYPES: ReadonlyMap<string, AtomType> = new Map([
  ['NMTOKENS', 'NMTOKEN'],
  ['IDREFS', 'IDREF'],
  ['ENTITIES', 'ENTITY'],
])

export interface QName {
  readonly prefix: string
  readonly namespaceURI: string | null
  readonly localName: string
}

/**
 * An atomic value. A date, a time, a duration or a binary value is its canonical text. A float is a short decimal
 * that rounds to it, which is how it prints; `numberOf` gives its exact value.
 */
export interface Atom {
  readonly type: AtomType
  readonly value: string | number | boolean | QName
}

export function isAtomType(name: string): name is AtomType {
  return Object.hasOwn(BASES, name)
}

export function derives(type: AtomType | undefined, base: AtomType): boolean {
  return type !== undefined && (type === base || derives(BASES[type], base))
}

export function primitiveOf(type: AtomType): AtomType {
  const base = BASES[type]
  return base ? primitiveOf(base) : type
}

export function isNumeric(type: AtomType): boolean {
  return type === 'double' || type === 'float' || derives(type, 'decimal')
}

/** Whether it compares as a string. */
export function isText(type: AtomType): boolean {
  return type === 'untypedAtomic' || type === 'anyURI' || derives(type, 'string')
}

export function stringAtom(value: string): Atom {
  return { type: 'string', value }
}

export function booleanAtom(value: boolean): Atom {
  return { type: 'boolean', value }
}
