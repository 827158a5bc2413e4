import { FETCH_RANGE } from 'rowan-grid/model'
import type { FrameRow } from '../contract/frame.ts'
import type { Grid } from '../contract/grid.ts'
import type { GridNode, Row } from '../contract/rows.ts'

/** Rows are asked for in blocks of this many siblings, so that a small scroll asks for nothing. */
const BLOCK = 50

/** While the view keeps jumping, as when the thumb is dragged, it asks for rows only once it has rested this long. */
const REST_MS = 150

interface Block {
  parent: GridNode | null
  start: number
  controller: AbortController
  isPending: boolean
  error?: Error
}

export function asError(error: unknown): Error {
  return error instanceof Error ? error : new Error(String(error))
}

/** For a model with `[FETCH_RANGE]`: keeps the blocks of the rows in the DOM loaded, and lets go of all others. */
export class RangeLoader {
  readonly #grid: Grid
  #blocks: Block[] = []
  #isReset = false
  #lastIndex = 0
  #jumpedAt = Number.NEGATIVE_INFINITY

  constructor(grid: Grid) {
    this.#grid = grid
  }

  errorAt({ parent, row }: Row): Error | undefined {
    return this.#find(this.#blocks, parent, row)?.error
  }

  retry(): void {
    for (const block of this.#blocks) if (block.error) this.#fetch(block)
    this.#grid.invalidate()
  }

  /**
   * After a reset the blocks may hold other rows. The old blocks are released only once the new ones are requested, so
   * that a request in flight can serve both.
   */
  reset(): void {
    this.#isReset = true
  }

  keep(rows: readonly FrameRow[]): void {
    const { model } = this.#grid
    const before = this.#blocks
    const reusable = this.#isReset ? [] : before
    this.#isReset = false
    const blocks: Block[] = []
    this.#blocks = blocks
    for (const { parent, position, node, kind } of model[FETCH_RANGE] ? rows : []) {
      const row = position - 1
      if ((node === undefined && kind !== 'status') || row >= model.rowCount(parent)) continue
      if (this.#find(blocks, parent, row)) continue
      const kept = this.#find(reusable, parent, row)
      blocks.push(kept ?? { parent, start: row - (row % BLOCK), controller: new AbortController(), isPending: false })
    }
    for (const block of before) if (!blocks.includes(block)) block.controller.abort()
    const rest = this.#restAfter(rows[rows.length >> 1]?.index ?? 0)
    for (const block of blocks) if (!before.includes(block)) this.#fetch(block, rest)
  }

  /** How long to wait before asking for the rows around this index. A single jump does not wait. */
  #restAfter(index: number): number {
    const now = performance.now()
    const isJump = Math.abs(index - this.#lastIndex) > BLOCK
    const isRestless = isJump && now - this.#jumpedAt < REST_MS * 3
    this.#lastIndex = index
    if (isJump) this.#jumpedAt = now
    return isRestless ? REST_MS : 0
  }

  /** Rows that came, went or were counted again may have left gaps in a block that was whole. */
  refill(): void {
    const { model } = this.#grid
    for (const block of this.#blocks) {
      if (block.isPending || block.error) continue
      const end = Math.min(block.start + BLOCK, model.rowCount(block.parent))
      let row = block.start
      while (row < end && model.child(block.parent, row) !== undefined) row++
      if (row < end) this.#fetch(block)
    }
  }

  #find(blocks: readonly Block[], parent: GridNode | null, row: number): Block | undefined {
    return blocks.find((block) => block.parent === parent && block.start === row - (row % BLOCK))
  }

  async #fetch(block: Block, rest = 0): Promise<void> {
    const grid = this.#grid
    const { model } = grid
    const { parent, start, controller } = block
    block.error = undefined
    block.isPending = true
    if (rest > 0) await new Promise((resolve) => setTimeout(resolve, rest))
    if (controller.signal.aborted) return
    try {
      await model[FETCH_RANGE]?.(parent, start, Math.min(start + BLOCK, model.rowCount(parent)), controller.signal)
    } catch (error) {
      block.error = asError(error)
      if (!controller.signal.aborted) grid.invalidate()
    }
    block.isPending = false
  }
}
