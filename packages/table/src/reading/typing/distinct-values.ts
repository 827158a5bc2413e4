import type { Value } from '../../table/column.ts'

/**
 * Numbers a column's distinct values. A `Map` of a million texts would stall the page: it rehashes as it grows, and
 * Chromium interns its keys, which adds about 60 ms to each full garbage collection.
 */
export class DistinctValues {
  /** The values by code. Code 0 is blank. */
  readonly dictionary: Value[] = [null]
  /** A hash table of codes with open addressing, in which 0 is a free bucket. */
  readonly #buckets: Int32Array
  /** It is random, so that no file can be written to make its values collide. */
  readonly #seed = (Math.random() * 2 ** 32) | 0

  /** `capacity` is the most values that will be added. */
  constructor(capacity: number) {
    this.#buckets = new Int32Array(2 ** Math.ceil(Math.log2(capacity * 2 + 2)))
  }

  codeOf(value: Value): number {
    const buckets = this.#buckets
    const mask = buckets.length - 1
    let bucket = hash(String(value), this.#seed) & mask
    for (; buckets[bucket] !== 0; bucket = (bucket + 1) & mask) {
      const code = buckets[bucket] as number
      if (this.dictionary[code] === value) return code
    }
    buckets[bucket] = this.dictionary.length
    return this.dictionary.push(value) - 1
  }
}

function hash(text: string, seed: number): number {
  let code = seed
  for (let at = 0; at < text.length; at++) {
    code = Math.imul(code ^ text.charCodeAt(at), 0x9e3779b1)
    code ^= code >>> 15
  }
  return code
}
