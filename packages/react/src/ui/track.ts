import { scaleOf } from './dom.ts'
import { clamp } from './numbers.ts'

export interface Point {
  clientX: number
  clientY: number
}

export interface Tracker {
  /** Is called once the pointer has moved far enough, or a finger has rested long enough. False ends the gesture. */
  start?(): boolean
  move(point: Point): void
  /** Is called only for a gesture that has started. `point` is `undefined` if it was cancelled. */
  end(point: Point | undefined): void
  /** The element to scroll when the pointer nears its edges. */
  scroller?(): HTMLElement | null | undefined
  /** Whether a finger must rest before it drags, so that a swipe still scrolls. */
  hold?: boolean
}

const THRESHOLD = 4
const HOLD_MS = 350
const EDGE = 32
const MOST_SPEED = 24
// A drag enters another scroller through one of its edges. That must not start auto-scrolling.
const ENTERING_MS = 400

/** How many pixels to scroll in one frame, for a pointer near the start or the end of a box. */
export function edgeSpeed(at: number, start: number, end: number): number {
  const depth = Math.max(0, at - (end - EDGE)) - Math.max(0, start + EDGE - at)
  return clamp(Math.round(depth / 2), -MOST_SPEED, MOST_SPEED)
}

/** Follows a pressed pointer until it is released, or Escape is pressed. */
export function track(down: PointerEvent, tracker: Tracker): void {
  // An event that has left a shadow root forgets its target.
  const target = down.target as Element | null
  const view = target?.ownerDocument.defaultView ?? (down.view as Window)
  const stops: (() => void)[] = []
  const listen = <K extends keyof WindowEventMap>(type: K, listener: (event: WindowEventMap[K]) => void): void => {
    view.addEventListener(type, listener, true)
    stops.push(() => view.removeEventListener(type, listener, true))
  }
  const holding = Boolean(tracker.hold) && down.pointerType === 'touch'
  let point: Point = down
  let started = false
  let frame = 0
  let entered = { element: tracker.scroller?.(), at: -Infinity }
  const timer = holding ? setTimeout(() => begin(), HOLD_MS) : undefined

  function scroll(): void {
    const element = tracker.scroller?.()
    const box = element?.getBoundingClientRect()
    if (element !== entered.element) entered = { element, at: performance.now() }
    if (element && box && point !== down && performance.now() - entered.at > ENTERING_MS) {
      const header = (element.querySelector<HTMLElement>('[data-rowan-body]')?.offsetTop ?? 0) * scaleOf(element)
      const left = edgeSpeed(point.clientX, box.left - EDGE / 2, box.right + EDGE / 2)
      const top = target?.closest('[data-header]')
        ? 0
        : edgeSpeed(point.clientY, box.top + header - EDGE / 2, box.bottom)
      if (left || top) {
        element.scrollBy(left, top)
        tracker.move(point)
      }
    }
    frame = view.requestAnimationFrame(scroll)
  }

  function begin(): void {
    if (tracker.start?.() === false) return void finish(undefined)
    started = true
    tracker.move(point)
    if (tracker.scroller) scroll()
  }

  function finish(at: Point | undefined): void {
    clearTimeout(timer)
    if (frame) view.cancelAnimationFrame(frame)
    for (const stop of stops) stop()
    if (!started) return
    // Swallow the click that the browser sends when a drag is released, which would also follow a link.
    const swallow = (event: MouseEvent): void => {
      event.stopPropagation()
      if (event.isTrusted) event.preventDefault()
    }
    view.addEventListener('click', swallow, { capture: true, once: true })
    view.addEventListener('pointerdown', () => view.removeEventListener('click', swallow, true), {
      capture: true,
      once: true,
    })
    view.addEventListener('keydown', () => view.removeEventListener('click', swallow, true), {
      capture: true,
      once: true,
    })
    tracker.end(at)
  }

  listen('pointermove', (event) => {
    if (event.pointerId !== down.pointerId) return
    const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY)
    if (started || distance > THRESHOLD * (holding ? 2 : 1)) point = event
    if (started) tracker.move(event)
    else if (point === event && holding) finish(undefined)
    else if (point === event) begin()
  })
  listen('pointerup', (event) => event.pointerId === down.pointerId && finish(point === down ? down : event))
  listen('pointercancel', (event) => event.pointerId === down.pointerId && finish(undefined))
  listen('keydown', (event) => {
    if (event.key !== 'Escape' || !started) return
    event.preventDefault()
    event.stopPropagation()
    finish(undefined)
  })
}
