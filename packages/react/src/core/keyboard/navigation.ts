import { descendants } from '#model'
import { clamp } from '../../ui/numbers.ts'
import { cellOf } from '../cells/cell.ts'
import type { ShownColumn } from '../contract/columns.ts'
import type { Grid } from '../contract/grid.ts'
import type { Intent, Position } from '../contract/input.ts'
import type { GridNode, Row } from '../contract/rows.ts'
import { enterCell } from './cell-controls.ts'

export function goTo(
  grid: Grid,
  row: Row | undefined,
  column: ShownColumn | undefined,
  intent: Intent = 'select',
): void {
  if (!row) return
  const from = grid.focus.current
  // A status row has no cells, but the column is remembered for the rows past it.
  const remembered = from && grid.rows.hasCells(from.row) ? null : (grid.state.focus?.column ?? null)
  const moveFocus = (): void => grid.focus.toRow(row, column?.id ?? remembered)
  if (!grid.ask('move', { row, column }, intent, moveFocus)) moveFocus()
}

function toIndex(grid: Grid, { row: from, column }: Position, index: number, intent: Intent): void {
  const { rows, viewport } = grid
  const row = rows.at(clamp(index, 0, rows.count - 1))
  goTo(grid, row, column, intent)
  if (!row?.fixed || row.fixed === from.fixed) return
  // A row that is fixed at an edge is always in view, so the others scroll to that edge too.
  const fixed = rows.fixed.filter((other) => other.fixed === row.fixed).length
  viewport.show(() => (row.fixed === 'top' ? fixed : rows.count - 1 - fixed), column?.id)
}

function toPlace(grid: Grid, { row }: Position, place: number, intent: Intent): void {
  const { columns } = grid.columns.layout
  goTo(grid, row, columns[clamp(place, 0, columns.length - 1)], grid.ask('focusesCellsOnly') ? intent : 'stay')
}

/**
 * Whether Left and Right open and close branches here. They do on a focused row, and on the tree's cell if only cells
 * take the focus.
 */
function isOnTree(grid: Grid, { column }: Position): unknown {
  return !column || (column.number === 0 && grid.ask('focusesCellsOnly'))
}

function forward(grid: Grid, current: Position): void {
  const { rows } = grid
  const { row, column } = current
  const closed = rows.isExpandable(row.node) && !rows.isOpen(row.node, row.depth)
  if (closed && isOnTree(grid, current)) grid.expansion.toggle(row)
  else if (!grid.isTree && rows.hasCells(row)) toPlace(grid, current, column ? column.place + 1 : 0, 'select')
  else if (rows.isExpandable(row.node)) toIndex(grid, current, row.index + 1, 'select')
}

function back(grid: Grid, current: Position): void {
  const { row, column } = current
  if (column && column.place > 0) toPlace(grid, current, column.place - 1, 'select')
  else if (!isOnTree(grid, current)) grid.focus.toRow(row, null)
  else if (row.node !== undefined && grid.rows.isOpen(row.node, row.depth)) grid.expansion.toggle(row)
  else if (row.depth > 0) goTo(grid, grid.rows.at(grid.rows.indexOf(row.parent as GridNode)), column)
}

function up(grid: Grid, current: Position, intent: Intent): void {
  const place = current.column?.place ?? 0
  const cell = grid.columns.layout.header.find(({ column }) => column?.place === place)
  if (current.row.index === 0 && cell && intent === 'select') grid.focus.toHeader(cell)
  else toIndex(grid, current, current.row.index - 1, intent)
}

/** Handles Home and End. From a cell they move along the row, and from a row they go to the first or last row. */
function toEnd(grid: Grid, current: Position, end: number, intent: Intent): void {
  if (current.column) toPlace(grid, current, end, intent)
  else toIndex(grid, current, end, intent)
}

/** Enter, or a double-click. */
export function activate(grid: Grid, { row, column }: Position): void {
  const { node } = row
  const number = column?.number ?? 0
  const kind = grid.rows.kindOf(row)
  if (node === undefined) grid.lookUp('rowKinds', kind)[0]?.activate?.(grid, row)
  else if (kind === 'group') grid.expansion.toggle(row)
  else if (!grid.model.flags(node, number).enabled) return
  else if (grid.props.onActivate) grid.props.onActivate(cellOf(grid.model, node, number, column?.id))
  else if (!grid.ask('activate', node, number) && !(column && enterCell(grid)) && number === 0)
    grid.expansion.toggle(row)
}

function openSiblings(grid: Grid, { row }: Position): void {
  const { model, rows } = grid
  const siblings = [...descendants(model, row.parent, () => false)]
  grid.expansion.setOpen(
    siblings.filter((node) => rows.isExpandable(node)),
    true,
  )
  grid.focus.toRow(row, grid.state.focus?.column ?? null)
}

type Move = (grid: Grid, current: Position, intent: Intent) => void

const LAST = Number.MAX_SAFE_INTEGER

/**
 * Handles an arrow with Ctrl or Cmd. Where cells are selected, it jumps to the first or last row. Otherwise it moves
 * the focus without selecting.
 */
function arrowWithMod(step: number): Move {
  return (grid, current, intent) => {
    if (grid.ask('focusesCellsOnly')) toIndex(grid, current, step * LAST, intent)
    else toIndex(grid, current, current.row.index + step, intent === 'extend' ? 'add' : 'stay')
  }
}

function sideways(step: number): Move {
  return (grid, current, intent) => current.column && toPlace(grid, current, current.column.place + step, intent)
}

/** Moves that Shift turns into extending the selection. */
const SHIFTABLE: Record<string, Move> = {
  ArrowUp: up,
  ArrowDown: (grid, current, intent) => toIndex(grid, current, current.row.index + 1, intent),
  PageUp: (grid, current, intent) => toIndex(grid, current, current.row.index - grid.viewport.pageRows, intent),
  PageDown: (grid, current, intent) => toIndex(grid, current, current.row.index + grid.viewport.pageRows, intent),
  Home: (grid, current, intent) => toEnd(grid, current, 0, intent),
  End: (grid, current, intent) => toEnd(grid, current, LAST, intent),
  'Mod+Home': (grid, current, intent) => toIndex(grid, current, 0, intent),
  'Mod+End': (grid, current, intent) => toIndex(grid, current, LAST, intent),
  'Mod+ArrowUp': arrowWithMod(-1),
  'Mod+ArrowDown': arrowWithMod(1),
  'Mod+ArrowLeft': sideways(-LAST),
  'Mod+ArrowRight': sideways(LAST),
}

const KEYS: Record<string, Move> = {
  ArrowRight: forward,
  ArrowLeft: back,
  'Shift+ArrowRight': sideways(1),
  'Shift+ArrowLeft': sideways(-1),
  Enter: activate,
  Space: (grid, current) => current.row.node === undefined && activate(grid, current),
  '*': openSiblings,
  'Shift+*': openSiblings,
}

/**
 * Handles a key on a row or a cell: first through the features' `keys`, then as navigation. Returns whether the key was
 * used.
 */
export function pressRowKey(grid: Grid, key: string, current: Position): boolean {
  if (grid.lookUp('keys', key).some((handle) => handle(grid, current) !== false)) return true
  const move = KEYS[key] ?? SHIFTABLE[key.replace('Shift+', '')]
  const extend = key.includes('Shift+')
  move?.(grid, (extend && grid.ask('extendFrom', current)) || current, extend ? 'extend' : 'select')
  return move !== undefined
}
