import { windowOf } from './dom.ts'

/**
 * Calls `onResize` before the next paint when an element has a new size, is hidden or shown, or may have been moved in
 * the page, until the returned function is called. A move resets the scroll position, and fires no event.
 */
export function watchBox(element: Element, onResize: () => void): () => void {
  const { ResizeObserver, MutationObserver } = windowOf(element)
  if (!ResizeObserver) return () => {}
  // Observing afresh reports even a size that is the same.
  const moves = new MutationObserver(() => {
    sizes.disconnect()
    sizes.observe(element)
  })
  const sizes = new ResizeObserver(() => {
    moves.disconnect()
    for (let above: Node | null = element.parentNode; above; above = above.parentNode ?? (above as ShadowRoot).host)
      moves.observe(above, { childList: true })
    onResize()
  })
  sizes.observe(element)
  return () => {
    moves.disconnect()
    sizes.disconnect()
  }
}
