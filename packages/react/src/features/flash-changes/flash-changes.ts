import type { Grid, GridPlugin } from '../../core/contract/grid.ts'

/** Asks for the tools, which do all the work. */
export class FlashChanges implements GridPlugin {
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  wantsTools(): unknown {
    return this.#grid.props.flashChanges
  }
}
