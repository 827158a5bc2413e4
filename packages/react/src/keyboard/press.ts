import type { KeyboardEvent } from 'react'
import { runShortcut } from '../commands/commands.ts'
import { openContextMenu } from '../commands/context-menu.ts'
import { steerDrag } from '../dragging/keyboard-drag.ts'
import { pressForLostRow } from '../editing/lost-row.ts'
import { editsOnTheSpot } from '../editing/permissions.ts'
import { cancelEditing, finishEditing, setDraft } from '../editing/session.ts'
import { tabAcross } from '../editing/tabbing.ts'
import { startTyping } from '../editing/typing.ts'
import type { Grid } from '../grid/grid.ts'
import { skipCellControls } from './cell-controls.ts'
import { pressHeaderKey } from './header-keys.ts'
import { isComposing, isTyping, keyName } from './keys.ts'
import { goTo, navigate } from './navigation.ts'
import { isTypingAhead, typeAhead } from './type-ahead.ts'

const FOR_THE_ROW = /^(Mod\+)?(Shift\+)?(Enter|Insert|Backspace|Delete|F2|F10|ContextMenu)$/

/** True if the key was the grid's. */
export function press(grid: Grid, event: KeyboardEvent): boolean {
  const key = keyName(event, event.key.startsWith('Arrow') && grid.rtl)
  if (grid.state.dragged) return steerDrag(grid, key)
  const { header, current, isLost } = grid.focus
  if (key === 'Tab' || key === 'Shift+Tab') {
    const across = !header && current?.column && grid.state.focus?.tabbing && !isLost
    if (across && tabAcross(grid, current.row.index, current.column?.place ?? 0, key === 'Tab' ? 1 : -1)) return true
    skipCellControls(grid)
    return false
  }
  if (key === 'Escape' && current && (isLost || grid.state.focus?.tabbing)) {
    grid.focus.toRow(current.row, current.column?.id ?? null)
    return true
  }
  if (header && pressHeaderKey(grid, key, header)) return true
  if (isLost && !header && (isTyping(event) || FOR_THE_ROW.test(key))) {
    pressForLostRow(grid, key, isTyping(event) ? event.key : undefined)
    return true
  }
  if (runShortcut(grid, key)) return true
  if (header || !current) return false
  if (key === 'Shift+F10' || key === 'ContextMenu') return openContextMenu(grid, current)
  if (!(key === 'Space' && isTypingAhead(grid)) && navigate(grid, key, current)) return true
  if (isComposing(event.nativeEvent) || event.key === 'Dead') {
    // The key goes on to the editor that this opens.
    startTyping(grid, '')
    return false
  }
  if (!isTyping(event)) return false
  // Where typing edits, it must not wander from a read-only cell to one that the next key would overwrite.
  if (!(editsOnTheSpot(grid) && (current.column || grid.state.focus?.isNew)))
    goTo(grid, typeAhead(grid, event.key, current.row.index), current.column)
  else if (!startTyping(grid, event.key)) grid.notify(grid.labels.readOnly, 'spoken')
  return true
}

/** A key that had to wait for the tools. An earlier one may have opened an editor, which it never reached. */
export function replayPress(grid: Grid, event: KeyboardEvent): void {
  const { editing } = grid.state
  const { key, shiftKey } = event
  if (!editing) press(grid, event)
  else if (key === 'Escape') cancelEditing(grid)
  else if (key === 'Enter') finishEditing(grid, shiftKey ? 'up' : 'down')
  else if (key === 'Tab') finishEditing(grid, shiftKey ? 'previous' : 'next')
  else if (key === 'Backspace' || isTyping(event)) {
    // An untouched draft is selected, so the first key replaces it.
    const kept = editing.typed === undefined && editing.draft === editing.original ? '' : editing.draft
    setDraft(grid, key === 'Backspace' ? kept.slice(0, -1) : kept + key)
  }
}
