import { activeElementNear, windowOf } from './dom.ts'

/**
 * Keeps a dialog around `element` open when Escape is pressed inside that element and `wants` agrees, until the returned
 * function is called. The element's own handler still has to prevent the default and stop the event.
 *
 * Radix hears Escape at the document, before the target does, and closes unless the default is prevented. To prevent it
 * that early would hide from the handlers inside whether one of them has used the key. So the event only reads as
 * prevented on its way down to the element.
 */
export function claimEscape(element: Element, wants: (focused: Element) => unknown = () => true): () => void {
  const view = windowOf(element)
  const claim = (event: KeyboardEvent): void => {
    const focused = event.key === 'Escape' && activeElementNear(element)
    if (focused && element.contains(focused) && wants(focused))
      Object.defineProperty(event, 'defaultPrevented', { value: true, configurable: true })
  }
  const release = (event: Event): unknown => Reflect.deleteProperty(event, 'defaultPrevented')
  view.addEventListener('keydown', claim, true)
  element.addEventListener('keydown', release, true)
  return () => {
    view.removeEventListener('keydown', claim, true)
    element.removeEventListener('keydown', release, true)
  }
}
