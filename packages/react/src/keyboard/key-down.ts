import type { KeyboardEvent } from 'react'
import { runShortcut } from '../commands/commands.ts'
import { openContextMenu } from '../commands/context-menu.ts'
import { steerDrag } from '../dragging/keyboard-drag.ts'
import { startTyping } from '../editing/typing.ts'
import type { Grid } from '../grid/grid.ts'
import { isGridPart } from '../pointer/hit.ts'
import { pressHeaderKey } from './header-keys.ts'
import { isComposing, isTyping, keyName } from './keys.ts'
import { goTo, navigate } from './navigation.ts'
import { isTypingAhead, typeAhead } from './type-ahead.ts'

function press(grid: Grid, event: KeyboardEvent): boolean {
  const key = keyName(event, event.key.startsWith('Arrow') && grid.rtl)
  if (grid.state.dragged) return steerDrag(grid, key)
  const { header, current } = grid.focus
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
  if (!startTyping(grid, event.key)) goTo(grid, typeAhead(grid, event.key, current.row.index), current.column)
  return true
}

/** Editors, and controls that cells draw, keep their keys; Escape brings the focus back from such a control. */
export function onKeyDown(grid: Grid, event: KeyboardEvent): void {
  if (event.defaultPrevented) return
  if (isGridPart(grid, event.target)) {
    if (!press(grid, event)) return
    event.preventDefault()
    event.stopPropagation()
  } else if (event.key === 'Escape' && !grid.state.editing && !isComposing(event.nativeEvent)) grid.focus.take()
}
