import type { HeaderCell } from '../contract/columns.ts'
import type { Grid } from '../contract/grid.ts'
import { enterCell } from '../keyboard/cell-controls.ts'
import { goTo } from '../keyboard/navigation.ts'

type HeaderKey = (grid: Grid, cell: HeaderCell) => void

function toCell(grid: Grid, cell: HeaderCell | undefined): void {
  if (cell) grid.focus.toHeader(cell)
}

function step(by: number): HeaderKey {
  return (grid, cell) => toCell(grid, grid.columns.layout.header[grid.columns.layout.header.indexOf(cell) + by])
}

function atLevel(grid: Grid, { first }: HeaderCell, level: number): HeaderCell | undefined {
  return grid.columns.layout.header.find(
    (other) => other.level === level && other.first <= first && other.last >= first,
  )
}

function down(grid: Grid, cell: HeaderCell): void {
  if (!cell.column) return void toCell(grid, atLevel(grid, cell, cell.level + 1))
  const { viewport, rows, state } = grid
  const wholeRow = cell.column.place === 0 && (state.focus ? state.focus.column === null : !grid.ask('isEditable'))
  const first = rows.fixed[0]?.index === 0 ? 0 : viewport.heights.indexAt(viewport.position.offset + 1, rows.count)
  goTo(grid, rows.at(first), wholeRow ? undefined : cell.column)
}

function press(add: boolean): HeaderKey {
  return (grid, cell) => void grid.ask('pressHeader', cell, add)
}

export const HEADER_KEYS: Record<string, HeaderKey> = {
  ArrowLeft: step(-1),
  ArrowRight: step(1),
  Home: (grid) => toCell(grid, grid.columns.layout.header[0]),
  End: (grid) => toCell(grid, grid.columns.layout.header.at(-1)),
  ArrowUp: (grid, cell) => toCell(grid, atLevel(grid, cell, cell.level - 1)),
  ArrowDown: down,
  PageDown: down,
  Enter: (grid, cell) => enterCell(grid) || press(false)(grid, cell),
  'Shift+Enter': press(true),
  Space: press(false),
  'Shift+Space': press(true),
}
