import type { KeyboardEvent } from 'react'
import type { Grid } from '../grid/grid.ts'
import { isGridPart } from '../pointer/hit.ts'
import { skipCellControls } from './cell-controls.ts'
import { isComposing, keyName } from './keys.ts'
import { navigate } from './navigation.ts'

const MOVING = /Arrow|Page|Home|End/
// Keys that are the browser's own, or that it turns into clipboard events.
const BROWSERS =
  /^(Mod\+(?!(Shift\+)?(A|D|Y|Z|Enter|Backspace|Delete|Space|Arrow.*|Home|End|\[|\])$)|F(?!2$)\d|Alt\+Arrow(Left|Right))/

/** Before the tools have come, moving works at once, and any other key waits for them. */
function pressEarly(grid: Grid, event: KeyboardEvent): boolean {
  const { tools, focus } = grid
  const key = keyName(event, event.key.startsWith('Arrow') && grid.rtl)
  if (!tools.isWaiting) {
    if (event.key === 'Tab') skipCellControls(grid)
    if (event.key === 'Tab' || event.key === 'Escape') return false
    if (MOVING.test(key) && !focus.header && focus.current && navigate(grid, key, focus.current)) return true
  }
  if (BROWSERS.test(key)) return false
  tools.run(({ replayPress }) => replayPress(grid, event))
  return true
}

/** Editors, and controls that cells draw, keep their keys; Escape brings the focus back from such a control. */
export function onKeyDown(grid: Grid, event: KeyboardEvent): void {
  if (event.defaultPrevented) return
  if (isGridPart(grid, event.target)) {
    const press = (!grid.tools.isWaiting && grid.tools.loaded?.press) || pressEarly
    if (!press(grid, event)) return
  } else if (event.key === 'Escape' && !grid.state.editing && !isComposing(event.nativeEvent)) grid.focus.take()
  else return
  event.preventDefault()
  event.stopPropagation()
}
