import type { Frame } from '../contract/frame.ts'
import type { Grid, GridPlugin } from '../contract/grid.ts'

/** What happens when React commits a render: the grid adopts the frame, and plugins act on the DOM. */
export class Effects {
  readonly #grid: Grid
  readonly #listening = new Map<GridPlugin, () => void>()
  #element: HTMLElement | null = null
  #document: Document | undefined
  #isBehind = false

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** Runs before any layout effect, which might change the grid. */
  adopt(frame: Frame): void {
    const grid = this.#grid
    const isNew = frame !== grid.frame
    // A concurrent render may be overtaken by a change or a scroll. Its plan is then dropped, and made again.
    this.#isBehind = frame.changes !== grid.changes || (isNew && frame.scrollTop !== grid.viewport.position.scrollTop)
    if (frame.changes !== grid.changes) grid.epoch++
    if (isNew && !this.#isBehind) grid.viewport.adopt(frame)
    grid.rendered(frame)
  }

  /** Runs with the DOM in place. */
  run(): void {
    const grid = this.#grid
    const { element } = grid
    if (element !== this.#element || element?.ownerDocument !== this.#document) this.stop()
    this.#document = element?.ownerDocument
    this.#element = element
    for (const plugin of grid.plugins)
      if (element && plugin.listen && !this.#listening.has(plugin)) this.#listening.set(plugin, plugin.listen(element))
    if (this.#isBehind) grid.invalidate()
    grid.all('commit')
  }

  /** Removes the listeners of one plugin, or of all. Those are added again after the next render. */
  stop(only?: GridPlugin): void {
    for (const [plugin, stop] of this.#listening)
      if ((only ?? plugin) === plugin && this.#listening.delete(plugin)) stop()
  }
}
