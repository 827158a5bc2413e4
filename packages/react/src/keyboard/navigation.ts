import type { VisibleRow } from '#model'
import type { ShownColumn } from '../columns/layout.ts'
import { canEdit, editsOnTheSpot } from '../editing/permissions.ts'
import type { Current } from '../focus/focus-keeper.ts'
import { cellOf } from '../grid/cell.ts'
import type { Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import { clamp } from '../scrolling/search.ts'
import { enterCell } from './cell-controls.ts'

/** What a move does to the selection: replace it (the default), extend it, or leave it. */
type Follow = 'select' | 'extend' | 'add' | 'stay'

export function goTo(
  grid: Grid,
  row: VisibleRow<GridNode> | undefined,
  column: ShownColumn | undefined,
  follow: Follow = 'select',
): void {
  if (!row) return
  const { selection, focus } = grid
  const from = focus.current
  if (from?.row.node !== undefined && (follow === 'extend' || follow === 'add')) {
    selection.anchorAt(from.row.node)
    if (selection.mode === 'cells' && !grid.state.range) selection.pick(from.row, from.column)
  }
  if (selection.mode === 'cells' && follow === 'extend' && row.node !== undefined) {
    // As in a spreadsheet, the current cell stays where the range began.
    selection.pick(row, column, { extend: true })
    return void grid.viewport.show(() => row.index, column?.id)
  }
  // A status row has no cells, but the column is remembered for the rows past it.
  focus.toRow(row, column?.id ?? (from?.row.node === undefined ? (grid.state.focus?.column ?? null) : null))
  if (follow !== 'stay' || selection.mode === 'cells')
    selection.pick(row, focus.current?.column, {
      extend: follow === 'extend' || follow === 'add',
      toggle: follow === 'add',
    })
}

function toIndex(grid: Grid, { column }: Current, index: number, follow: Follow): void {
  goTo(grid, grid.rows.at(clamp(index, 0, grid.rows.count - 1)), column, follow)
}

function toPlace(grid: Grid, { row }: Current, place: number, follow: Follow): void {
  const { columns } = grid.columns.layout
  goTo(grid, row, columns[clamp(place, 0, columns.length - 1)], grid.selection.mode === 'cells' ? follow : 'stay')
}

export function isExpandable(grid: Grid, node: GridNode | undefined): node is GridNode {
  return node !== undefined && !grid.props.flat && grid.model.hasChildren(node)
}

export function toggleRow(grid: Grid, { node, depth }: VisibleRow<GridNode>): void {
  if (isExpandable(grid, node)) grid.expansion.setOpen([node], !grid.rows.isOpen(node, depth))
}

/** Whether Left and Right open and close here: on a row, and on the tree's own cell where rows take no focus. */
function isOnTree(grid: Grid, { column }: Current): boolean {
  return !column || (grid.selection.mode === 'cells' && column.number === 0)
}

function forward(grid: Grid, current: Current): void {
  const { row, column } = current
  const closed = isExpandable(grid, row.node) && !grid.rows.isOpen(row.node, row.depth)
  if (closed && isOnTree(grid, current)) toggleRow(grid, row)
  else if (!grid.isTree && row.node !== undefined) toPlace(grid, current, column ? column.place + 1 : 0, 'select')
  else if (isExpandable(grid, row.node)) toIndex(grid, current, row.index + 1, 'select')
}

function back(grid: Grid, current: Current): void {
  const { row, column } = current
  if (column && column.place > 0) toPlace(grid, current, column.place - 1, 'select')
  else if (!isOnTree(grid, current)) grid.focus.toRow(row, null)
  else if (row.node !== undefined && grid.rows.isOpen(row.node, row.depth)) toggleRow(grid, row)
  else if (row.depth > 0) toIndex(grid, current, grid.rows.indexOf(row.parent as GridNode), 'select')
}

function up(grid: Grid, current: Current, follow: Follow): void {
  const place = current.column?.place ?? 0
  const cell = grid.columns.layout.header.find(({ column }) => column?.place === place)
  if (current.row.index === 0 && cell && follow === 'select') grid.focus.toHeader(cell)
  else toIndex(grid, current, current.row.index - 1, follow)
}

/** Home and End: along the row from a cell, and along the grid from a row. */
function toEnd(grid: Grid, current: Current, end: number, follow: Follow): void {
  if (current.column) toPlace(grid, current, end, follow)
  else toIndex(grid, current, end, follow)
}

export function edit(grid: Grid, node: GridNode, column: string): void {
  grid.tools.run(({ startEditing }) => startEditing(grid, node, column))
}

/** Enter, or a double-click. */
export function activate(grid: Grid, { row, column }: Current): void {
  const { node } = row
  const number = column?.number ?? 0
  if (node === undefined) void grid.loader.load(row.parent)
  else if (!grid.source.flags(node, number).enabled) return
  else if (grid.props.onActivate) grid.props.onActivate(cellOf(grid.source, node, number))
  else if (editsOnTheSpot(grid) && canEdit(grid, node, number)) edit(grid, node, grid.source.columnId(number))
  else if (!(column && enterCell(grid)) && number === 0) toggleRow(grid, row)
}

function space(grid: Grid, { row, column }: Current): void {
  const { node } = row
  if (node === undefined) void grid.loader.load(row.parent)
  else if (
    column &&
    canEdit(grid, node, column.number) &&
    grid.source.data(node, column.number, 'checked') !== undefined
  )
    edit(grid, node, column.id)
  else if (grid.props.checkable) grid.checking.toggle(node)
  else grid.selection.pick(row, column, { toggle: grid.selection.mode === 'multiple' })
}

function selectRow(grid: Grid, { row, column }: Current): void {
  const { selection, columns } = grid
  const area = selection.rectangle ?? { top: row.index, bottom: row.index }
  if (selection.mode === 'cells')
    selection.selectRectangle({ ...area, start: 0, end: columns.layout.columns.length - 1 }, true)
  else selection.pick(row, column, { extend: true })
}

function selectColumn(grid: Grid, { row, column }: Current): void {
  const { selection, rows } = grid
  const area = selection.rectangle ?? { start: column?.place ?? 0, end: column?.place ?? 0 }
  if (selection.mode === 'cells') selection.selectRectangle({ ...area, top: 0, bottom: rows.count - 1 })
  else selection.pick(row, column, { toggle: true })
}

function openSiblings(grid: Grid, { row }: Current): void {
  const { model } = grid
  const siblings = Array.from({ length: model.rowCount(row.parent) }, (_, at) => model.child(row.parent, at))
  grid.expansion.setOpen(
    siblings.filter((node) => isExpandable(grid, node)),
    true,
  )
  grid.focus.toRow(row, grid.state.focus?.column ?? null)
}

type Move = (grid: Grid, current: Current, follow: Follow) => void

const LAST = Number.MAX_SAFE_INTEGER

/** Moves that Shift turns into extending the selection. */
const MOVES: Record<string, Move> = {
  ArrowUp: up,
  ArrowDown: (grid, current, follow) => toIndex(grid, current, current.row.index + 1, follow),
  PageUp: (grid, current, follow) => toIndex(grid, current, current.row.index - grid.viewport.pageRows, follow),
  PageDown: (grid, current, follow) => toIndex(grid, current, current.row.index + grid.viewport.pageRows, follow),
  Home: (grid, current, follow) => toEnd(grid, current, 0, follow),
  End: (grid, current, follow) => toEnd(grid, current, LAST, follow),
  'Mod+Home': (grid, current, follow) => toIndex(grid, current, 0, follow),
  'Mod+End': (grid, current, follow) => toIndex(grid, current, LAST, follow),
}

/** With Ctrl or Cmd, an arrow goes to the edge among cells, and moves without selecting among rows. */
function leap(step: number): Move {
  return (grid, current, follow) => {
    if (grid.selection.mode === 'cells') toIndex(grid, current, step * LAST, follow)
    else toIndex(grid, current, current.row.index + step, follow === 'extend' ? 'add' : 'stay')
  }
}

function sideways(step: number): Move {
  return (grid, current, follow) => current.column && toPlace(grid, current, current.column.place + step, follow)
}

const SHIFTABLE: Record<string, Move> = {
  ...MOVES,
  'Mod+ArrowUp': leap(-1),
  'Mod+ArrowDown': leap(1),
  'Mod+ArrowLeft': sideways(-LAST),
  'Mod+ArrowRight': sideways(LAST),
}

const KEYS: Record<string, Move> = {
  ArrowRight: forward,
  ArrowLeft: back,
  'Shift+ArrowRight': sideways(1),
  'Shift+ArrowLeft': sideways(-1),
  Enter: activate,
  Space: space,
  'Shift+Space': selectRow,
  'Mod+Space': selectColumn,
  'Mod+A': (grid) => grid.selection.selectAll(),
  '*': openSiblings,
  'Shift+*': openSiblings,
}

/** The corner of the range that Shift moves. */
function farCorner(grid: Grid, current: Current): Current {
  const corner = grid.selection.mode === 'cells' ? grid.state.range?.to : undefined
  const row = corner && grid.rows.at(grid.indexOf(corner.row))
  return row ? { row, column: grid.columns.layout.byId.get(corner.column) ?? current.column } : current
}

/** True if the key is one that moves or selects. */
export function navigate(grid: Grid, key: string, current: Current): boolean {
  const move = KEYS[key] ?? SHIFTABLE[key.replace('Shift+', '')]
  const extend = key.includes('Shift+')
  move?.(grid, extend ? farCorner(grid, current) : current, extend ? 'extend' : 'select')
  return move !== undefined
}
