import { findProgram } from './find-program.mjs'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'chrome.exe']
const OFF_PATH = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:/Program Files/Google/Chrome/Application/chrome.exe',
]

/** Keeps Chromium from calling home, which only slows a test down. */
export const chromiumArgs = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

/** The browser named by the CHROMIUM setting, else the first on PATH or in its usual place, else undefined. */
export function findChromium() {
  return process.env.CHROMIUM || findProgram(NAMES, OFF_PATH)
}

/** Starts the system's Chromium under Playwright, which hides scrollbars unless they are asked for. */
export async function launchChromium(args = [], { scrollbars = false } = {}) {
  const executablePath = findChromium()
  if (!executablePath) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM to the path of Chrome.')
  const { chromium } = await import('playwright')
  return chromium.launch({
    executablePath,
    args: [...chromiumArgs, ...args],
    ignoreDefaultArgs: scrollbars ? ['--hide-scrollbars'] : [],
  })
}

/** A list that grows by each console error and uncaught exception of a page. */
export function collectErrors(page) {
  const errors = []
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message))
  page.on('console', (message) => {
    const { url } = message.location()
    // The browser asks for that icon of its own accord.
    if (message.type() === 'error' && !url.endsWith('/favicon.ico')) errors.push(`${message.text()} (${url})`)
  })
  return errors
}
