// Prints the floors of the tree cases: what bare loops and plain React cells take in a new page. See page.jsx.
import { launchChromium } from '../../tools/chromium.mjs'
import { bundle } from '../bundle.mjs'
import { HEIGHT, ROW, WIDTH } from '../tree-cases/data.mjs'

const RUNS = 3
const STYLE = `body { margin: 0; font: 13px sans-serif; overflow: hidden }
  .row { display: flex; height: ${ROW}px } .row > div { width: 200px; overflow: clip; white-space: nowrap }`

const { js, css } = await bundle(`import './floors/page.jsx'`)
const least = {}

/** Takes the steps of one group in a new browser. Returns false if there is no such group. */
async function runGroup(number) {
  const browser = await launchChromium()
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } })
  await page.setContent(`<!doctype html><style>${css} ${STYLE}</style><div id="app"></div>`)
  await page.addScriptTag({ content: js })
  const group = await page.evaluate((at) => Object.keys(window.floors)[at], number)
  for (const step of await page.evaluate((name) => Object.keys(window.floors[name] ?? {}), group)) {
    await page.waitForTimeout(300)
    const ms = await page.evaluate(
      ([name, key]) => {
        const start = performance.now()
        if (!window.floors[name][key]()) throw new Error(`"${key}" found nothing.`)
        return performance.now() - start
      },
      [group, step],
    )
    const name = `${group}: ${step}`
    least[name] = Math.min(least[name] ?? ms, ms)
  }
  await browser.close()
  return group !== undefined
}

for (let run = 0; run < RUNS; run++) for (let number = 0; await runGroup(number); number++);
for (const [name, ms] of Object.entries(least)) console.log(`${name}: ${ms.toFixed(1)} ms`)
