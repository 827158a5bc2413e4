import { elementAt, windowOf } from '../../ui/dom.ts'
import { edgeSpeed, type Point } from '../../ui/track.ts'

/**
 * Whether scrolling the page would bring more of the element's surroundings into view. It would not in a fixed sidebar
 * or a dialog, nor while a panel whose edge is on screen can still scroll that way.
 */
function needsPage(element: Element, speed: number): boolean {
  const view = windowOf(element)
  const { body, documentElement } = element.ownerDocument
  for (let at: Element | undefined = element; at; at = at.parentElement ?? (at.getRootNode() as ShadowRoot).host) {
    const { position, overflowY } = view.getComputedStyle(at)
    const isPage = at === body || at === documentElement
    if (position === 'fixed' || (isPage && overflowY === 'hidden')) return false
    if (isPage || !/auto|scroll/.test(overflowY)) continue
    const { top, bottom } = at.getBoundingClientRect()
    const left = speed > 0 ? at.scrollHeight - at.clientHeight - at.scrollTop : at.scrollTop
    if (left >= 1 && (speed > 0 ? bottom <= view.innerHeight + 1 : top >= -1)) return false
  }
  return true
}

/**
 * Scrolls the page while a drag that began in `origin` is near the top or the bottom of the window, until the returned
 * function is called. `pointOf` gives `undefined` until the pointer has moved.
 */
export function scrollPageNearEdges(
  origin: Element,
  pointOf: () => Point | undefined,
  onScroll: (point: Point) => void,
): () => void {
  const view = windowOf(origin)
  let frame = view.requestAnimationFrame(function step(): void {
    frame = view.requestAnimationFrame(step)
    const point = pointOf()
    const top = point ? edgeSpeed(point.clientY, 0, view.innerHeight) : 0
    if (!point || !top || !needsPage(elementAt(origin, point.clientX, point.clientY) ?? origin, top)) return
    view.scrollBy({ top, behavior: 'instant' })
    onScroll(point)
  })
  return () => view.cancelAnimationFrame(frame)
}
