import type { KeyboardEvent } from 'react'
import { isComposing, isTyping, keyName } from '../../ui/keys.ts'
import type { Grid } from '../contract/grid.ts'
import { isGridPart } from '../pointer/hit.ts'
import { skipCellControls } from './cell-controls.ts'
import { isCellControl } from './escape.ts'
import { goTo, pressRowKey } from './navigation.ts'
import { isTypingAhead, typeAhead } from './type-ahead.ts'

const NAVIGATION_KEYS = /Arrow|Page|Home|End/
// Keys that are the browser's own, or that it turns into clipboard events.
const BROWSER_KEYS =
  /^(Mod\+(?!(Shift\+)?(A|D|Y|Z|Enter|Backspace|Delete|Space|Arrow.*|Home|End|\[|\])$)|F(?!2$)\d|Alt\+Arrow(Left|Right))/

/** Handles a key press, and returns whether the grid used it. */
function press(grid: Grid, key: string, event: KeyboardEvent): boolean {
  if (grid.ask('captureKey', key, event)) return true
  if (event.key === 'Tab') skipCellControls(grid)
  const { header, current } = grid.focus
  if (header && grid.lookUp('headerKeys', key).some((handle) => handle(grid, header) !== false)) return true
  if (grid.ask('runShortcut', key)) return true
  if (header || !current) return false
  if (!(key === 'Space' && isTypingAhead(grid)) && pressRowKey(grid, key, current)) return true
  if (isComposing(event.nativeEvent) || event.key === 'Dead') {
    // The key goes on to the editor that this opens.
    grid.ask('type', '', current)
    return false
  }
  if (!isTyping(event)) return false
  if (!grid.ask('type', event.key, current)) goTo(grid, typeAhead(grid, event.key, current.row.index), current.column)
  return true
}

/** While the tools are loading, navigation keys work at once and all other keys are queued. */
function pressWhileToolsLoad(grid: Grid, key: string, event: KeyboardEvent): boolean {
  const { tools, focus } = grid
  grid.all('showAllRows')
  if (!tools.isWaiting) {
    if (event.key === 'Tab' || event.key === 'Escape') return press(grid, key, event)
    if (NAVIGATION_KEYS.test(key) && !focus.header && focus.current && pressRowKey(grid, key, focus.current))
      return true
  }
  if (BROWSER_KEYS.test(key)) return Boolean(focus.current && !tools.isWaiting && press(grid, key, event))
  tools.run(() => grid.ask('replayKey', event) || press(grid, key, event))
  return true
}

/** Editors, and controls that cells draw, keep their keys; Escape brings the focus back from such a control. */
export function onKeyDown(grid: Grid, event: KeyboardEvent): void {
  if (event.defaultPrevented) return
  if (isGridPart(grid, event.target)) {
    const key = keyName(event, event.key.startsWith('Arrow') && grid.rtl)
    if (!(grid.tools.isReady ? press : pressWhileToolsLoad)(grid, key, event)) return
  } else {
    if (event.key !== 'Escape' || grid.ask('isEditing') || isComposing(event.nativeEvent)) return
    if (!isCellControl(grid, event.target as Element)) return
    grid.focus.take()
  }
  event.preventDefault()
  event.stopPropagation()
}
