import type { ReactNode } from 'react'
import type { ElementProps } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import { Menu } from '../../ui/menu.tsx'

export class Tools implements GridPlugin {
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  hasPopup(): unknown {
    return this.#grid.state.menu
  }

  decorateGrid(attributes: ElementProps): void {
    if (this.#grid.state.menu) attributes['data-menu'] = ''
  }

  drawOverlay(): ReactNode {
    const grid = this.#grid
    const { menu } = grid.state
    return menu && <Menu {...menu} onClose={() => grid.set({ menu: undefined })} />
  }

  commit(): void {
    const grid = this.#grid
    const row = grid.state.menu?.row
    if (row && grid.rows.indexOfRef(row) < 0) grid.set({ menu: undefined })
  }
}
