// Changes count as a stream once this many have been drawn, each within the gap after the last.
const STREAM_LENGTH = 3
const STREAM_GAP_MS = 100

/** Lets a stream of changes be drawn once for each of the screen's frames, and a lone change at once. */
export class Pacer {
  readonly #draw: () => void
  #length = 0
  #lastTime = 0
  #isWaiting = false

  constructor(draw: () => void) {
    this.#draw = draw
  }

  /** Call it for a change that would cause a render. True if `draw` will be called before the next paint instead. */
  postpones(view: Window | null | undefined): boolean {
    if (this.#isWaiting) return true
    const now = performance.now()
    this.#length = now - this.#lastTime < STREAM_GAP_MS ? this.#length + 1 : 0
    this.#lastTime = now
    // A test expects every change to have been drawn by the end of its `act`.
    const isUnderTest = (globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT
    if (this.#length < STREAM_LENGTH || !view?.requestAnimationFrame || isUnderTest) return false
    this.#isWaiting = true
    view.requestAnimationFrame(() => {
      this.#isWaiting = false
      this.#draw()
    })
    return true
  }
}
