// Works the built package, and opens each page of the built demo, in WebKitGTK. `SCREENSHOTS` names a folder for pictures.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { serveFolder } from '../checks/browse.mjs'
import { buildDemo } from '../checks/demo.mjs'
import { expectNone } from '../checks/tally.mjs'
import { root, scratchFolder } from '../commands.mjs'
import { withDesktop } from './desktop.mjs'
import { buildPage } from './pages.mjs'
import { launchWebKit } from './webdriver.mjs'
import { GESTURES, tryPage } from './webkit-gestures.mjs'

/** Runs in the page, ahead of its own scripts, since WebDriver does not report a page's errors. */
function recordErrors() {
  const errors = []
  window.pageErrors = errors
  addEventListener('error', ({ message, target }) => errors.push(message ?? `${target.outerHTML} did not load.`), true)
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)))
  console.error = (...parts) => errors.push(parts.join(' '))
}

function serveRecordingErrors(folder) {
  const file = join(folder, 'index.html')
  writeFileSync(file, readFileSync(file, 'utf8').replace('<script', `<script>(${recordErrors})()</script><script`))
  return serveFolder(folder)
}

async function visit(browser, name, url, work) {
  const errors = []
  await browser.open(url)
  await work(browser).catch((error) => errors.push(error.message))
  const folder = process.env.SCREENSHOTS
  if (folder) {
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, `${name.replace(/\W+/g, '-')}.png`), await browser.screenshot())
  }
  expectNone([...errors, ...(await browser.evaluate(() => window.pageErrors))])
}

export async function checkWebKit(tally) {
  const gestures = await buildPage('webkit-page')
  const demo = scratchFolder()
  buildDemo(demo)
  const servers = await Promise.all([gestures, demo].map(serveRecordingErrors))
  const [gesturesUrl, demoUrl] = servers.map((server) => server.resolvedUrls.local[0])

  await withDesktop(async (desktop) => {
    const browser = await launchWebKit(desktop)
    const attempt = (name, url, work) => tally.attempt(name, () => visit(browser, name, url, work))
    console.log(`WebKitGTK ${browser.version}`)
    for (const [name, view, work] of GESTURES) await attempt(name, `${gesturesUrl}#${view}`, work)
    for (const name of readdirSync(join(root, 'apps/demo/src/pages')))
      await attempt(`the page ${name} shows rows that take the focus and the keys`, `${demoUrl}#/${name}`, () =>
        tryPage(browser, name),
      )
  }).finally(() => Promise.all(servers.map((server) => server.close())))
}
