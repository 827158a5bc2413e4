import { clamp } from '../../ui/numbers.ts'

// Browsers cap an element's height (11M px at pixel ratio 3), so past this we scale the scrollbar.
const MOST_HEIGHT = 6_000_000
/** Within this distance of either end the scrollbar is not scaled, so that the ends are reached exactly. */
const EDGE = 50_000
/** A longer step is a drag of the thumb. Shorter ones (wheel, touch) move the rows pixel for pixel. */
const JUMP = 3000

/** Maps 0…from to 0…to. */
function scale(offset: number, from: number, to: number): number {
  if (from === to || offset <= EDGE) return offset
  if (offset >= from - EDGE) return to - (from - offset)
  return Math.round(EDGE + ((offset - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE))
}

/** Ties the offset among the rows to the element's `scrollTop`. They are equal until the rows outgrow the browser. */
export class ScrollPosition {
  /** The offset among the rows of the top of the viewport. */
  offset = 0
  /** The `scrollTop` that the element has, or is about to be given. */
  scrollTop = 0
  /** Whether the element has yet to be given `scrollTop`. */
  #isUnapplied = false
  /** The `scrollTop` at which a correction of the scrollbar began. The rows do not move during one. */
  #shiftedFrom: number | undefined
  #content = 0
  #viewport = 0

  copy(): ScrollPosition {
    const copy = Object.assign(new ScrollPosition(), this)
    copy.#isUnapplied = this.#isUnapplied
    copy.#shiftedFrom = this.#shiftedFrom
    copy.#content = this.#content
    copy.#viewport = this.#viewport
    return copy
  }

  get bodyHeight(): number {
    return Math.min(this.#content, MOST_HEIGHT)
  }

  /** Subtract this from a row's offset to place it in the body. */
  get shift(): number {
    return this.offset - this.scrollTop
  }

  get #mostOffset(): number {
    return Math.max(0, this.#content - this.#viewport)
  }

  get #mostScrollTop(): number {
    return Math.max(0, this.bodyHeight - this.#viewport)
  }

  resize(content: number, viewport: number, offset: number): void {
    const changed = content !== this.#content || viewport !== this.#viewport
    this.#content = content
    this.#viewport = viewport
    const wanted = clamp(offset, 0, this.#mostOffset)
    if (wanted !== this.offset) this.moveTo(wanted)
    else if (changed) this.syncScrollbar()
  }

  moveTo(offset: number): void {
    this.offset = clamp(offset, 0, this.#mostOffset)
    this.scrollTop = scale(this.offset, this.#mostOffset, this.#mostScrollTop)
    this.#isUnapplied = true
    this.#shiftedFrom = undefined
  }

  /** Sets the scrollbar's position from the offset, and returns whether it moved. */
  syncScrollbar(): boolean {
    const isElsewhere = Math.abs(scale(this.offset, this.#mostOffset, this.#mostScrollTop) - this.scrollTop) > 2
    if (isElsewhere) this.moveTo(this.offset)
    return isElsewhere
  }

  /** Corrects the scrollbar by a relative scroll, which keeps any scrolling that the browser has not reported yet. */
  syncScrollbarAtRest(): boolean {
    const from = this.scrollTop
    if (this.#isUnapplied || !this.syncScrollbar()) return false
    this.#shiftedFrom = from
    return true
  }

  /** The element was scrolled. */
  scrolled(scrollTop: number): void {
    const step = scrollTop - this.scrollTop
    // Ignore a scroll that we are about to overrule, and the event for our own scroll, which the browser may have
    // rounded.
    if (this.#isUnapplied || step === 0) return
    this.scrollTop = scrollTop
    if (this.#content <= MOST_HEIGHT) this.offset = scrollTop
    else if (Math.abs(step) > JUMP)
      this.offset = clamp(scale(scrollTop, this.#mostScrollTop, this.#mostOffset), 0, this.#mostOffset)
    else {
      this.offset = clamp(this.offset + step, 0, this.#mostOffset)
      // Steady scrolling would run out of scrollbar before it ran out of rows.
      if (Math.min(scrollTop, this.#mostScrollTop - scrollTop) < 2 * JUMP) this.syncScrollbar()
    }
  }

  /**
   * Gives the element its `scrollTop`. If the body's height is outdated, the browser may clamp that, so it is given again
   * after the next render.
   */
  applyTo(element: HTMLElement, isHeightOutdated = false): void {
    if (!this.#isUnapplied) return
    this.#isUnapplied = isHeightOutdated && this.#shiftedFrom === undefined
    if (this.#shiftedFrom === undefined) element.scrollTop = this.scrollTop
    else element.scrollBy(0, this.scrollTop - this.#shiftedFrom)
    if (this.#content > MOST_HEIGHT && Math.abs(element.scrollTop - this.scrollTop) <= 2)
      this.scrollTop = element.scrollTop
  }
}
