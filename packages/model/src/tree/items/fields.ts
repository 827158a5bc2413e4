import { hasKey, pathOf, valueAt } from './paths.ts'

type Fields = Record<string, unknown>

/** Stands for the value of a field that an item does not have. */
export const ABSENT: unique symbol = Symbol('absent')

/** Reads a field. A name such as `constructor` is an ordinary one. */
export function fieldReader<T>(field: string): (item: T) => unknown {
  if (!(field in Object.prototype)) return (item) => (item as Fields)[field]
  return (item) => (Object.hasOwn(item as object, field) ? (item as Fields)[field] : undefined)
}

/** A field's value, or `ABSENT`. A dotted one is a path, unless the item has it as a key. */
export function fieldOf(item: unknown, field: string): unknown {
  if (hasKey(item, field)) return item[field]
  const path = pathOf(field)
  return path ? valueAt(item, path, ABSENT) : ABSENT
}

/** A copy of the item, of the same class, with one field set (or, for `ABSENT`, left out). */
export function withField<T>(item: T, field: string, value: unknown): T {
  const copy: Fields = { ...item, [field]: value }
  if (value === ABSENT) delete copy[field]
  const prototype: object | null = Object.getPrototypeOf(item)
  return prototype === Object.prototype ? (copy as T) : Object.setPrototypeOf(copy, prototype)
}

/** Like `withField`, but returns `item` or `original` itself if the result would equal it. That preserves identity. */
export function edited<T>(item: T, field: string, value: unknown, original: T): T {
  if (Object.is(fieldOf(item, field), value)) return item
  const copy = withField(item, field, value)
  if (!Object.is(fieldOf(original, field), value) || Object.getPrototypeOf(copy) !== Object.getPrototypeOf(original))
    return copy
  const isSame = (key: string): boolean => Object.is(fieldOf(copy, key), fieldOf(original, key))
  const keys = Object.keys(copy as object)
  const others = Object.keys(original as object).filter((key, at) => key !== keys[at])
  return keys.every(isSame) && others.every(isSame) ? original : copy
}

/**
 * Lists the fields other than `except` in which two items differ. It compares their own keys and `also`, which may be
 * getters.
 */
export function changedFields<T>(before: T, after: T, also: readonly string[], except: string | undefined): string[] {
  if (before === after) return []
  const keys = Object.keys(before as object)
  const others = Object.keys(after as object)
  const fields = also.length === 0 && sameList(keys, others) ? keys : [...new Set([...keys, ...others, ...also])]
  return fields.filter((field) => field !== except && !sameValue(fieldOf(before, field), fieldOf(after, field)))
}

/**
 * Whether `copy` could be `value` after a trip through a store or a server: equal, apart from what JSON loses and the
 * field `except`.
 */
export function isCopyOf(value: unknown, copy: unknown, except?: string, depth = 0): boolean {
  if (Object.is(value, copy)) return true
  if (value === undefined || value === ABSENT) return copy === undefined || copy === ABSENT
  if (value instanceof Date) return copy instanceof Date ? Object.is(+value, +copy) : value.toJSON() === copy
  if (typeof value !== 'object' || typeof copy !== 'object' || !value || !copy || depth > 20) return false
  // An instance may have private state, as a Map does.
  if (Array.isArray(value) ? !Array.isArray(copy) : !isPlain(value) && Object.keys(value).length === 0) return false
  if (!Array.isArray(copy) && !isPlain(copy)) return false
  const [a, b] = [value as Fields, copy as Fields]
  for (const key in a)
    if (key !== except && a[key] !== b[key] && !isCopyOf(a[key], b[key], undefined, depth + 1)) return false
  for (const key in b) if (key !== except && !(key in a) && b[key] !== undefined) return false
  return true
}

export function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false
  const prototype: object | null = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null
}

// Values that take more comparisons than this count as different, which also ends a walk round a cycle.
const COMPARISONS = 500

/** Whether two values are equal in content. With `anyFunction`, all functions count as equal. */
export function sameValue(first: unknown, second: unknown, anyFunction = false): boolean {
  if (Object.is(first, second)) return true
  const pairs = [first, second]
  for (let budget = anyFunction ? 100_000 : COMPARISONS; pairs.length > 0; budget--) {
    const b = pairs.pop()
    const a = pairs.pop()
    if (Object.is(a, b) || (anyFunction && typeof a === 'function' && typeof b === 'function')) continue
    if (budget <= 0) return false
    if (a instanceof Date && b instanceof Date) {
      pairs.push(a.getTime(), b.getTime())
    } else if (Array.isArray(a) && Array.isArray(b)) {
      if (a.length !== b.length) return false
      for (let index = 0; index < a.length; index++) pairs.push(a[index], b[index])
    } else if (isPlain(a) && isPlain(b)) {
      for (const key in a) pairs.push(a[key], b[key])
      for (const key in b) if (!(key in a)) pairs.push(undefined, b[key])
    } else {
      return false
    }
  }
  return true
}

/** Whether two items are equal apart from the field `except`. Instances of classes may hide state, so they never are. */
export function sameFields(first: unknown, second: unknown, except: string | undefined): boolean {
  if (first === second) return true
  const a = first as Fields
  const b = second as Fields
  if (a.constructor !== Object && !isPlain(a)) return false
  let surplus = 0
  for (const key in a) {
    if (key === except) continue
    surplus++
    if (a[key] !== b[key] && !sameValue(a[key], b[key])) return false
  }
  for (const key in b) if (key !== except) surplus--
  return surplus === 0
}

export function sameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && skipSame(a, b, 0, a.length, 1, 0) === a.length)
}

/**
 * Counts the entries that two lists have in common at their starts, and then at their ends. `matches` is asked about
 * each pair that is not `===`.
 */
export function commonEnds(
  a: readonly unknown[],
  b: readonly unknown[],
  matches: (inA: number, inB: number) => boolean,
): [head: number, tail: number] {
  const firstDifference = (at: number, end: number, step: 1 | -1, shift: number): number => {
    for (; ; at += step) {
      at = skipSame(a, b, at, end, step, shift)
      if (at === end || !matches(at, at + shift)) return at
    }
  }
  const shorter = Math.min(a.length, b.length)
  const head = firstDifference(0, shorter, 1, 0)
  const last = a.length - 1
  return [head, last - firstDifference(last, last - shorter + head, -1, b.length - a.length)]
}

/**
 * Goes from `at` towards `end` while each entry of `a` is `===` to the entry `shift` later in `b`, and returns where it
 * stops. The loop is quicker in a function of its own.
 */
function skipSame(
  a: readonly unknown[],
  b: readonly unknown[],
  at: number,
  end: number,
  step: 1 | -1,
  shift: number,
): number {
  while (at !== end && a[at] === b[at + shift]) at += step
  return at
}

/** Says what kind of thing a value is, for an error message. */
export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'an array'
  if (value instanceof Promise) return 'a promise'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}
