import type { Cell } from '../grid.ts'

/** Reads a cell under one convention, such as a decimal comma or the day first. */
export type Parse<C, V> = (cell: Cell, convention: C) => V | undefined

/** The conventions under which every value can be read. */
export function fitting<C, V>(values: readonly Cell[], conventions: readonly C[], parse: Parse<C, V>): C[] {
  return conventions.filter((convention) => values.every((cell) => parse(cell, convention) !== undefined))
}

/** The convention that reads the most of these values; the first such. */
export function bestFitting<C, V>(values: readonly Cell[], conventions: readonly C[], parse: Parse<C, V>): C {
  const counts = conventions.map((convention) => values.filter((cell) => parse(cell, convention) !== undefined).length)
  return conventions[counts.indexOf(Math.max(...counts))] as C
}

/** The one convention that a file's columns agree on, among those that leave no doubt. */
export function agreed<C>(fits: readonly (readonly C[])[]): C | undefined {
  const certain = new Set(fits.flatMap((conventions) => (conventions.length === 1 ? conventions : [])))
  return certain.size === 1 ? [...certain][0] : undefined
}
