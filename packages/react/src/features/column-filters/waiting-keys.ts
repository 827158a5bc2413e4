import { type KeyboardEvent as KeyEvent, type RefObject, useEffect, useRef } from 'react'
import { flushSync } from 'react-dom'
import { activeElementNear } from '../../ui/dom.ts'
import { isTyping } from '../../ui/keys.ts'

const STOPS = ':is(button, select, [tabindex="0"], input:not([type="radio"]), :checked):not([tabindex="-1"], option)'

function setText(input: HTMLInputElement, edit: (before: string) => string): void {
  const { value, selectionStart, selectionEnd } = input
  const before = value.slice(0, selectionStart ?? undefined)
  const text = edit(before) + value.slice(selectionEnd ?? value.length)
  // React notices a value only if it did not come through its own setter.
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set?.call(input, text)
  input.dispatchEvent(new Event('input', { bubbles: true }))
}

/** Does what the key would have done on the element that has the focus. */
function press(panel: HTMLElement, target: HTMLElement, event: KeyboardEvent): void {
  const { key, code, shiftKey } = event
  if (!target.dispatchEvent(new KeyboardEvent('keydown', { key, code, shiftKey, bubbles: true, cancelable: true })))
    return
  const input = target.matches('input:not([type=checkbox], [type=radio])') ? (target as HTMLInputElement) : undefined
  if (key === 'Tab') {
    const stops = [...panel.querySelectorAll<HTMLElement>(STOPS)]
    stops[stops.indexOf(target) + (shiftKey ? -1 : 1)]?.focus()
  } else if (key === 'Enter' && target.tagName !== 'BUTTON') target.closest('form')?.requestSubmit()
  else if (!input && (key === ' ' || key === 'Enter')) target.click()
  else if (input && isTyping(event)) setText(input, (before) => before + key)
  else if (input && key === 'Backspace')
    setText(input, (before) => (input.selectionStart === input.selectionEnd ? before.replace(/.$/u, '') : before))
}

/**
 * Replays the keys that were pressed before the panel opened, and delays keys meant for a list that is still loading,
 * so that all take effect in order. Returns the handler for the panel's `onKeyDownCapture`.
 */
export function useWaitingKeys(
  panel: RefObject<HTMLElement | null>,
  early: readonly KeyboardEvent[],
): (event: KeyEvent) => void {
  const queue = useRef({ keys: [] as KeyboardEvent[], taken: 0, isPressing: false }).current
  const isLoading = (element: Element): boolean => element.getAttribute('aria-busy') === 'true'

  function drain(): void {
    for (let event = queue.keys[0]; event && panel.current; event = queue.keys[0]) {
      const element = panel.current
      const target = activeElementNear(element) as HTMLElement
      if (!element.contains(target) || isLoading(target)) return
      queue.keys.shift()
      queue.isPressing = true
      flushSync(() => press(element, target, event))
      queue.isPressing = false
    }
  }

  useEffect(() => {
    queue.keys.push(...early.slice(queue.taken))
    queue.taken = early.length
    // React cannot render between the keys during an effect, so they are replayed in a microtask.
    if (queue.keys.length > 0) queueMicrotask(drain)
  })

  return (event) => {
    const isPlain =
      isTyping(event) || !(event.ctrlKey || event.metaKey || event.altKey || /^(Escape|F\d+)$/.test(event.key))
    // Tab is not delayed, so that it can leave a list that is slow to load.
    const waits = queue.keys.length > 0 || (isLoading(event.target as Element) && event.key !== 'Tab')
    if (queue.isPressing || !isPlain || !waits) return
    event.preventDefault()
    event.stopPropagation()
    queue.keys.push(event.nativeEvent)
  }
}
