import type { Tally } from '../values/tally.ts'

/** A block of at most this many rows is added up row by row. With smaller ones, collecting garbage takes most of the time. */
export const BLOCK_SIZE = 256
const MOST_PARTS = 16

/**
 * A run of sibling rows with its tallies, one for each totalled column. Long lists form a tree of blocks, so that a
 * change adds up one small block again and merges a few others. Nothing is subtracted, so this works for `min` and
 * `max` too, and edits cause no rounding drift.
 */
export class Block {
  size: number
  /** `undefined` until it is added up, and again after a change in it. */
  tallies: Tally[] | undefined
  #parts: Block[] | undefined

  constructor(size: number) {
    this.size = size
  }

  /** The blocks that it is divided into, or `undefined` if it is small. */
  get parts(): Block[] | undefined {
    const { size } = this
    if (this.#parts || size <= BLOCK_SIZE) return this.#parts
    let step = BLOCK_SIZE
    while (step * MOST_PARTS < size) step *= MOST_PARTS
    this.#parts = []
    for (let start = 0; start < size; start += step) this.#parts.push(new Block(Math.min(step, size - start)))
    return this.#parts
  }

  /** The small blocks in it, in order. */
  get leaves(): Block[] {
    return this.parts?.flatMap((part) => part.leaves) ?? [this]
  }

  /** Records that `removed` rows at `row` were replaced by `added` rows, and clears the tallies that this affects. */
  splice(row: number, removed: number, added: number): void {
    this.size += added - removed
    this.tallies = undefined
    let [start, toRemove, toAdd] = [row, removed, added]
    for (const part of this.#parts ?? []) {
      const { size } = part
      const taken = Math.min(toRemove, size - start)
      if (taken > 0 || (toRemove === 0 && toAdd > 0 && start <= size)) {
        part.splice(start, taken, toAdd)
        toRemove -= taken
        toAdd = 0
      }
      start = Math.max(0, start - size)
    }
  }
}
