import { openHeaderMenu } from '../columns/header-menu.ts'
import type { HeaderCell } from '../columns/layout.ts'
import { runCommand } from '../commands/commands.ts'
import type { Grid } from '../grid/grid.ts'
import { goTo } from './navigation.ts'

const RESIZE_STEP = 16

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
  const wholeRow = cell.column.place === 0 && (state.focus ? state.focus.column === null : !grid.props.editable)
  goTo(
    grid,
    rows.at(viewport.heights.indexAt(viewport.position.offset + 1, rows.count)),
    wholeRow ? undefined : cell.column,
  )
}

function resize(by: number): HeaderKey {
  return (grid, { column }) => column && grid.columns.resize(column, grid.columns.widthOf(column) + by)
}

function move(by: number): HeaderKey {
  return (grid, cell) => {
    if (cell.column) grid.columns.move(cell.column, cell.column.place + by)
    grid.focus.toHeader(cell)
  }
}

const HEADER_KEYS: Record<string, HeaderKey> = {
  ArrowLeft: step(-1),
  ArrowRight: step(1),
  Home: (grid) => toCell(grid, grid.columns.layout.header[0]),
  End: (grid) => toCell(grid, grid.columns.layout.header.at(-1)),
  ArrowUp: (grid, cell) => toCell(grid, atLevel(grid, cell, cell.level - 1)),
  ArrowDown: down,
  PageDown: down,
  Enter: (grid, cell) => grid.columns.press(cell, false),
  'Shift+Enter': (grid, cell) => grid.columns.press(cell, true),
  Space: (grid, cell) => (cell.heading ? grid.columns.toggleHeading(cell.heading) : grid.columns.press(cell, false)),
  'Shift+Space': (grid, cell) => grid.columns.press(cell, true),
  'Mod+Space': (grid, { first, last }) =>
    grid.selection.selectRectangle({ top: 0, bottom: grid.rows.count - 1, start: first, end: last }),
  'Shift+ArrowLeft': resize(-RESIZE_STEP),
  'Shift+ArrowRight': resize(RESIZE_STEP),
  'Mod+Shift+ArrowLeft': move(-1),
  'Mod+Shift+ArrowRight': move(1),
  'Alt+ArrowDown': openHeaderMenu,
  'Shift+F10': openHeaderMenu,
  ContextMenu: openHeaderMenu,
  F2: (grid) => runCommand(grid, 'renameHeader'),
}

export function pressHeaderKey(grid: Grid, key: string, cell: HeaderCell): boolean {
  HEADER_KEYS[key]?.(grid, cell)
  return Object.hasOwn(HEADER_KEYS, key)
}
