import type { KeyboardEvent } from 'react'
import { keyName } from '#react'

/** Moves the focus among the buttons of a list or a toolbar, which is one stop for Tab. */
export function rove(event: KeyboardEvent<HTMLElement>, axis: 'across' | 'down'): void {
  const buttons = [...event.currentTarget.querySelectorAll('button')]
  const at = buttons.indexOf(event.target as HTMLButtonElement)
  const [back, forward] = axis === 'down' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight']
  const moves = new Map([
    [back, at - 1],
    [forward, at + 1],
    ['Home', 0],
    ['End', buttons.length - 1],
  ])
  const to = moves.get(keyName(event, getComputedStyle(event.currentTarget).direction === 'rtl'))
  if (to === undefined || at < 0) return
  event.preventDefault()
  buttons[to]?.focus()
}
