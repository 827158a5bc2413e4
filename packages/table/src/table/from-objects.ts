import type { CodedColumn, Column, Value } from './column.ts'
import { isIsoDate, isoDates } from './iso-date.ts'

const CACHE_SIZE = 512
// The cache of texts is skipped whenever it has missed in more than one of this many rows.
const ROWS_PER_MISS = 16

/** Holds bare numbers until it meets anything else, and codes from then on. */
class ColumnBuilder {
  readonly name: string
  private readonly length: number
  private numbers: Float64Array | undefined = undefined
  private codes: Int32Array | undefined = undefined
  private readonly dictionary: (Value | Date)[] = [null]
  private readonly codeOfValue = new Map<Value, number>([['', 0]])
  private readonly codeOfTime = new Map<number, number>()
  private readonly cachedTexts: string[]
  private readonly cachedCodes: Int32Array
  private misses = 0

  constructor(name: string, length: number) {
    this.name = name
    this.length = length
    this.cachedCodes = new Int32Array(length < CACHE_SIZE ? 1 : CACHE_SIZE)
    this.cachedTexts = new Array<string>(this.cachedCodes.length).fill('')
  }

  set(row: number, value: unknown): void {
    if (typeof value === 'string' && this.codes !== undefined) this.codes[row] = this.codeOfText(value, row)
    else if (typeof value === 'number' && this.numbers !== undefined) this.numbers[row] = value
    else this.setRare(row, value)
  }

  finish(): Column {
    if (this.numbers) return { name: this.name, type: 'number', values: this.numbers }
    const codes = this.codes ?? new Int32Array(this.length)
    if (this.codeOfTime.size > 0) return this.withDatesAsText(codes).finish()
    const dictionary = this.dictionary as Value[]
    return { name: this.name, type: typeOfValues(dictionary), codes, dictionary }
  }

  /** Most columns have few texts, and this cache finds them by their last characters, faster than a `Map` does. */
  private codeOfText(text: string, row: number): number {
    const { length } = text
    if (length < 2 || this.misses * ROWS_PER_MISS > row) return this.code(text)
    const hash = text.charCodeAt(length - 1) + text.charCodeAt(length - 2) * 19 + length * 61
    const slot = hash & (this.cachedCodes.length - 1)
    if (this.cachedTexts[slot] !== text) {
      this.misses++
      this.cachedTexts[slot] = text
      this.cachedCodes[slot] = this.code(text)
    }
    return this.cachedCodes[slot] as number
  }

  private code(value: Value): number {
    let code = this.codeOfValue.get(value)
    if (code === undefined) {
      code = this.dictionary.push(value) - 1
      this.codeOfValue.set(value, code)
    }
    return code
  }

  private setRare(row: number, given: unknown): void {
    const value = cellOf(given)
    if (value === null) return
    if (typeof value === 'number' && !this.codes) {
      this.numbers ??= new Float64Array(this.length).fill(Number.NaN)
      this.numbers[row] = value
      return
    }
    const codes = this.codes ?? this.startCoding(row)
    if (value instanceof Date) {
      if (!this.codeOfTime.has(value.getTime())) this.codeOfTime.set(value.getTime(), this.dictionary.push(value) - 1)
      codes[row] = this.codeOfTime.get(value.getTime()) as number
    } else {
      codes[row] = this.code(value)
    }
  }

  private startCoding(rows: number): Int32Array {
    const codes = new Int32Array(this.length)
    for (let row = 0; this.numbers && row < rows; row++) {
      const value = this.numbers[row] as number
      if (!Number.isNaN(value)) codes[row] = this.code(value)
    }
    this.numbers = undefined
    this.codes = codes
    return codes
  }

  /** How a date is written depends on all the others, and its text may already be in the dictionary. */
  private withDatesAsText(codes: Int32Array): ColumnBuilder {
    const texts = isoDates(this.dictionary.filter((value) => value instanceof Date)).values()
    const values = this.dictionary.map((value) => (value instanceof Date ? texts.next().value : value))
    const builder = new ColumnBuilder(this.name, this.length)
    for (let row = 0; row < codes.length; row++) builder.set(row, values[codes[row] as number])
    return builder
  }
}

function cellOf(value: unknown): Value | Date {
  switch (typeof value) {
    case 'string':
      return value === '' ? null : value
    case 'number':
      return Number.isNaN(value) ? null : value
    case 'boolean':
      return value
    case 'bigint':
      return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
    case 'object':
      if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : value
      return value === null ? null : objectText(value)
    default:
      return null
  }
}

function objectText(value: object): string {
  try {
    const text = JSON.stringify(value)
    return text.startsWith('"') ? JSON.parse(text) : text
  } catch {
    // It refers to itself or holds a bigint. One such field must not keep the others from being read.
    return Object.prototype.toString.call(value)
  }
}

function typeOfValues(dictionary: readonly Value[]): CodedColumn['type'] {
  if (dictionary.length === 1) return 'text'
  if (dictionary.every((value) => value === null || typeof value === 'boolean')) return 'boolean'
  return dictionary.every((value) => value === null || isIsoDate(value)) ? 'date' : 'text'
}

/** The fields that a class gives its instances by `get`, which no listing of their keys shows. */
function gettersOf(first: unknown): string[] {
  const names = new Set<string>()
  // The last prototype is Object's, of whichever realm.
  for (
    let prototype = first;
    prototype && Object.getPrototypeOf(prototype);
    prototype = Object.getPrototypeOf(prototype)
  )
    for (const [name, { get, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(prototype)))
      if (get && !enumerable) names.add(name)
  return [...names]
}

/** A getter may have nothing to do with the table, and must not keep the other fields from being read. */
function attempt(object: Record<string, unknown>, name: string): unknown {
  try {
    return object[name]
  } catch {
    return undefined
  }
}

/** A column for every key and getter that any of the objects has, in the order of their first appearance. */
export function columnsFromObjects(objects: readonly object[]): Column[] {
  const byName = new Map<string, ColumnBuilder>()
  // The builder that each position had in the object before: nearly always right, and cheaper than a look-up.
  const expected: ColumnBuilder[] = []
  let prototype: unknown = Object.prototype
  let getters: string[] = []
  for (let row = 0; row < objects.length; row++) {
    const object = objects[row] as Record<string, unknown>
    if (typeof object !== 'object' || object === null) {
      throw new TypeError(`A table is made from objects, but item ${row} is ${object === null ? null : typeof object}.`)
    }
    let position = 0
    for (const name in object) {
      let builder = expected[position]
      if (builder === undefined || builder.name !== name) {
        builder = byName.get(name) ?? new ColumnBuilder(name, objects.length)
        byName.set(name, builder)
        expected[position] = builder
      }
      builder.set(row, object[name])
      position++
    }
    if (object.constructor === Object) continue
    if (Object.getPrototypeOf(object) !== prototype) {
      prototype = Object.getPrototypeOf(object)
      getters = gettersOf(prototype)
    }
    for (const name of getters) {
      if (!byName.has(name)) byName.set(name, new ColumnBuilder(name, objects.length))
      byName.get(name)?.set(row, attempt(object, name))
    }
  }
  return Array.from(byName.values(), (builder) => builder.finish())
}
