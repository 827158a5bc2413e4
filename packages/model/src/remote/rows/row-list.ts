import type { LoadState } from '../../contract/item-model.ts'
import { endOf, type Range, SparseList } from './sparse-list.ts'

/** A stretch of the shown list: a range of confirmed positions, or a node that an open save put there. */
type Part<N> = Range | N

function sizeOf(part: Part<object>): number {
  return Array.isArray(part) ? part[1] - part[0] : 1
}

/**
 * The children of one parent: the confirmed list, and the list that shows once the open saves are applied to it.
 * Positions refer to the shown list unless they are called confirmed, which means the server's.
 */
export class RowList<N extends object> {
  readonly owner: N | null
  readonly confirmed = new SparseList<N>()
  /** Whether the end of the list is still unknown. */
  hasMore = true
  /** Whether the source has stated a total. */
  isCounted = false
  /** When the length was last received, and when a count was last requested, by `store.tick()`. */
  countedAt = 0
  countAskedAt = -1
  /** Rows loaded before this time are stale. They still show, but are fetched again when they are next used. */
  staleBefore = 0
  state: LoadState = 'idle'
  /** The shown list. It is `undefined` while that is the same as the confirmed one. */
  #parts: Part<N>[] | undefined

  constructor(owner: N | null) {
    this.owner = owner
  }

  get count(): number {
    return this.#parts?.reduce((sum: number, part) => sum + sizeOf(part), 0) ?? this.confirmed.count
  }

  at(row: number): N | undefined {
    if (!this.#parts) return this.confirmed.at(row)
    for (const part of row < 0 ? [] : this.#parts) {
      if (row < sizeOf(part)) return Array.isArray(part) ? this.confirmed.at(part[0] + row) : part
      row -= sizeOf(part)
    }
    return undefined
  }

  indexOf(node: N): number {
    const index = this.confirmed.indexOf(node)
    if (!this.#parts) return index
    let row = 0
    for (const part of this.#parts) {
      if (part === node) return row
      if (Array.isArray(part) && index >= part[0] && index < part[1]) return row + index - part[0]
      row += sizeOf(part)
    }
    return -1
  }

  /**
   * Returns the confirmed position of the first confirmed row that shows at `row` or later. `row` may be past the end.
   */
  toConfirmed(row: number): number {
    if (!this.#parts) return row
    for (const part of this.#parts) {
      if (Array.isArray(part) && row < sizeOf(part)) return part[0] + row
      row = Math.max(0, row - sizeOf(part))
    }
    return this.confirmed.count + row
  }

  loadedRanges(): Range[] {
    const ranges: Range[] = []
    let row = 0
    for (const part of this.#parts ?? [[0, this.confirmed.count] as Range]) {
      if (!Array.isArray(part)) ranges.push([row, row + 1])
      else
        for (const run of this.confirmed.runsIn(...part))
          ranges.push([row + Math.max(0, run.start - part[0]), row + Math.min(part[1], endOf(run)) - part[0]])
      row += sizeOf(part)
    }
    return ranges
  }

  /** Goes back to showing the confirmed rows. */
  clearOverlay(): void {
    this.#parts = undefined
  }

  show(row: number, nodes: readonly N[]): void {
    const at = this.#splitAt(row)
    this.#parts = this.#parts?.slice(0, at).concat(nodes, this.#parts.slice(at))
  }

  hide(row: number): void {
    const at = this.#splitAt(row)
    this.#splitAt(row + 1)
    this.#parts?.splice(at, 1)
  }

  /** Splits the parts so that one starts at this row, and returns its index. */
  #splitAt(row: number): number {
    this.#parts ??= this.confirmed.count > 0 ? [[0, this.confirmed.count]] : []
    const parts = this.#parts
    for (const [at, part] of parts.entries()) {
      if (row === 0) return at
      if (Array.isArray(part) && row < sizeOf(part)) {
        parts.splice(at, 1, [part[0], part[0] + row], [part[0] + row, part[1]])
        return at + 1
      }
      row -= sizeOf(part)
    }
    return parts.length
  }
}
