import { flushSync } from 'react-dom'
import { messageOf } from '#model'
import type { Grid } from '../grid/grid.ts'
import { bundledTools } from './bundled.ts'

export type Tools = typeof import('./tools.ts')

let loaded: Tools | undefined = bundledTools

/**
 * Fetches the editors, commands, menus, dragging and the clipboard: at once for a grid that can be changed, and for any
 * other when the pointer or the focus first comes to it. Input that needs them waits, with all that follows it, in order.
 */
export class ToolLoader {
  readonly #grid: Grid
  #waiting: ((tools: Tools) => void)[] = []
  #pressed: ((tools: Tools) => void) | undefined
  #isLoading = false

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** `undefined` until they have come. No editor, menu or drag can be open before that. */
  get loaded(): Tools | undefined {
    return loaded
  }

  get isWaiting(): boolean {
    return this.#waiting.length > 0
  }

  load(): void {
    if (loaded || this.#isLoading) return
    this.#isLoading = true
    import('./tools.ts').then(
      (tools) => {
        loaded = tools
        flushSync(() => this.#grid.invalidate())
        for (const work of this.#waiting.splice(0)) flushSync(() => work(tools))
        this.#pressed?.(tools)
      },
      (error) => {
        this.#isLoading = false
        if (this.#waiting.splice(0).length > 0)
          this.#grid.notify(this.#grid.labels.loadFailed(messageOf(error)), 'error')
      },
    )
  }

  /** Starts a drag, unless the pointer is up again by the time that the tools come. */
  whilePressed({ view }: PointerEvent, work: (tools: Tools) => void): void {
    let isDown = true
    const release = (): void => {
      isDown = false
    }
    if (!loaded)
      for (const type of ['pointerup', 'pointercancel'])
        view?.addEventListener(type, release, { once: true, capture: true })
    if (loaded) work(loaded)
    else this.#pressed = (tools) => isDown && work(tools)
    this.load()
  }

  run(work: (tools: Tools) => void): void {
    if (loaded && !this.isWaiting) return void work(loaded)
    this.#waiting.push(work)
    this.load()
  }
}
