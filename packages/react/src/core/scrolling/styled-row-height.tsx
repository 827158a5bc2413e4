import { createRef, type ReactElement } from 'react'
import { windowOf } from '../../ui/dom.ts'
import type { Grid, GridPlugin } from '../contract/grid.ts'

/** Lets CSS set the rows' usual height, by measuring an empty element that is as high as `--rowan-row-height`. */
export class StyledRowHeight implements GridPlugin {
  readonly #grid: Grid
  readonly #ruler = createRef<HTMLDivElement>()
  /** 0 without layout or without the stylesheet. */
  #height = 0

  constructor(grid: Grid) {
    this.#grid = grid
  }

  listen(element: HTMLElement): () => void {
    const ruler = this.#ruler.current
    const measure = (): void => {
      this.#height = ruler?.offsetHeight || this.#height
      this.commit()
    }
    const { ResizeObserver } = windowOf(element)
    const observer = ruler && ResizeObserver && new ResizeObserver(measure)
    if (ruler && observer) {
      observer.observe(ruler)
      measure()
    }
    return () => observer?.disconnect()
  }

  commit(): void {
    const { props, viewport } = this.#grid
    if (!this.#height || this.#height === viewport.heights.usual || typeof props.rowHeight === 'number') return
    viewport.heights.usual = this.#height
    viewport.rowsChanged()
  }

  drawOverlay(): ReactElement {
    return <div ref={this.#ruler} className="rowan-ruler" />
  }
}
