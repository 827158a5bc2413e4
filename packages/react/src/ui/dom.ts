// A grid may be in a shadow root, in another window's document or under a transform. These helpers start from an
// element, so they do not depend on the global `window` or `document`.

/** The window that an element is in. */
export function windowOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView ?? window
}

/** What has the focus in the document or shadow root that `near` is in. */
export function activeElementNear(near: Element): Element | null {
  return (near.getRootNode() as Document).activeElement ?? null
}

/** Whether the element has the focus, or will have it again when its window does. */
export function isActive(element: Element): boolean {
  return activeElementNear(element) === element
}

/** Whether nothing has the focus, as after its element was removed. */
export function isFocusLost({ ownerDocument }: Element): boolean {
  return (ownerDocument.activeElement ?? ownerDocument.body) === ownerDocument.body
}

/** The innermost element at a point of the window that `near` is in. It looks into open shadow roots, and `near`'s own. */
export function elementAt(near: Element, clientX: number, clientY: number): Element | null {
  let found = (near.getRootNode() as Document).elementFromPoint?.(clientX, clientY) ?? null
  while (found?.shadowRoot) {
    const inner = found.shadowRoot.elementFromPoint(clientX, clientY)
    if (inner?.getRootNode() !== found.shadowRoot) break
    found = inner
  }
  return found
}

/** Whether the element is detached, or under `display: none`. It is false without layout, as in jsdom. */
export function isHidden(element: Element): boolean {
  return element.checkVisibility?.() === false
}

/** How much an ancestor's transform or zoom enlarges the element on screen. */
export function scaleOf(element: HTMLElement | null): number {
  const scale = element?.offsetWidth ? element.getBoundingClientRect().width / element.offsetWidth : 1
  // offsetWidth is rounded, so a ratio this close to 1 means that there is no scaling.
  return Math.abs(scale - 1) < 0.01 ? 1 : scale
}
