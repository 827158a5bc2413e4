import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { ownElements } from '../../core/pointer/hit.ts'
import { placeColumn } from './column-order.ts'

export const LEAST_WIDTH = 40

function cellsOf(grid: Grid, column: ShownColumn): HTMLElement[] {
  return ownElements(grid.element, `[data-column="${column.place}"]`)
}

export function resizeColumn({ columnControls }: Grid, column: ShownColumn, width: number): void {
  const widths = { ...columnControls.view.latest.widths, [column.id]: Math.max(LEAST_WIDTH, Math.round(width)) }
  columnControls.change({ widths })
}

/** The width on screen, which `flex` may have grown. */
export function widthOnScreen(grid: Grid, column: ShownColumn): number {
  return cellsOf(grid, column)[0]?.offsetWidth || column.width
}

/** Sizes a column to its header and the rows that are in the DOM. */
export function fitColumn(grid: Grid, column: ShownColumn): void {
  const cells = cellsOf(grid, column)
  for (const cell of cells) cell.style.width = 'max-content'
  const widest = cells.reduce((width, cell) => Math.max(width, cell.offsetWidth), 0)
  for (const cell of cells) cell.style.width = ''
  if (widest > 0) resizeColumn(grid, column, widest + 2)
}

/**
 * Whether a column can move to this position. It must stay among the columns pinned like it, and the model must have no
 * `columnTree`.
 */
export function canMoveColumn({ columns, source }: Grid, column: ShownColumn, place: number): boolean {
  const other = columns.layout.columns[place]
  return !source.columnTree && other !== undefined && other !== column && other.pinned === column.pinned
}

export function moveColumn(grid: Grid, column: ShownColumn, place: number): void {
  const target = grid.columns.layout.columns[place]
  if (target && canMoveColumn(grid, column, place)) placeColumn(grid, column.id, target.id, place > column.place)
}

export function pinColumn({ columnControls }: Grid, column: ShownColumn, side: 'start' | 'end' | false): void {
  columnControls.change({ pinned: { ...columnControls.view.latest.pinned, [column.id]: side } })
}
