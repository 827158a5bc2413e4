import { cdp, commands, server } from 'vitest/browser'

const { mouse } = commands as unknown as { mouse(action: string, x?: number, y?: number): Promise<void> }

/** Touch, input methods and the pixel ratio are driven through the DevTools protocol, which only Chromium has. */
export const hasCdp = server.browser === 'chromium'

export type Spot = [x: number, y: number]

/** A point in an element: pixels from its left, and a fraction of its height. */
export function spot(element: Element, x = 100, down = 0.5): Spot {
  const box = element.getBoundingClientRect()
  return [box.left + x, box.top + box.height * down]
}

export async function frames(count = 2): Promise<void> {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame)
}

export const moveTo = (to: Spot): Promise<void> => mouse('move', ...to)
export const release = (): Promise<void> => mouse('up')

export async function pressAt(at: Spot): Promise<void> {
  await moveTo(at)
  await mouse('down')
}

/** Clicks where the element is. In Firefox, `userEvent.click` may scroll first. */
export async function clickInPlace(element: Element): Promise<void> {
  await pressAt(spot(element, element.getBoundingClientRect().width / 2))
  await release()
}

export async function drag(from: Spot, to: Spot): Promise<void> {
  await pressAt(from)
  await moveTo(to)
  await release()
}

export async function wheel(x: number, y: number): Promise<void> {
  await mouse('wheel', x, y)
  await frames()
}

/** One finger. Needs `hasCdp`. */
export async function touch(type: 'touchStart' | 'touchMove' | 'touchEnd', at?: Spot): Promise<void> {
  const frame = (window.frameElement as Element).getBoundingClientRect()
  const scale = frame.width / innerWidth
  const touchPoints = at ? [{ x: frame.x + at[0] * scale, y: frame.y + at[1] * scale }] : []
  await cdp().send('Input.dispatchTouchEvent', { type, touchPoints })
}
