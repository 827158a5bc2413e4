// Runs in the browser: reads what a grid shows, and times a change until it shows.
import { HEIGHT } from './data.mjs'

export const host = document.getElementById('app')

export const sleep = (ms) => new Promise((done) => setTimeout(done, ms))

/** The elements of a selector that are on screen, from the top. Reading their boxes flushes layout. */
export function onScreen(selector) {
  return [...host.querySelectorAll(selector)]
    .map((element) => ({ element, box: element.getBoundingClientRect() }))
    .filter(({ box }) => box.height > 0 && box.bottom > 0 && box.top < HEIGHT)
    .sort((a, b) => a.box.top - b.box.top)
    .map(({ element }) => element)
}

export const textsOnScreen = (selector) => onScreen(selector).map((element) => element.textContent.trim())

/** Milliseconds from `act` until `isDone`, layout included; or null once `limit` has passed. */
export function timed(act, isDone, limit = Infinity) {
  return new Promise((resolve, reject) => {
    const finish = (settle, value) => {
      observer.disconnect()
      clearInterval(timer)
      settle(value)
    }
    const check = () => {
      if (isDone()) finish(resolve, performance.now() - start)
      else if (performance.now() - start > limit) finish(resolve, null)
    }
    const observer = new MutationObserver(check)
    observer.observe(host, { subtree: true, childList: true, characterData: true, attributes: true })
    const timer = setInterval(check, 20)
    const start = performance.now()
    try {
      act()
    } catch (error) {
      finish(reject, error)
    }
  })
}

export const isBusy = () => host.querySelector('[aria-busy=true]') !== null

/** The milliseconds until the screen is right, and until the grid has the whole result too. Only Rowan's differ. */
export async function timedFilter(act, showsResult) {
  const start = performance.now()
  const first = await timed(act, showsResult)
  if (!isBusy()) return { first, whole: first }
  await timed(
    () => {},
    () => !isBusy() && showsResult(),
  )
  return { first, whole: performance.now() - start }
}

const FRAME = 1000 / 60

/** Watches the main thread until the returned function is called. Timers fire every 4 ms, which is the resolution. */
export function watchThread() {
  const seen = { longestTask: 0, droppedFrames: 0 }
  let lastBeat = performance.now()
  let lastFrame
  const beat = () => {
    const now = performance.now()
    seen.longestTask = Math.max(seen.longestTask, now - lastBeat)
    lastBeat = now
  }
  const onFrame = (now) => {
    if (lastFrame) seen.droppedFrames += Math.max(0, Math.round((now - lastFrame) / FRAME) - 1)
    lastFrame = now
    frame = requestAnimationFrame(onFrame)
  }
  const timer = setInterval(beat, 0)
  let frame = requestAnimationFrame(onFrame)
  return () => {
    beat()
    onFrame(performance.now())
    clearInterval(timer)
    cancelAnimationFrame(frame)
    return seen
  }
}
