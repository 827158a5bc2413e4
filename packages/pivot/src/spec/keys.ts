import type { Value } from 'rowan-grid/table'

export type { Value }

/** Names an item among its siblings: a value, the rest of a top N, or one of several measures. */
export type Key = Value | { readonly others: true } | { readonly measure: string }

/** The keys from the top of a guide down to an item. The total's path is `[]`. */
export type Path = readonly Key[]

/** The key of the item that gathers what a top N leaves over. No value can be mistaken for it. */
export const OTHERS: { readonly others: true } = Object.freeze({ others: true })

export function isOthers(key: Key | undefined): key is typeof OTHERS {
  return typeof key === 'object' && key !== null && 'others' in key
}

export function isMeasureKey(key: Key | undefined): key is { measure: string } {
  return typeof key === 'object' && key !== null && 'measure' in key
}

/** Stands for a key in a `Map`: equal keys give the same token, also after a trip through JSON. */
export function keyToken(key: unknown): unknown {
  return typeof key === 'object' && key !== null ? Symbol.for(JSON.stringify(key)) : key
}

export function keyText(key: Key): string {
  if (isOthers(key)) return '(others)'
  return isMeasureKey(key) ? key.measure : String(key)
}

/** A path without the measure that may end it. */
export function memberPath(path: Path): Path {
  return isMeasureKey(path.at(-1)) ? path.slice(0, -1) : path
}

const TYPE_ORDER = ['number', 'boolean', 'string', 'object']

/** An order that is the same in every locale, with blank last. It settles ties. */
export function compareKeys(a: Key, b: Key): number {
  if (a === b) return 0
  if (a === null || b === null) return a === null ? 1 : -1
  if (typeof a !== typeof b) return TYPE_ORDER.indexOf(typeof a) - TYPE_ORDER.indexOf(typeof b)
  return a < b ? -1 : a > b ? 1 : 0
}
