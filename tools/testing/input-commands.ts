import type { BrowserCommand } from 'vitest/node'

type MouseAction = 'move' | 'down' | 'up' | 'wheel'

/** Real mouse input at a point of the test's frame. For `wheel`, x and y are the distance. */
const mouse: BrowserCommand<[MouseAction, number, number]> = async ({ page }, action, x, y) => {
  if (action === 'wheel') return page.mouse.wheel(x, y)
  if (action !== 'move') return page.mouse[action]()
  // Found from the page, as Firefox does not always report a frame's name.
  const { left, top, scale } = await page.locator('iframe[data-vitest]').evaluate((frame: HTMLIFrameElement) => {
    const box = frame.getBoundingClientRect()
    return { left: box.left, top: box.top, scale: box.width / frame.offsetWidth }
  })
  return page.mouse.move(left + x * scale, top + y * scale, { steps: 3 })
}

/** Runs in Node on behalf of a browser test, as `commands.mouse(…)`. */
export const inputCommands = { mouse }
