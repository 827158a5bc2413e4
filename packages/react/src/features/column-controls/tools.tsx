import type { ReactNode } from 'react'
import type { HeaderCell, ShownColumn } from '../../core/contract/columns.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { Anchor } from '../../ui/floating.ts'
import { fitColumn, moveColumn, resizeColumn, widthOnScreen } from './column-changes.ts'
import { ColumnChooser } from './column-chooser.tsx'
import { dragToReorder, dragToResize } from './header-drag.ts'
import { openHeaderMenu } from './header-menu.ts'
import { COLUMN_MENU_LABELS } from './labels.ts'

const RESIZE_STEP = 16

type HeaderKey = (grid: Grid, cell: HeaderCell) => void

function resize(by: number): HeaderKey {
  return (grid, { column }) => column && resizeColumn(grid, column, widthOnScreen(grid, column) + by)
}

function move(by: number): HeaderKey {
  return (grid, cell) => {
    if (cell.column) moveColumn(grid, cell.column, cell.column.place + by)
    grid.focus.toHeader(cell)
  }
}

export class Tools implements GridPlugin {
  readonly labels = COLUMN_MENU_LABELS
  readonly headerKeys: GridPlugin['headerKeys'] = {
    'Shift+ArrowLeft': resize(-RESIZE_STEP),
    'Shift+ArrowRight': resize(RESIZE_STEP),
    'Mod+Shift+ArrowLeft': move(-1),
    'Mod+Shift+ArrowRight': move(1),
    'Alt+ArrowDown': openHeaderMenu,
    'Shift+F10': openHeaderMenu,
    ContextMenu: openHeaderMenu,
  }
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  hasPopup(): unknown {
    return this.#grid.state.columnChooser
  }

  drawInBody(): ReactNode {
    const reach = this.#grid.state.resizing?.reach
    return reach ? <div style={{ position: 'absolute', insetInlineStart: 0, width: reach, height: 1 }} /> : undefined
  }

  drawOverlay(): ReactNode {
    const anchor = this.#grid.state.columnChooser
    return anchor && <ColumnChooser grid={this.#grid} anchor={anchor} />
  }

  openMenu(cell: HeaderCell, at: Anchor | undefined): void {
    openHeaderMenu(this.#grid, cell, at)
  }

  drag(down: PointerEvent, column: ShownColumn, part: string | undefined): void {
    const drag = part === 'resize' ? dragToResize : dragToReorder
    drag(this.#grid, down, column)
  }

  fit(column: ShownColumn): void {
    fitColumn(this.#grid, column)
  }
}
