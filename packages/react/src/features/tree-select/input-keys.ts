import type { KeyboardEvent } from 'react'
import type { Grid } from '../../core/contract/grid.ts'
import { isComposing, isTyping, keyName } from '../../ui/keys.ts'

export interface KeyContext {
  /** The open list. */
  grid: Grid | undefined
  hasQuery: boolean
  open(): void
  close(): void
  /** Takes away the value, or its last chip. */
  removeLast(): void
}

const OPENING = /^((Alt\+)?ArrowDown|ArrowUp|Space)$/
const OF_LIST = /^(Arrow(Up|Down)|Page(Up|Down)|Enter)$/
/** These edit the search while there is one, until somebody moves into the list. */
const SHARED = /^(Arrow(Left|Right)|Home|End|Space)$/

/** Whether the select has used the key. */
function press(key: string, isRepeat: boolean, { grid, hasQuery, open, close, removeLast }: KeyContext): boolean {
  if (!hasQuery && (key === 'Backspace' || key === 'Delete')) {
    // A key that is held down to erase the search stops there.
    if (!isRepeat) removeLast()
  } else if (!grid) {
    if (!OPENING.test(key)) return false
    open()
  } else if (key === 'Escape' || key === 'Alt+ArrowUp') close()
  else if (OF_LIST.test(key) || (SHARED.test(key) && (!hasQuery || grid.optionList.isBrowsing)))
    grid.optionList.press(key === 'Space' ? 'Enter' : key)
  else return false
  return true
}

/** Handles a key in a select's input. One that the select has used goes no further. */
export function onInputKeyDown(event: KeyboardEvent<HTMLInputElement>, context: KeyContext): void {
  const { grid } = context
  const isComposed = isComposing(event.nativeEvent)
  if (!isComposed && press(keyName(event, Boolean(grid?.rtl)), event.repeat, context)) {
    event.preventDefault()
    event.stopPropagation()
  } else if (!grid && (isComposed || isTyping(event))) {
    // A closed field shows its value, which the search replaces.
    event.currentTarget.select()
  }
}
