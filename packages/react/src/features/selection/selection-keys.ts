import type { HeaderCell } from '../../core/contract/columns.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { Intent, Position } from '../../core/contract/input.ts'
import type { GridNode } from '../../core/contract/rows.ts'

function selectRow(grid: Grid, { row, column }: Position): void {
  const { selection, columns } = grid
  const area = selection.rectangle ?? { top: row.index, bottom: row.index }
  if (selection.mode === 'cells')
    selection.selectRectangle({ ...area, start: 0, end: columns.layout.columns.length - 1 }, true)
  else selection.pick(row, column, { extend: true })
}

function selectColumn(grid: Grid, { row, column }: Position): void {
  const { selection, rows } = grid
  const area = selection.rectangle ?? { start: column?.place ?? 0, end: column?.place ?? 0 }
  if (selection.mode === 'cells') selection.selectRectangle({ ...area, top: 0, bottom: rows.count - 1 })
  else selection.pick(row, column, { toggle: true })
}

export function selectColumnsUnder({ selection, rows }: Grid, { first, last }: HeaderCell): void {
  selection.selectRectangle({ top: 0, bottom: rows.count - 1, start: first, end: last })
}

export const SELECTION_KEYS: GridPlugin['keys'] = {
  Space: (grid, { row, column }) =>
    row.node !== undefined &&
    !grid.ask('isCheckable') &&
    grid.selection.pick(row, column, { toggle: grid.selection.mode === 'multiple' }),
  'Shift+Space': selectRow,
  'Mod+Space': selectColumn,
  'Mod+A': ({ selection }) => selection.selectAll(),
}

/** Takes the selection along with a move of the focus by keyboard. */
export function moveSelection(grid: Grid, { row, column }: Position, intent: Intent, moveFocus: () => void): void {
  const { selection, focus } = grid
  const from = focus.current
  const extend = intent === 'extend' || intent === 'add'
  const isCells = selection.mode === 'cells'
  if (from?.row.node !== undefined && extend) {
    selection.anchorAt(from.row.node)
    if (isCells && !grid.state.range) selection.pick(from.row, from.column)
  }
  if (isCells && intent === 'extend' && row.node !== undefined) {
    // As in a spreadsheet, the current cell stays where the range began.
    selection.pick(row, column, { extend })
    return void grid.viewport.show(() => row.index, column?.id)
  }
  moveFocus()
  // Passing over a group does not select its rows, of which there may be a million.
  if (intent === 'select' && !isCells && grid.rows.kindOf(row) === 'group') {
    selection.selectRows([], null)
    selection.anchorAt(row.node as GridNode, true)
  } else if (intent !== 'stay' || isCells)
    selection.pick(row, focus.current?.column, { extend, toggle: intent === 'add' })
}
