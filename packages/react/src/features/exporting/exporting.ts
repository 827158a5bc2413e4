import { messageOf } from '#model'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import { ShownModel } from './shown-model.ts'

export class Exporting implements GridPlugin {
  readonly #grid: Grid
  /** The document that the grid last showed in. React takes the grid's element away while Activity or Suspense hides it. */
  #document: Document | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  commit(): void {
    this.#document = this.#grid.element?.ownerDocument ?? this.#document
  }

  handle(): { shown(): ShownModel; print(): Promise<void> } {
    const grid = this.#grid
    return {
      shown: () => new ShownModel(grid),
      print: () => {
        const printing = import('./print.ts').then(({ printGrid }) => printGrid(grid, this.#document ?? document))
        printing.catch((error) => grid.notify(messageOf(error), 'error'))
        return printing
      },
    }
  }
}
