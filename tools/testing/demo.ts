import type { Browser, BrowserContextOptions, Page } from 'playwright'
import { afterAll, expect, inject, onTestFinished } from 'vitest'
import { axeViolations } from '../axe.mjs'
import { collectErrors, launchChromium } from '../chromium.mjs'

interface DemoOptions extends BrowserContextOptions {
  /** Console errors that the test provokes on purpose. */
  expectedErrors?: RegExp
  /** Runs before the page loads, for routes and init scripts. */
  prepare?: (page: Page) => Promise<unknown>
}

let browser: Promise<Browser> | undefined

afterAll(async () => {
  await (await browser)?.close()
})

/**
 * Opens a route of the demo, such as `'zip-codes?search=york'`, with empty storage. Call it inside a test: when the
 * test ends the page closes, and any console error or uncaught exception fails the test.
 */
export async function openDemo(route: string, options: DemoOptions = {}): Promise<Page> {
  const { expectedErrors, prepare, ...contextOptions } = options
  browser ??= launchChromium()
  const context = await (await browser).newContext({
    viewport: { width: 1280, height: 800 },
    locale: 'en-US',
    permissions: ['clipboard-read', 'clipboard-write'],
    ...contextOptions,
  })
  const page = await context.newPage()
  const errors = collectErrors(page)
  onTestFinished(async () => {
    await context.close()
    const unexpected = errors.filter((error) => !expectedErrors?.test(error))
    expect(unexpected, 'errors in the console').toEqual([])
  })

  await prepare?.(page)
  await page.goto(`${inject('demoUrl')}#/${route}`, { timeout: 90_000 })
  await page.locator('main:not(:has(.shell-loading))').waitFor({ timeout: 90_000 })
  return page
}

/** Fails if axe finds anything on the page as it stands, in the light theme or in the dark one. */
export async function expectAccessible(page: Page): Promise<void> {
  const wasDark = await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)
  for (const colorScheme of wasDark ? (['light', 'dark'] as const) : (['dark', 'light'] as const)) {
    await page.emulateMedia({ colorScheme })
    expect(await axeViolations(page), `axe, ${colorScheme}`).toEqual([])
  }
}
