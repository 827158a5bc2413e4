import { flushSync } from 'react-dom'
import type { Grid } from '../../core/contract/grid.ts'
import { isActive } from '../../ui/dom.ts'
import { pressForLostRow } from './lost-row.ts'
import { canEdit, editsInline } from './permissions.ts'
import { afterFocusIsAnnounced } from './screen-reader.ts'
import { startEditing } from './session.ts'

/** Opens the focused cell's editor at once, so that the next key or composed character finds it. */
export function startTyping(grid: Grid, typed: string): boolean {
  const { current, header } = grid.focus
  const node = current?.row.node
  const column = current?.column?.id ?? (grid.state.focus?.isNew ? grid.source.columnId(0) : undefined)
  if (grid.focus.isLost) pressForLostRow(grid, '', typed)
  if (!editsInline(grid) || header || grid.focus.isStandIn || node === undefined || column === undefined) return false
  return flushSync(() => startEditing(grid, node, column, typed))
}

/**
 * Browsers turn an input method off on an element that is not editable, so the first syllable would be lost. The
 * focused cell is therefore `contenteditable`, and passes any input to its editor before the browser inserts it.
 */
export function listenForTyping(grid: Grid, element: HTMLElement): () => void {
  const controller = new window.AbortController()
  const { signal } = controller
  const isArmed = (event: Event): boolean => (event.target as Element).matches('[data-column][contenteditable]')
  const arm = (cell: HTMLElement): void => {
    const { row, column } = grid.focus.current ?? {}
    if (!cell.matches('[data-column][data-current]:not([data-header])') || row?.node === undefined || !column) return
    // On a touch screen this would raise the keyboard; in a renderer's markup it would disable links.
    if (
      !editsInline(grid) ||
      column.options.render ||
      !canEdit(grid, row.node, column.number) ||
      window.matchMedia?.('(pointer: coarse)').matches !== false
    )
      return
    cell.contentEditable = 'true'
    cell.spellcheck = false
    cell.ownerDocument.getSelection()?.collapse(cell, 0)
  }
  let wasClicked = false
  const noteInput = ({ type }: Event): void => {
    wasClicked = type === 'pointerdown'
  }
  const onFocus = (event: Event): void => {
    const cell = event.target as HTMLElement
    // A screen reader that hears of a caret before the focus takes the cell for text, and does not announce it.
    if (wasClicked) arm(cell)
    else afterFocusIsAnnounced(() => !signal.aborted && isActive(cell) && arm(cell))
  }
  const insert = (event: InputEvent): void => {
    if (!isArmed(event)) return
    event.preventDefault()
    if (event.inputType === 'insertText' && event.data) startTyping(grid, event.data)
  }
  element.addEventListener('pointerdown', noteInput, { signal, capture: true })
  element.ownerDocument.addEventListener('keydown', noteInput, { signal, capture: true })
  element.addEventListener('focusin', onFocus, { signal })
  element.addEventListener(
    'focusout',
    (event) => isArmed(event) && (event.target as Element).removeAttribute('contenteditable'),
    { signal },
  )
  element.addEventListener('compositionstart', (event) => isArmed(event) && startTyping(grid, ''), { signal })
  element.addEventListener('beforeinput', insert, { signal })
  return () => controller.abort()
}
