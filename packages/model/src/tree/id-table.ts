import type { Id } from '../contract/roles.ts'
import { duplicateError } from './errors.ts'

function hash(id: Id): number {
  // Ids that count up fall into neighbouring buckets, which spares most of the cache misses.
  if (typeof id === 'number' && (id | 0) === id) return id + Math.imul(id >>> 3, 0x9e3779b1) * 8
  const text = typeof id === 'string' ? id : String(id)
  const last = text.length - 1
  let code = 0x811c9dc5
  for (let index = 0; index < last; index++) code = Math.imul(code ^ text.charCodeAt(index), 0x01000193)
  code = Math.imul(code ^ (code >>> 15), 0x85ebca6b)
  return (code ^ (code >>> 13)) + (text.charCodeAt(last) | 0)
}

function mix(code: number): number {
  const mixed = Math.imul(code ^ (code >>> 16), 0x85ebca6b)
  return mixed ^ (mixed >>> 13)
}

/** Finds an id's position in a list. For a million ids it is built several times faster than a `Map`. */
export class IdTable {
  readonly ids: readonly (Id | undefined)[]
  // Open addressing; a bucket holds a position plus one, or 0 while it is free.
  readonly #buckets: Int32Array

  /** Throws if an id comes twice. */
  constructor(ids: readonly (Id | undefined)[]) {
    this.ids = ids
    this.#buckets = new Int32Array(2 ** Math.ceil(Math.log2(ids.length * 2 + 2)))
    for (let position = 0; position < ids.length; position++) {
      const id = ids[position]
      if (id === undefined) continue
      const bucket = this.#bucketOf(id)
      if (this.#buckets[bucket] !== 0) throw duplicateError(id)
      this.#buckets[bucket] = position + 1
    }
  }

  /** The id's position, or -1. */
  indexOf(id: Id): number {
    return (this.#buckets[this.#bucketOf(id)] as number) - 1
  }

  #bucketOf(id: Id): number {
    const buckets = this.#buckets
    const mask = buckets.length - 1
    const code = hash(id)
    let bucket = code & mask
    for (let entry = buckets[bucket] as number; entry !== 0; entry = buckets[bucket] as number) {
      if (this.ids[entry - 1] === id) break
      // An odd stride visits every bucket, and differs between ids, so runs of neighbours do not pile up.
      bucket = (bucket + (mix(code) | 1)) & mask
    }
    return bucket
  }
}
