import type { Id } from '../../contract/roles.ts'

export function hash(id: Id): number {
  // The end of an id is only added on. So ids that count up fall into neighbouring buckets, which spares cache misses.
  let code = 0x811c9dc5
  let end: number
  if (typeof id === 'number' && (id | 0) === id) {
    code = id >>> 3
    end = id & 7
  } else {
    const text = String(id)
    const last = text.length - 1
    for (let index = 0; index < last; index++) code = Math.imul(code ^ text.charCodeAt(index), 0x01000193)
    end = text.charCodeAt(last)
  }
  code = Math.imul(code ^ (code >>> 15), 0x85ebca6b)
  return ((code ^ (code >>> 13)) + end) | 0
}

const ROWS_PER_BUCKET = 16

/**
 * Finds rows' positions by the hashes of their ids, in little more than four bytes a row. It holds no ids, so it may
 * also offer the position of another row.
 */
export class IdTable {
  readonly #mask: number
  // Grouped into buckets by the low bits of the hash. An entry's low bits are a position. The rest are the hash's next
  // bits, so that ids which count up are told apart without reading rows that may have been moved in place.
  readonly #entries: Int32Array
  // Where each bucket begins, and then where the last one ends.
  readonly #starts: Int32Array

  /**
   * With `old`, the rows with these `codes` replace its rows from `start` to `oldEnd`. The two tables' sizes must then
   * have the same number of binary digits.
   */
  constructor(codes: Int32Array, size: number, old?: IdTable, start = 0, oldEnd = 0) {
    const mask = -1 >>> Math.clz32(size | (ROWS_PER_BUCKET - 1))
    const buckets = (mask + 1) / ROWS_PER_BUCKET
    const entries = new Int32Array(size)
    const starts = new Int32Array(buckets + 1)
    const shift = start + codes.length - oldEnd
    starts[buckets] = size
    // A counting sort. Each bucket gets room for its new rows, and then the old rows that stay.
    for (let index = 0; index < codes.length; index++) (starts[(codes[index] as number) & (buckets - 1)] as number)++
    for (let bucket = 0, at = 0, from = 0; bucket < buckets; bucket++) {
      at += starts[bucket] as number
      starts[bucket] = at
      for (; old && from < (old.#starts[bucket + 1] as number); from++) {
        const entry = old.#entries[from] as number
        if ((entry & mask) < start) entries[at++] = entry
        else if ((entry & mask) >= oldEnd) entries[at++] = entry + shift
      }
    }
    for (let index = 0; index < codes.length; index++) {
      const code = codes[index] as number
      entries[--(starts[code & (buckets - 1)] as number)] = ((code * ROWS_PER_BUCKET) & ~mask) | (start + index)
    }
    this.#mask = mask
    this.#entries = entries
    this.#starts = starts
  }

  /** Offers `accepts` the positions that may have this hash. Returns the one that it accepts, or -1. */
  find(code: number, accepts: (position: number) => boolean): number {
    const mask = this.#mask
    const starts = this.#starts
    const bucket = code & (starts.length - 2)
    for (let at = starts[bucket] as number; at < (starts[bucket + 1] as number); at++) {
      const entry = this.#entries[at] as number
      if (((entry ^ (code * ROWS_PER_BUCKET)) & ~mask) === 0 && accepts(entry & mask)) return entry & mask
    }
    return -1
  }
}
