import type { Operation } from 'rowan-grid/model'
import { IdSet } from '#model'
import type { CommandDefinition, Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { anywhere, isEnabledRow, isOffered } from '../commands/run-command.ts'
import { gapAfter, takesChildren } from '../writing/move-rows.ts'
import { currentColumn, insertColumn, removeColumn, startRenamingHeader } from './column-edits.ts'
import { canEdit } from './permissions.ts'
import { duplicateRows, insertAt, removeRows } from './row-edits.ts'
import { startEditing } from './session.ts'
import { clearCells, fillDown } from './write-cells.ts'

const editsCells = (grid: Grid): unknown => grid.props.editable && !grid.isTree
const isOnWholeRow = ({ focus }: Grid): boolean => !focus.header && !focus.current?.column
const canAddSibling = (grid: Grid, node: GridNode | undefined): boolean =>
  takesChildren(grid, gapAfter(grid, node).parent)

function supporting(operation: Operation): CommandDefinition['offered'] {
  const forColumns = operation !== 'insertRows' && operation !== 'removeRows'
  return (grid) =>
    grid.props.editable && !grid.props.fixedStructure && grid.source.supports(operation) && !(forColumns && grid.isTree)
}

function canEditCurrent(grid: Grid, node: GridNode | undefined): boolean {
  const column = currentColumn(grid)
  return node !== undefined && column !== undefined && canEdit(grid, node, column.number)
}

function canEditCells(grid: Grid, node: GridNode | undefined): boolean {
  const area = grid.selection.rectangle
  return canEditCurrent(grid, node) || (area !== undefined && (area.bottom > area.top || area.end > area.start))
}

export const EDITING_COMMANDS: GridPlugin['commands'] = {
  edit: {
    keys: ['F2'],
    menuOrder: 1,
    offered: (grid) => grid.props.editable,
    enabled: canEditCurrent,
    run: (grid, node) => startEditing(grid, node as GridNode, currentColumn(grid)?.id as string),
  },
  clear: {
    keys: ['Delete', 'Backspace'],
    usesSelection: true,
    menuOrder: 1,
    runsByKey: (grid) => !grid.focus.header && !isOnWholeRow(grid),
    offered: editsCells,
    enabled: canEditCells,
    run: clearCells,
  },
  fillDown: {
    keys: ['Mod+D'],
    menuOrder: 1,
    usesSelection: true,
    offered: editsCells,
    enabled: canEditCells,
    run: fillDown,
  },
  insertRow: {
    keys: ['Mod+Enter', 'Insert'],
    menuOrder: 2,
    runsByKey: anywhere,
    offered: supporting('insertRows'),
    enabled: canAddSibling,
    run: (grid, node) => insertAt(grid, gapAfter(grid, node)),
  },
  insertChild: {
    keys: ['Mod+Shift+Enter'],
    menuOrder: 2,
    offered: (grid) => supporting('insertRows')(grid) && !grid.props.flat,
    enabled: (grid, node) => isEnabledRow(grid, node) && takesChildren(grid, node as GridNode),
    run: (grid, node) => insertAt(grid, { parent: node as GridNode, row: 0 }),
  },
  duplicate: {
    keys: ['Mod+Shift+D'],
    usesSelection: true,
    menuOrder: 2,
    offered: supporting('insertRows'),
    enabled: (grid, node) => isEnabledRow(grid, node) && canAddSibling(grid, node),
    run: (grid, _, targets) => duplicateRows(grid, targets()),
  },
  removeRows: {
    keys: ['Mod+Backspace', 'Mod+Delete'],
    menuOrder: 2,
    removesRows: true,
    usesSelection: true,
    // Delete removes a focused row, but only if that can be undone or the app has replaced the command.
    claimsKey: (grid, key) =>
      key === 'Delete' &&
      (isOnWholeRow(grid) || !isOffered(grid, 'clear')) &&
      (grid.source.history || grid.props.commands?.removeRows),
    offered: supporting('removeRows'),
    // Until a row has been focused or selected, nothing shows which row would be removed.
    enabled: (grid, _, targets) =>
      (grid.state.focus || !grid.selection.latest.equals(IdSet.none)) &&
      targets().some((node) => isEnabledRow(grid, node)),
    run: (grid, _, targets) => removeRows(grid, targets()),
  },
  insertColumn: {
    keys: ['Alt+Shift+C'],
    menuOrder: 4,
    runsByKey: anywhere,
    offered: supporting('insertColumns'),
    enabled: () => true,
    run: insertColumn,
  },
  removeColumn: {
    keys: ['Alt+Shift+X'],
    menuOrder: 4,
    runsByKey: anywhere,
    offered: supporting('removeColumns'),
    enabled: (grid) => grid.source.columnCount() > 1 && currentColumn(grid),
    run: removeColumn,
  },
  renameHeader: {
    keys: ['Shift+F2'],
    menuOrder: 4,
    runsByKey: anywhere,
    offered: supporting('setHeaderData'),
    enabled: currentColumn,
    run: startRenamingHeader,
  },
}
