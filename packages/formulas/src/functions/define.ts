import { CellError } from '#model'
import {
  type Operand,
  type Result,
  significant,
  toBoolean,
  toNumber,
  toText,
  unlessError,
  type Value,
} from '../values/value.ts'

/** One parameter of a function, which gives the function a `T`. */
export interface Parameter<T = unknown> {
  name: string
  /** `cells` is a reference or a list, and `any` is either of those or a value. */
  takes: 'value' | 'cells' | 'any'
  isOptional?: boolean
  /** `isReference` tells a cell from a value that is written out, since `SUM` skips text only in cells. */
  read(operand: Operand, isReference: boolean): T
  fallback?: T
}

/** Yields the position of each argument that it needs, and is given its result. */
export type Choosing = Generator<number, Result, Result>

export interface FormulaFunction {
  summary: string
  parameters: readonly Parameter[]
  /** How many of the last parameters may be given again, together. */
  repeats: number
  /** Gets the arguments as the parameters have read them. It may throw a `CellError`. */
  run?(...inputs: unknown[]): Result
  /** In place of `run`, for a function that works out only the arguments that it needs. */
  choose?(count: number): Choosing
}

export type Functions = Record<string, FormulaFunction>

type Inputs<P extends readonly Parameter[]> = { -readonly [K in keyof P]: P[K] extends Parameter<infer T> ? T : never }

export function define<const P extends readonly Parameter[]>(
  summary: string,
  parameters: P,
  run: (...inputs: Inputs<P>) => Result,
): FormulaFunction {
  return { summary, parameters, repeats: 0, run: run as FormulaFunction['run'] }
}

/** A function whose last parameter can be given any number of times. `run` gets all its values as one list. */
export function defineMany<const P extends readonly Parameter[], T>(
  summary: string,
  first: P,
  last: Parameter<readonly T[]>,
  run: (values: T[], ...inputs: Inputs<P>) => Result,
): FormulaFunction {
  const { length } = first
  return {
    summary,
    parameters: [...first, last],
    repeats: 1,
    run: (...inputs) =>
      run(([] as T[]).concat(...(inputs.slice(length) as T[][])), ...(inputs.slice(0, length) as Inputs<P>)),
  }
}

/** The place in `parameters` of the argument at `index`. */
export function parameterIndex({ parameters: { length }, repeats }: FormulaFunction, index: number): number {
  return index < length || repeats === 0 ? index : length - repeats + ((index - length) % repeats)
}

export function optional<T>(parameter: Parameter<T>, fallback: T): Parameter<T> {
  return { ...parameter, isOptional: true, fallback }
}

const single =
  <T>(read: (result: Result) => T) =>
  (name: string): Parameter<T> => ({ name, takes: 'value', read: read as Parameter<T>['read'] })

export const number = single(toNumber)
export const integer = single((given) => Math.trunc(significant(toNumber(given))))
export const text = single(toText)
export const boolean = single(toBoolean)
export const value = single(unlessError)
/** A value or an error. */
export const result = single((given) => given)

function listOf(operand: Operand): readonly Result[] {
  return Array.isArray(operand) ? operand : [operand as Result]
}

/** A cell or a list of cells, errors included. */
export function cells(name: string): Parameter<readonly Result[]> {
  return { name, takes: 'cells', read: listOf }
}

/** The same, or a value. */
export function results(name: string): Parameter<readonly Result[]> {
  return { name, takes: 'any', read: listOf }
}

export function values(name: string): Parameter<Value[]> {
  return { name, takes: 'any', read: (operand) => listOf(operand).map(unlessError) }
}

export function numbersAmong(list: readonly Result[]): number[] {
  return list.filter((each): each is number => typeof unlessError(each) === 'number')
}

/** The numbers in cells, without their text, booleans and blanks. A value that is written out is converted. */
export function numbers(name: string, takes: Parameter['takes'] = 'any'): Parameter<number[]> {
  return {
    name,
    takes,
    read: (operand, isReference) => (isReference ? numbersAmong(listOf(operand)) : [toNumber(operand as Result)]),
  }
}

/** Gives the error that `work` throws as its result. */
export function attempt<T>(work: () => T): T | CellError {
  try {
    return work()
  } catch (thrown) {
    if (thrown instanceof CellError) return thrown
    throw thrown
  }
}
