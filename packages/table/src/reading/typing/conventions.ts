import type { Cell } from '../grid.ts'
import { count, every, type Steps } from '../steps.ts'

/** Reads a cell under one convention, such as a decimal comma or the day first. */
export type Parse<C, V> = (cell: Cell, convention: C) => V | undefined

/** The conventions under which every value can be read. */
export function* fitting<C, V>(values: readonly Cell[], conventions: readonly C[], parse: Parse<C, V>): Steps<C[]> {
  const fit: C[] = []
  for (const convention of conventions)
    if (yield* every(values, (cell) => parse(cell, convention) !== undefined)) fit.push(convention)
  return fit
}

/** The convention that reads the most of these values; the first such. */
export function* bestFitting<C, V>(values: readonly Cell[], conventions: readonly C[], parse: Parse<C, V>): Steps<C> {
  const counts: number[] = []
  for (const convention of conventions)
    counts.push(yield* count(values, (cell) => parse(cell, convention) !== undefined))
  return conventions[counts.indexOf(Math.max(...counts))] as C
}

/** The one convention that a file's columns agree on, among those that leave no doubt. */
export function agreed<C>(fits: readonly (readonly C[])[]): C | undefined {
  const certain = new Set(fits.flatMap((conventions) => (conventions.length === 1 ? conventions : [])))
  return certain.size === 1 ? [...certain][0] : undefined
}
