import type { KeyboardEvent } from 'react'
import type { Grid } from '../../core/contract/grid.ts'
import type { Position } from '../../core/contract/input.ts'
import { isTyping } from '../../ui/keys.ts'
import { isForLostRow } from '../writing/tools.ts'
import { pressForLostRow } from './lost-row.ts'
import { canEdit, editsInline } from './permissions.ts'
import { cancelEditing, finishEditing, setDraft, startEditing } from './session.ts'
import { tabAcross } from './tabbing.ts'
import { startTyping } from './typing.ts'

/**
 * After an edit, Tab keeps moving between cells until Escape is pressed. Text typed for a removed row is added to its
 * lost draft.
 */
export function captureEditingKey(grid: Grid, key: string, event: KeyboardEvent): boolean {
  const { header, current, isLost } = grid.focus
  const isTabbing = grid.state.focus?.tabbing && !isLost
  if (isTabbing && !header && current?.column && (key === 'Tab' || key === 'Shift+Tab'))
    return tabAcross(grid, current.row.index, current.column.place, key === 'Tab' ? 1 : -1)
  if (isTabbing && current && key === 'Escape') {
    grid.focus.toRow(current.row, current.column?.id ?? null)
    return true
  }
  return isForLostRow(grid, key, event) && pressForLostRow(grid, key, isTyping(event) ? event.key : undefined)
}

/** Space flips a cell that is a checkbox. */
export function flipCheckbox(grid: Grid, { row: { node }, column }: Position): boolean {
  if (node === undefined || !column || !canEdit(grid, node, column.number)) return false
  if (grid.model.data(node, column.number, 'checked') === undefined) return false
  startEditing(grid, node, column.id)
  return true
}

/**
 * Starts an edit by typing. A read-only cell also uses up the key, because type-ahead could move to a cell that the
 * next key would overwrite.
 */
export function typeIntoCell(grid: Grid, character: string, { row, column }: Position): boolean {
  if (!editsInline(grid) || !(column || grid.state.focus?.isNew)) return false
  if (!startTyping(grid, character) && character && column && row.node !== undefined && !grid.focus.isStandIn)
    grid.editingTools.readOnly.explain(row.node, column)
  return true
}

/** Gives a key that waited for the tools to the editor that an earlier key has opened. False if none is open. */
export function replayIntoEditor(grid: Grid, event: KeyboardEvent): boolean {
  const { editing } = grid.state
  const { key, shiftKey } = event
  if (!editing) return false
  if (key === 'Escape') cancelEditing(grid)
  else if (key === 'Enter') finishEditing(grid, shiftKey ? 'up' : 'down')
  else if (key === 'Tab') finishEditing(grid, shiftKey ? 'previous' : 'next')
  else if (key === 'Backspace' || isTyping(event)) {
    // An untouched draft is selected, so the first key replaces it.
    const kept = editing.typed === undefined && editing.draft === editing.original ? '' : editing.draft
    setDraft(grid, key === 'Backspace' ? kept.slice(0, -1) : kept + key)
  }
  return true
}
