// Prints the floors of the tree cases: what bare loops and plain React cells take in a new page. See page.jsx.
import { launchChromium } from '../../tools/chromium.mjs'
import { bundle } from '../bundle.mjs'
import { HEIGHT, ROW, WIDTH } from '../tree-cases/data.mjs'

const RUNS = 3
const STYLE = `body { margin: 0; font: 13px sans-serif; overflow: hidden }
  .row { display: flex; height: ${ROW}px } .row > div { width: 200px; overflow: clip; white-space: nowrap }`

const { js } = await bundle(`import './floors/page.jsx'`)
const least = {}
for (let run = 0; run < RUNS; run++) {
  const browser = await launchChromium()
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } })
  await page.setContent(`<!doctype html><style>${STYLE}</style><div id="app"></div>`)
  await page.addScriptTag({ content: js })
  for (const name of await page.evaluate(() => Object.keys(window.floors))) {
    await page.waitForTimeout(300)
    const ms = await page.evaluate((step) => {
      const start = performance.now()
      if (!window.floors[step]()) throw new Error(`"${step}" found nothing.`)
      return performance.now() - start
    }, name)
    least[name] = Math.min(least[name] ?? ms, ms)
  }
  await browser.close()
}
for (const [name, ms] of Object.entries(least)) console.log(`${name}: ${ms.toFixed(1)} ms`)
