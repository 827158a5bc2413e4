import type { Placement } from '@floating-ui/dom'
import { type RefObject, useEffect, useLayoutEffect, useRef } from 'react'
import { activeElementNear, isFocusLost } from './dom.ts'

/** What a popup opens beside: an element, or a point on the screen. */
export type Anchor = Element | { clientX: number; clientY: number }

function boxOf(anchor: Anchor): DOMRect {
  if ('getBoundingClientRect' in anchor) return anchor.getBoundingClientRect()
  const { clientX: x, clientY: y } = anchor
  return { x, y, left: x, top: y, right: x, bottom: y, width: 0, height: 0 } as DOMRect
}

/** Lifts an element into the top layer, where nothing clips it and it still inherits the theme, and places it. */
export function useFloating(ref: RefObject<HTMLElement | null>, anchor: Anchor, side: 'below' | 'beside'): void {
  useLayoutEffect(() => {
    const element = ref.current
    if (!element) return
    if (element.showPopover && !element.popover) {
      element.popover = 'manual'
      element.showPopover()
    }
    const rtl = getComputedStyle(element).direction === 'rtl'
    const placement: Placement = side === 'below' ? 'bottom-start' : rtl ? 'left-start' : 'right-start'
    const place = ({ x, y }: { x: number; y: number }): void => {
      Object.assign(element.style, { left: `${x}px`, top: `${y}px` })
    }
    const box = boxOf(anchor)
    // This rough position holds until Floating UI has loaded. That library allows for a CSS zoom by itself.
    const [x, y] = side === 'below' ? [box.left, box.bottom + 2] : [box.right, box.top]
    const zoom = element.currentCSSZoom ?? 1
    place({ x: x / zoom, y: y / zoom })
    let stop: (() => void) | undefined
    let open = true
    import('./placement.ts').then(
      ({ keepPlaced }) => {
        const contextElement = 'nodeType' in anchor ? anchor : undefined
        const reference = {
          getBoundingClientRect: () => (contextElement?.isConnected ? boxOf(anchor) : box),
          contextElement,
        }
        if (open) stop = keepPlaced(reference, element, placement, place)
      },
      () => {},
    )
    return () => {
      open = false
      stop?.()
    }
  }, [ref, anchor, side])
}

/** Calls `onOutside` when a pointer goes down outside the element. */
export function useOutsidePress(
  ref: RefObject<HTMLElement | null>,
  onOutside: ((event: Event) => void) | undefined,
): void {
  const latest = useRef(onOutside)
  useEffect(() => {
    latest.current = onOutside
  })
  useEffect(() => {
    const element = ref.current
    if (!element) return
    // A closed shadow root hides its part of an event's path, so each root judges the presses that end in it.
    const stops: (() => void)[] = []
    for (let inner: Element | undefined = element; inner; inner = (inner.getRootNode() as ShadowRoot).host) {
      const [own, root] = [inner, inner.getRootNode()]
      const listener = (event: Event): void => void (event.composedPath().includes(own) || latest.current?.(event))
      root.addEventListener('pointerdown', listener, true)
      stops.push(() => root.removeEventListener('pointerdown', listener, true))
    }
    return () => {
      for (const stop of stops) stop()
    }
  }, [ref])
}

/** Gives the focus back to where it was when the popup opened, unless it has gone elsewhere meanwhile. */
export function useReturnFocus(ref: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const element = ref.current
    if (!element) return
    const before = activeElementNear(element) as HTMLElement | null
    return () => {
      if (element.contains(activeElementNear(element)) || isFocusLost(element)) before?.focus?.({ preventScroll: true })
    }
  }, [ref])
}
