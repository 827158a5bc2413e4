import type { Change } from 'rowan-grid/model'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'

// Changes count as a stream once this many have been drawn, each within the gap after the last.
const STREAM_LENGTH = 3
const STREAM_GAP_MS = 100

/** Has a stream of changed values drawn once for each of the screen's frames, and a lone change at once. */
export class LiveUpdates implements GridPlugin {
  readonly #grid: Grid
  #length = 0
  #lastTime = 0
  #isWaiting = false

  constructor(grid: Grid) {
    this.#grid = grid
  }

  wantsTools(): unknown {
    return this.#grid.props.flashChanges
  }

  postpones(change: Change<GridNode> | undefined): boolean {
    // A stream may come as new `data`, and so with new props.
    if (!change) return this.#isWaiting
    const { type } = change
    if (type !== 'data' && type !== 'layout' && type !== 'header') return false
    if (this.#isWaiting) return true
    const grid = this.#grid
    const view = grid.element?.ownerDocument.defaultView
    const now = performance.now()
    this.#length = now - this.#lastTime < STREAM_GAP_MS ? this.#length + 1 : 0
    this.#lastTime = now
    // A test expects every change to have been drawn by the end of its `act`.
    const isUnderTest = (globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT
    if (this.#length < STREAM_LENGTH || !view?.requestAnimationFrame || isUnderTest) return false
    this.#isWaiting = true
    view.requestAnimationFrame(() => {
      this.#isWaiting = false
      // A scroll in the same frame may have drawn it all already.
      if (grid.frame?.changes !== grid.changes) grid.invalidate()
    })
    return true
  }
}
