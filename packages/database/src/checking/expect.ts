import type { PlainValue } from '#model'
import { parseIsoDate } from '#model'
import type { Field } from './field.ts'
import { isLongNumber } from './long-numbers.ts'
import { suggest } from './suggest.ts'

/** A spec or a request that cannot be answered. The message names the place, the cause and, where it can, the remedy. */
export class SpecError extends Error {
  override name = 'SpecError'
  /** Where in the spec, such as `rows[1].by`. */
  readonly place: string
  /** The message without the place. */
  readonly reason: string

  constructor(place: string, reason: string) {
    super(`${place}: ${reason}`)
    this.place = place
    this.reason = reason
  }
}

export type Json = Record<string, unknown>

export function mismatch(place: string, wanted: string, found: unknown): SpecError {
  const text = typeof found === 'object' || typeof found === 'string' ? JSON.stringify(found) : String(found)
  return new SpecError(place, `Expected ${wanted}, but found ${found === undefined ? 'nothing' : text.slice(0, 60)}.`)
}

export function expectObject(input: unknown, place: string, names?: readonly string[]): Json {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) throw mismatch(place, 'an object', input)
  for (const [name, value] of Object.entries(input)) {
    if (names && value !== undefined && !names.includes(name))
      throw new SpecError(place, `There is no option "${name}". ${suggest(name, names)}`)
  }
  return input as Json
}

export function expectList(input: unknown, place: string): unknown[] {
  if (!Array.isArray(input)) throw mismatch(place, 'a list', input)
  return input
}

export function expectText(input: unknown, place: string): string {
  if (typeof input !== 'string') throw mismatch(place, 'text', input)
  return input
}

export function expectBoolean(input: unknown, place: string): boolean {
  if (typeof input !== 'boolean') throw mismatch(place, 'true or false', input)
  return input
}

export function expectNumber(input: unknown, place: string): number {
  if (!Number.isFinite(input)) throw mismatch(place, 'a number', input)
  return input as number
}

export function expectWhole(input: unknown, place: string, min: number, max: number): number {
  if (!Number.isInteger(input) || (input as number) < min || (input as number) > max)
    throw mismatch(place, `a whole number from ${min} to ${max}`, input)
  return input as number
}

export function expectChoice<T extends string>(input: unknown, place: string, choices: readonly T[]): T {
  if (choices.includes(input as T)) return input as T
  const problem = input === undefined ? 'This is missing.' : `"${String(input).slice(0, 60)}" is not on offer.`
  throw new SpecError(place, `${problem} ${suggest(String(input ?? ''), choices)}`)
}

export function expectField(input: unknown, place: string, fields: readonly Field[]): Field {
  if (typeof input !== 'string') throw mismatch(place, "a field's name", input)
  const field = fields.find(({ name }) => name === input)
  if (field) return field
  const names = fields.map(({ name }) => name)
  throw new SpecError(place, `There is no field "${input}". ${suggest(input, names)}`)
}

export function expectType(field: Field, place: string, purpose: string, ...types: Field['type'][]): void {
  // A field of nothing but blanks could be of any type.
  if (!types.includes(field.type) && (field as { memberCount?: number }).memberCount !== 0)
    throw new SpecError(place, `${purpose} needs a ${types.join(' or ')} field, but "${field.name}" is ${field.type}.`)
}

/** A value that the field could hold. A text field may hold any, since objects can mix them. */
export function expectValue(input: unknown, place: string, field?: Field): PlainValue {
  if (input === null || input === '') return null
  if (field?.type === 'date') {
    if (typeof input === 'string' && !Number.isNaN(parseIsoDate(input))) return input
    throw mismatch(place, `a date such as "2024-12-31" for "${field.name}"`, input)
  }
  if (field && field.type !== 'text' && typeof input !== field.type)
    throw mismatch(place, `a ${field.type} for "${field.name}"`, input)
  if (typeof input === 'string' || typeof input === 'boolean' || Number.isFinite(input)) return input as PlainValue
  throw mismatch(place, 'text, a number, true, false or null', input)
}

export function expectValues(input: unknown, place: string, field?: Field): PlainValue[] {
  return expectList(input, place).map((value, index) =>
    field?.type === 'number' && isLongNumber(value) ? value : expectValue(value, `${place}[${index}]`, field),
  )
}

/** How each option is checked. */
export type Rules = Record<string, (input: unknown, place: string) => unknown>

/** Runs a check, and either lets its error through or notes it and gives `undefined`. */
export type Attempt = <T>(check: () => T) => T | undefined

export const strictly: Attempt = (check) => check()

/** The options of `input` that pass their rules. Unknown ones fail; those in `known` are the caller's to check. */
export function checkOptions(input: Json, place: string, known: string[], rules: Rules, attempt = strictly): Json {
  attempt(() => expectObject(input, place, [...known, ...Object.keys(rules)]))
  const checked: Json = {}
  for (const [name, rule] of Object.entries(rules)) {
    const value = input[name] === undefined ? undefined : attempt(() => rule(input[name], `${place}.${name}`))
    if (value !== undefined) checked[name] = value
  }
  return checked
}

/** Runs checks of a programmer's options. A handler sends a `SpecError` to the browser, and these may name hidden columns. */
export function checkingOptions<T>(owner: string, check: () => T): T {
  try {
    return check()
  } catch (error) {
    throw error instanceof SpecError ? new Error(`${owner}'s ${error.message}`) : error
  }
}
