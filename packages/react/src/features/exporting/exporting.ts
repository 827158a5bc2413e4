import { messageOf } from '#model'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import { ShownModel } from './shown-model.ts'

export class Exporting implements GridPlugin {
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  handle(): { shown(): ShownModel; print(): Promise<void> } {
    const grid = this.#grid
    return {
      shown: () => new ShownModel(grid),
      print() {
        const printing = import('./print.ts').then(({ printGrid }) => printGrid(grid))
        printing.catch((error) => grid.notify(messageOf(error), 'error'))
        return printing
      },
    }
  }
}
