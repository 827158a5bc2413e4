import type { BrowserCommand } from 'vitest/node'

type MouseAction = 'move' | 'down' | 'up' | 'wheel'

/** Real mouse input at a point of the test's frame. For `wheel`, x and y are the distance. */
const mouse: BrowserCommand<[MouseAction, number, number]> = async ({ page, frame }, action, x, y) => {
  if (action === 'wheel') return page.mouse.wheel(x, y)
  if (action !== 'move') return page.mouse[action]()
  const test = await frame()
  const box = await (await test.frameElement()).boundingBox()
  const scale = (box?.width ?? 0) / (await test.evaluate(() => innerWidth))
  return page.mouse.move((box?.x ?? 0) + x * scale, (box?.y ?? 0) + y * scale, { steps: 3 })
}

/** Runs in Node on behalf of a browser test, as `commands.mouse(…)`. */
export const inputCommands = { mouse }
