import type { KeyboardEvent } from 'react'
import type { Grid } from '../../core/contract/grid.ts'
import { isComposing, isTyping, keyName } from '../../ui/keys.ts'

export interface KeyContext {
  /** The list's grid, or `undefined` while the list is closed. */
  grid: Grid | undefined
  hasQuery: boolean
  open(): void
  close(): void
  /** Clears the value, or removes its last chip. */
  removeLast(): void
}

const OPENING = /^((Alt\+)?ArrowDown|ArrowUp|Space)$/
const OF_LIST = /^(Arrow(Up|Down)|Page(Up|Down)|Enter)$/
/** These keys edit the search text, if there is any, until the user moves into the list. */
const SHARED = /^(Arrow(Left|Right)|Home|End|Space)$/

/** Handles a key, and returns whether the select has used it. */
function press(key: string, isRepeat: boolean, { grid, hasQuery, open, close, removeLast }: KeyContext): boolean {
  if (!hasQuery && (key === 'Backspace' || key === 'Delete')) {
    // Holding the key down to erase the search must not go on to erase the value.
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

/** Handles a key in a select's input, and stops the event if the select has used it. */
export function onInputKeyDown(event: KeyboardEvent<HTMLInputElement>, context: KeyContext): void {
  const { grid } = context
  const isComposed = isComposing(event.nativeEvent)
  if (!isComposed && press(keyName(event, Boolean(grid?.rtl)), event.repeat, context)) {
    event.preventDefault()
    event.stopPropagation()
  } else if (!grid && (isComposed || isTyping(event))) {
    // A closed field shows its value. Selecting that text lets the search replace it.
    event.currentTarget.select()
  }
}
