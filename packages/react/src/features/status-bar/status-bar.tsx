import type { ReactNode } from 'react'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'

/** Holds the bar's place from the first render on. The tools fill it. */
export class StatusBar implements GridPlugin {
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  wantsTools(): unknown {
    return this.#grid.props.statusBar
  }

  drawBelow(): ReactNode {
    const { props, tools, statusBarTools } = this.#grid
    return props.statusBar && <div className="rowan-status-bar">{tools.isLoaded && statusBarTools.draw()}</div>
  }
}
