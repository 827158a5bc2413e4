import type { KeyboardEvent } from 'react'
import { runShortcut } from '../commands/commands.ts'
import { openContextMenu } from '../commands/context-menu.ts'
import { steerDrag } from '../dragging/keyboard-drag.ts'
import { tabAcross } from '../editing/tabbing.ts'
import { startTyping } from '../editing/typing.ts'
import { editsOnTheSpot } from '../editing/write-cell.ts'
import type { Grid } from '../grid/grid.ts'
import { isGridPart } from '../pointer/hit.ts'
import { skipCellControls } from './cell-controls.ts'
import { pressHeaderKey } from './header-keys.ts'
import { isComposing, isTyping, keyName } from './keys.ts'
import { goTo, navigate } from './navigation.ts'
import { isTypingAhead, typeAhead } from './type-ahead.ts'

function press(grid: Grid, event: KeyboardEvent): boolean {
  const key = keyName(event, event.key.startsWith('Arrow') && grid.rtl)
  if (grid.state.dragged) return steerDrag(grid, key)
  const { header, current } = grid.focus
  if (key === 'Tab' || key === 'Shift+Tab') {
    const across = !header && current?.column && grid.state.focus?.tabbing
    if (across && tabAcross(grid, current.row.index, current.column?.place ?? 0, key === 'Tab' ? 1 : -1)) return true
    skipCellControls(grid)
    return false
  }
  if (key === 'Escape' && current && grid.state.focus?.tabbing) {
    grid.focus.toRow(current.row, current.column?.id ?? null)
    return true
  }
  if (header && pressHeaderKey(grid, key, header)) return true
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
  if (!(editsOnTheSpot(grid) && current.column))
    goTo(grid, typeAhead(grid, event.key, current.row.index), current.column)
  else if (!startTyping(grid, event.key)) grid.notify(grid.labels.readOnly, 'spoken')
  return true
}

/** Editors, and controls that cells draw, keep their keys; Escape brings the focus back from such a control. */
export function onKeyDown(grid: Grid, event: KeyboardEvent): void {
  if (event.defaultPrevented) return
  if (isGridPart(grid, event.target)) {
    if (!press(grid, event)) return
  } else if (event.key === 'Escape' && !grid.state.editing && !isComposing(event.nativeEvent)) grid.focus.take()
  else return
  event.preventDefault()
  event.stopPropagation()
}
