import type { Operation } from 'rowan-grid/model'
import { IdSet } from '#model'
import { copyByCommand, pasteByCommand } from '../clipboard/clipboard.ts'
import { startKeyboardDrag } from '../dragging/keyboard-drag.ts'
import { currentColumn, insertColumn, removeColumn, startRenamingHeader } from '../editing/column-edits.ts'
import { canEdit } from '../editing/permissions.ts'
import { finishEditing, startEditing } from '../editing/session.ts'
import {
  duplicateRows,
  gapAfter,
  insertAt,
  isMovable,
  moveRows,
  removeRows,
  type Shift,
  shiftOf,
  takesChildren,
} from '../editing/structure.ts'
import { clearCells, fillDown } from '../editing/write-cells.ts'
import type { Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import { shortcutText } from '../keyboard/keys.ts'
import { targetRows } from '../selection/targets.ts'
import type { Command, CommandName } from './command.ts'

interface Definition {
  /** The first is the one that menus show. */
  keys: readonly string[]
  /** Whether this grid and its model have the command at all. */
  offered(grid: Grid): unknown
  /** Whether it can run now. `node` is the current row's, and `targets` the rows that it would act on. */
  enabled(grid: Grid, node: GridNode | undefined, targets: () => GridNode[]): unknown
  run(grid: Grid, node: GridNode | undefined, targets: () => GridNode[]): void
}

const editable = (grid: Grid): unknown => grid.props.editable
const movable = (grid: Grid): unknown =>
  (grid.props.editable || grid.props.draggable) && grid.source.supports('moveRows')
const undoable = (grid: Grid): unknown => (grid.props.editable || grid.props.draggable) && grid.source.history
const hasRow = (_: Grid, node: GridNode | undefined): boolean => node !== undefined
const isEnabledRow = (grid: Grid, node: GridNode | undefined): boolean =>
  node !== undefined && grid.source.flags(node, 0).enabled
const canAddSibling = (grid: Grid, node: GridNode | undefined): boolean =>
  takesChildren(grid, gapAfter(grid, node).parent)

function supporting(operation: Operation): Definition['offered'] {
  const forColumns = operation !== 'insertRows' && operation !== 'removeRows'
  return (grid) => grid.props.editable && grid.source.supports(operation) && !(forColumns && grid.isTree)
}

function canEditCurrent(grid: Grid, node: GridNode | undefined): boolean {
  const column = currentColumn(grid)
  return node !== undefined && column !== undefined && canEdit(grid, node, column.number)
}

function canEditCells(grid: Grid, node: GridNode | undefined): boolean {
  const area = grid.selection.rectangle
  return canEditCurrent(grid, node) || (area !== undefined && (area.bottom > area.top || area.end > area.start))
}

/** The focused row may go with the step. */
function travel(grid: Grid, direction: 'undo' | 'redo'): void {
  grid.source.history?.[direction]()
  if (grid.focus.isLost) grid.focus.excuse()
}

function shifting(shift: Shift, ...keys: string[]): Definition {
  return {
    keys,
    offered: (grid) => movable(grid) && grid.props.dropMode !== 'into',
    enabled: (grid, _, targets) => shiftOf(grid, targets(), shift),
    run(grid, _, targets) {
      const drop = shiftOf(grid, targets(), shift)
      if (drop) moveRows(grid, drop)
    },
  }
}

const COMMANDS: Record<CommandName, Definition> = {
  undo: {
    keys: ['Mod+Z'],
    offered: undoable,
    enabled: (grid) => grid.source.history?.canUndo,
    run: (grid) => travel(grid, 'undo'),
  },
  redo: {
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    offered: undoable,
    enabled: (grid) => grid.source.history?.canRedo,
    run: (grid) => travel(grid, 'redo'),
  },
  cut: { keys: ['Mod+X'], offered: editable, enabled: isEnabledRow, run: (grid) => copyByCommand(grid, true) },
  copy: { keys: ['Mod+C'], offered: () => true, enabled: hasRow, run: (grid) => copyByCommand(grid, false) },
  paste: { keys: ['Mod+V'], offered: editable, enabled: () => true, run: pasteByCommand },
  edit: {
    keys: ['F2'],
    offered: editable,
    enabled: canEditCurrent,
    run: (grid, node) => startEditing(grid, node as GridNode, currentColumn(grid)?.id as string),
  },
  clear: {
    keys: ['Delete', 'Backspace'],
    offered: (grid) => editable(grid) && !grid.isTree,
    enabled: canEditCells,
    run: clearCells,
  },
  fillDown: {
    keys: ['Mod+D'],
    offered: (grid) => editable(grid) && !grid.isTree,
    enabled: canEditCells,
    run: fillDown,
  },
  insertRow: {
    keys: ['Mod+Enter', 'Insert'],
    offered: supporting('insertRows'),
    enabled: canAddSibling,
    run: (grid, node) => insertAt(grid, gapAfter(grid, node)),
  },
  insertChild: {
    keys: ['Mod+Shift+Enter'],
    offered: (grid) => supporting('insertRows')(grid) && !grid.props.flat,
    enabled: (grid, node) => isEnabledRow(grid, node) && takesChildren(grid, node as GridNode),
    run: (grid, node) => insertAt(grid, { parent: node as GridNode, row: 0 }),
  },
  duplicate: {
    keys: ['Mod+Shift+D'],
    offered: supporting('insertRows'),
    enabled: (grid, node) => isEnabledRow(grid, node) && canAddSibling(grid, node),
    run: (grid, _, targets) => duplicateRows(grid, targets()),
  },
  removeRows: {
    keys: ['Mod+Backspace', 'Mod+Delete'],
    offered: supporting('removeRows'),
    // Until somebody has been in the grid, no row is marked as the one that would go.
    enabled: (grid, _, targets) =>
      (grid.state.focus || !grid.selection.latest.equals(IdSet.none)) &&
      targets().some((node) => isEnabledRow(grid, node)),
    run: (grid, _, targets) => removeRows(grid, targets()),
  },
  indent: shifting('indent', 'Alt+Shift+ArrowRight', 'Mod+]'),
  outdent: shifting('outdent', 'Alt+Shift+ArrowLeft', 'Mod+['),
  moveUp: shifting('moveUp', 'Alt+ArrowUp', 'Alt+Shift+ArrowUp'),
  moveDown: shifting('moveDown', 'Alt+ArrowDown', 'Alt+Shift+ArrowDown'),
  moveTo: {
    keys: ['Alt+Shift+M'],
    offered: (grid) => grid.props.draggable && movable(grid),
    enabled: (grid, node) => node !== undefined && isMovable(grid, node),
    run: (grid, _, targets) => startKeyboardDrag(grid, targets()),
  },
  insertColumn: { keys: ['Alt+Shift+C'], offered: supporting('insertColumns'), enabled: () => true, run: insertColumn },
  removeColumn: {
    keys: ['Alt+Shift+X'],
    offered: supporting('removeColumns'),
    enabled: (grid) => grid.source.columnCount() > 1 && currentColumn(grid),
    run: removeColumn,
  },
  renameHeader: {
    keys: ['Shift+F2'],
    offered: supporting('setHeaderData'),
    enabled: currentColumn,
    run: startRenamingHeader,
  },
}

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[]

/** The browser turns these keys into clipboard events, and only those may touch the clipboard unasked. */
const NATIVE: readonly CommandName[] = ['cut', 'copy', 'paste']

export function isOffered(grid: Grid, name: CommandName): boolean {
  return Boolean(grid.props.commands?.[name] ?? COMMANDS[name].offered(grid))
}

/** `targets` can be shared between calls, as finding them may be slow. */
export function isEnabled(grid: Grid, name: CommandName, targets: () => GridNode[] = () => targetRows(grid)): boolean {
  const replaced = grid.props.commands?.[name] && (name === 'undo' || name === 'redo')
  return (
    isOffered(grid, name) &&
    Boolean(
      replaced || COMMANDS[name].enabled(grid, grid.focus.isLost ? undefined : grid.focus.current?.row.node, targets),
    )
  )
}

export function runCommand(grid: Grid, name: CommandName): void {
  if (!finishEditing(grid, 'stay') || !isEnabled(grid, name)) return
  const { current, header } = grid.focus
  // Undo is to come back to this place, even if nobody has moved the focus yet.
  if (current && !header && !grid.state.focus) grid.focus.toRow(current.row, current.column?.id ?? null, false)
  grid.focus.take()
  const replacement = grid.props.commands?.[name]
  if (!replacement) return void COMMANDS[name].run(grid, current?.row.node, () => targetRows(grid))
  const targets = targetRows(grid)
  if (name === 'removeRows' || name === 'cut' || name === 'undo' || name === 'redo') grid.focus.excuse()
  replacement(targets)
}

/** True if the key is a shortcut in this grid, whether or not its command can run now. */
export function runShortcut(grid: Grid, key: string): boolean {
  const { commands } = grid.props
  // Where a whole row has the focus, Delete removes it, provided that this can be undone or is the app's own doing.
  const onRow = !grid.focus.header && !grid.focus.current?.column
  const removes =
    key === 'Delete' && (onRow || !isOffered(grid, 'clear')) && (grid.source.history || commands?.removeRows)
  const name = removes ? 'removeRows' : COMMAND_NAMES.find((other) => COMMANDS[other].keys.includes(key))
  if (!name || !isOffered(grid, name) || (NATIVE.includes(name) && !commands?.[name])) return false
  const forRows = !['undo', 'redo', 'insertRow', 'paste', 'insertColumn', 'removeColumn', 'renameHeader'].includes(name)
  if (!(forRows && grid.focus.header) && !(name === 'clear' && onRow)) runCommand(grid, name)
  return true
}

/** Without a grid, as before one has mounted, the command is disabled. */
export function describeCommand(grid: Grid | undefined, name: CommandName, label: string, enabled: boolean): Command {
  const shortcut = grid ? shortcutText(COMMANDS[name].keys[0] as string, grid.rtl) : ''
  return { label, shortcut, enabled, run: () => grid && runCommand(grid, name) }
}
