import { FETCH_RANGE } from 'rowan-grid/model'
import { messageOf } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import { firstPlaceholder } from '../../core/rows/row-range.ts'

/** A selection lists its rows by id, so they have to be loaded. A range of more rows than this is refused. */
const MOST_FETCHED = 5000

/** Loads the rows of a range that somebody is selecting, and keeps them loaded until the next selection. */
export class RangeFetcher {
  readonly #grid: Grid
  #controller: AbortController | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /**
   * Returns false if the rows are all loaded. Otherwise it loads them and then runs `select`, or shows why it cannot.
   */
  defers(top: number, bottom: number, select: () => void): boolean {
    const grid = this.#grid
    if (!firstPlaceholder(grid, top, bottom)) return false
    this.release()
    this.#controller = new AbortController()
    if (bottom - top >= MOST_FETCHED) grid.notify(grid.labels.selectionNotLoaded, 'error')
    else void this.#fetch(top, bottom, select, this.#controller.signal)
    return true
  }

  release(): void {
    this.#controller?.abort()
  }

  async #fetch(top: number, bottom: number, select: () => void, signal: AbortSignal): Promise<void> {
    const grid = this.#grid
    const { model } = grid
    try {
      for (let gap = firstPlaceholder(grid, top, bottom); gap; ) {
        const { parent, row, index } = gap
        await model[FETCH_RANGE]?.(parent, row, Math.min(model.rowCount(parent), row + bottom - index + 1), signal)
        if (signal.aborted || model !== grid.model) return
        gap = firstPlaceholder(grid, index + 1, bottom)
      }
      if (!firstPlaceholder(grid, top, bottom)) select()
    } catch (error) {
      if (!signal.aborted) grid.notify(grid.labels.loadFailed(messageOf(error)), 'error')
    }
  }
}
