import { preview } from 'vite'
import { collectErrors, launchChromium } from '../../tools/chromium.mjs'
import { expectNone } from './tally.mjs'

/** Serves a folder of built files on loopback. */
export function serveFolder(outDir) {
  return preview({ configFile: false, logLevel: 'error', build: { outDir }, preview: { host: '127.0.0.1', port: 0 } })
}

/**
 * Calls `work` with a function `visit(path, look, expected)` that opens a page of a Vite server in Chromium, lets `look` at it,
 * and throws if the page logged an error that `expected` does not match. Closes the server afterwards.
 */
export async function browse(server, work) {
  const browser = await launchChromium()
  const context = await browser.newContext({ viewport: { width: 1200, height: 800 }, locale: 'en-US' })
  context.setDefaultTimeout(60_000)

  async function visit(path, look, expected) {
    const page = await context.newPage()
    const logged = collectErrors(page)
    const errors = () => logged.filter((error) => !expected?.test(error))
    // Once the page has failed there is no point in waiting for what it should show.
    const watch = setInterval(() => errors().length && page.close(), 1000)
    try {
      await page.goto(server.resolvedUrls.local[0] + path)
      await look(page)
    } catch (error) {
      logged.push(error.message)
    }
    clearInterval(watch)
    await page.close()
    expectNone(errors())
  }

  try {
    await work(visit)
  } finally {
    await browser.close()
    await server.close()
  }
}
