import { pathToFileURL } from 'node:url'
import { launchChromium } from '../../tools/chromium.mjs'
import { bundle, local } from '../bundle.mjs'
import { bundleForNode, runChild } from '../run-child.mjs'

const MEASURES = { make: ['readFile'], read: ['readFile'], write: ['writeFile'] }
const made = new Set()

async function inPage(measure, size, file, { timeout, slow }) {
  const { js } = await bundle(`import './xlsx-cases/page.mjs'`)
  const browser = await launchChromium()
  const timer = setTimeout(() => browser.close(), timeout * 4000 * slow)
  try {
    const page = await browser.newPage({ offline: true })
    const session = await page.context().newCDPSession(page)
    await session.send('Emulation.setCPUThrottlingRate', { rate: slow })
    await page.setContent('<input type="file">')
    await page.setInputFiles('input', file)
    await page.addScriptTag({ content: js })
    return await page.evaluate(([name, count]) => window[name](count), [measure, size])
  } catch (error) {
    const reason = browser.isConnected() ? error.message.split('\n')[0] : 'timeout'
    return { [measure === 'measureRead' ? 'readStall' : 'writeStall']: reason }
  } finally {
    clearTimeout(timer)
    await browser.close()
  }
}

/** Gives figures by measure, or the reason why there are none. Every library runs in Node, and Rowan in a page too. */
export async function runXlsxCase({ peer, size, ...options }) {
  const rowan = pathToFileURL(await bundleForNode('./workbooks/rowan.mjs', 'rowan-xlsx'))
  const own = peer === 'rowan' ? rowan : pathToFileURL(local(`workbooks/${peer}.mjs`))
  const file = local(`out/rows-${size}.xlsx`)
  const run = (library, task) =>
    runChild('xlsx-cases/child.mjs', [library, rowan, task, size, file], { ...options, heap: 4096 }, MEASURES[task])
  if (!made.has(file)) {
    const failure = run(rowan, 'make')
    if (failure.readFile) return failure
    made.add(file)
  }
  const values = { ...run(own, 'read'), ...run(own, 'write') }
  for (const measure of peer === 'rowan' ? ['measureRead', 'measureExport'] : [])
    Object.assign(values, await inPage(measure, size, file, options))
  return values
}
