import type { Change } from 'rowan-grid/model'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'

// Changes count as a stream once this many have been drawn, each within the gap after the last.
const STREAM_LENGTH = 3
const STREAM_GAP_MS = 100
// An event finds its row by the index at which it was drawn, so a pending render must happen before these events are
// handled.
const PRESSES = ['pointerdown', 'mousedown', 'click', 'dblclick', 'contextmenu']

/**
 * A test expects each change to be drawn without a frame. Any value of React's flag marks a test, because Testing
 * Library sets it to false during user events and `waitFor`.
 */
function isUnderTest(): boolean {
  return (globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT !== undefined
}

/** Renders a stream of changes once for each animation frame. A single change is rendered at once. */
export class LiveUpdates implements GridPlugin {
  readonly #grid: Grid
  #length = 0
  #lastTime = 0
  /** Set while a change waits to be drawn. */
  #draw: (() => void) | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  wantsTools(): unknown {
    return this.#grid.props.flashChanges
  }

  listen(element: HTMLElement): () => void {
    const draw = (): void => this.#draw?.()
    for (const type of PRESSES) element.addEventListener(type, draw, true)
    return () => {
      for (const type of PRESSES) element.removeEventListener(type, draw, true)
    }
  }

  postpones(change: Change<GridNode> | undefined): boolean {
    // A stream may come as new `data`, and so with new props.
    if (!change) return this.#draw !== undefined
    const { type } = change
    if (type !== 'data' && type !== 'layout' && type !== 'header') return false
    if (this.#draw) return true
    const grid = this.#grid
    const view = grid.element?.ownerDocument.defaultView
    const now = performance.now()
    this.#length = now - this.#lastTime < STREAM_GAP_MS ? this.#length + 1 : 0
    this.#lastTime = now
    if (this.#length < STREAM_LENGTH || !view?.requestAnimationFrame || isUnderTest()) return false
    const draw = (): void => {
      if (this.#draw !== draw) return
      this.#draw = undefined
      // A scroll in the same frame may have drawn it all already.
      if (grid.frame?.changes !== grid.changes) grid.invalidate()
    }
    this.#draw = draw
    view.requestAnimationFrame(draw)
    // No frame comes in a hidden tab, or in a window that the grid has since left.
    setTimeout(draw, STREAM_GAP_MS)
    return true
  }
}
