import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { runGesture } from '../writing/run-gesture.ts'

/** The column of the focused header or cell; for a focused row, the tree's. */
export function currentColumn({ focus, columns }: Grid): ShownColumn | undefined {
  const { header } = focus
  return header ? header.column : (focus.current?.column ?? columns.layout.columns.find(({ number }) => number === 0))
}

function focusColumn(grid: Grid, number: number): void {
  const id = grid.source.columnId(Math.min(number, grid.source.columnCount() - 1))
  const cell = grid.columns.layout.header.find(({ column }) => column?.id === id)
  const row = grid.focus.current?.row
  if (row && !grid.focus.header) {
    grid.focus.toRow(row, id)
    if (grid.selection.mode === 'cells') grid.selection.pick(row, cell?.column)
  } else if (cell) grid.focus.toHeader(cell)
}

export function insertColumn(grid: Grid): void {
  const number = (currentColumn(grid)?.number ?? -1) + 1
  runGesture(grid, { write: () => grid.source.insertColumns(number, 1), done: () => focusColumn(grid, number) })
}

export function removeColumn(grid: Grid): void {
  const number = currentColumn(grid)?.number ?? -1
  runGesture(grid, { write: () => grid.source.removeColumns(number, 1), done: () => focusColumn(grid, number) })
}

export function startRenamingHeader(grid: Grid): void {
  const column = currentColumn(grid)
  const cell = grid.columns.layout.header.find((other) => other.column === column)
  if (!cell) return
  grid.focus.toHeader(cell)
  grid.set({ renamingHeader: true })
}

/** Closes the header's editor, and renames the column unless the name is blank or unchanged. */
export function finishRenamingHeader(grid: Grid, column: ShownColumn, name = ''): void {
  if (!grid.state.renamingHeader) return
  grid.set({ renamingHeader: false })
  if (name.trim() && name !== column.label)
    runGesture(grid, { write: () => grid.source.setHeaderData(column.number, name) })
}
