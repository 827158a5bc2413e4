import type { Id } from '../../contract/roles.ts'
import { duplicateError } from '../items/errors.ts'

export function hash(id: Id): number {
  // Ids that count up fall into neighbouring buckets, which spares most of the cache misses.
  if (typeof id === 'number' && (id | 0) === id) return (id + (Math.imul(id >>> 3, 0x9e3779b1) << 3)) | 0
  const text = typeof id === 'string' ? id : String(id)
  const last = text.length - 1
  let code = 0x811c9dc5
  for (let index = 0; index < last; index++) code = Math.imul(code ^ text.charCodeAt(index), 0x01000193)
  code = Math.imul(code ^ (code >>> 15), 0x85ebca6b)
  return ((code ^ (code >>> 13)) + (text.charCodeAt(last) | 0)) | 0
}

function mix(code: number): number {
  const mixed = Math.imul(code ^ (code >>> 16), 0x85ebca6b)
  return mixed ^ (mixed >>> 13)
}

// Marks the bucket of a removed id. A search continues past it.
const GONE = -1

/** Finds an id's position in a list. For a million ids it is built several times faster than a `Map`. */
export class IdTable {
  readonly ids: readonly (Id | undefined)[]
  // A hash table with open addressing, where 0 is a free bucket. A bucket's low bits are a position plus one. Its high
  // bits come from the id's hash, so that most mismatches are seen without reading the id.
  readonly #buckets: Int32Array
  readonly #filled: number

  /**
   * Throws if an id comes twice. With `previous`, it reuses that table, and only the ids from `start` to `end` are new.
   */
  constructor(ids: readonly (Id | undefined)[], previous?: IdTable, start = 0, end: number = ids.length) {
    this.ids = ids
    const filled = previous ? previous.#filled + end - start : 0
    const isSplice = previous && (filled + 1) * 1.5 < previous.#buckets.length
    const buckets = isSplice ? previous.#buckets.slice() : new Int32Array(2 ** Math.ceil(Math.log2(ids.length * 2 + 2)))
    const mask = buckets.length - 1
    this.#buckets = buckets
    this.#filled = isSplice ? filled : ids.length
    if (isSplice && start < previous.ids.length) {
      const growth = ids.length - previous.ids.length
      for (let bucket = 0; bucket <= mask; bucket++) {
        const entry = buckets[bucket] as number
        if ((entry & mask) > start && entry !== GONE)
          buckets[bucket] = (entry & mask) > end - growth ? entry + growth : GONE
      }
    }
    for (let position = isSplice ? start : 0; position < (isSplice ? end : ids.length); position++) {
      const id = ids[position]
      if (id === undefined) continue
      const code = hash(id)
      const bucket = this.#bucketOf(id, code)
      if (buckets[bucket] !== 0) throw duplicateError(id)
      buckets[bucket] = (code & ~mask) | (position + 1)
    }
  }

  /** The id's position, or -1. */
  indexOf(id: Id): number {
    const buckets = this.#buckets
    return ((buckets[this.#bucketOf(id, hash(id))] as number) & (buckets.length - 1)) - 1
  }

  #bucketOf(id: Id, code: number): number {
    const buckets = this.#buckets
    const mask = buckets.length - 1
    let bucket = code & mask
    for (let entry = buckets[bucket] as number; entry !== 0; entry = buckets[bucket] as number) {
      if (((entry ^ code) & ~mask) === 0 && this.ids[(entry & mask) - 1] === id) break
      // An odd stride visits every bucket, and differs between ids, so runs of neighbours do not pile up.
      bucket = (bucket + (mix(code) | 1)) & mask
    }
    return bucket
  }
}
