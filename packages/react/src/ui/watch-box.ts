import { windowOf } from './dom.ts'

/**
 * Calls `onChange` before the next paint when an element has a new size, is hidden or shown, or may have been moved in
 * the page, until the returned function is called. A move resets the scroll position, and fires no event.
 */
export function watchBox(element: Element, onChange: () => void): () => void {
  const view = windowOf(element)
  if (!view.ResizeObserver) return () => {}
  let frame = 0
  const report = (): void => {
    moves.disconnect()
    for (let above: Node | null = element.parentNode; above; above = above.parentNode ?? (above as ShadowRoot).host)
      moves.observe(above, { childList: true })
    onChange()
  }
  const moves = new view.MutationObserver(() => {
    view.cancelAnimationFrame(frame)
    frame = view.requestAnimationFrame(report)
  })
  const sizes = new view.ResizeObserver(report)
  sizes.observe(element)
  return () => {
    view.cancelAnimationFrame(frame)
    moves.disconnect()
    sizes.disconnect()
  }
}
