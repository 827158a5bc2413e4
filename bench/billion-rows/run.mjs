// Counts what a grid asks of a source of a billion rows, and measures its heap, in Chromium on a production bundle.
// Usage: node bench/billion-rows/run.mjs [--jumps 1000]. It fails if a target is missed.
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { collectErrors, launchChromium } from '../../tools/chromium.mjs'
import { bundle } from '../bundle.mjs'

const { values } = parseArgs({ options: { jumps: { type: 'string', default: '1000' } } })
const { js, css } = await bundle("import './billion-rows/page.jsx'")
const browser = await launchChromium([], { scrollbars: true })

function report(label, value, target, isMet) {
  console.log(`${isMet ? 'ok  ' : 'MISS'} ${label}: ${value} (target: ${target})`)
  if (!isMet) process.exitCode = 1
}

async function withGrid(options, work) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 760 } })
  const errors = collectErrors(page)
  await page.setContent(`<!doctype html><style>${css}</style><main></main>`)
  await page.addScriptTag({ content: js })
  await page.evaluate((options) => bench.mount(options), options)
  await work(page)
  await page.close()
  if (errors.length > 0) throw new Error(errors.join('\n'))
}

/** Drags the real thumb from the top to the bottom at an even speed. */
async function dragThumb(page, seconds) {
  const box = await page.getByRole('treegrid').boundingBox()
  const [x, from, to] = [box.x + box.width - 7, box.y + 20, box.y + box.height]
  await page.mouse.move(x, from)
  await page.mouse.down()
  for (let start = performance.now(), share = 0; share < 1; await sleep(8)) {
    share = Math.min(1, (performance.now() - start) / (seconds * 1000))
    await page.mouse.move(x, from + (to - from) * share)
  }
  await page.mouse.up()
  await page.locator('[data-id="999999999"]').waitFor()
}

async function measureDrag(seconds, delay) {
  await withGrid({ delay }, async (page) => {
    await dragThumb(page, seconds)
    const { rows } = await page.evaluate(() => bench.asked)
    report(`Rows asked for in a drag of ${seconds} s, answers after ${delay} ms`, rows, 'at most 2000', rows <= 2000)
  })
}

async function measureJumps(jumps) {
  await withGrid({ delay: 0 }, async (page) => {
    // Jumps in quick succession count as a drag, for which the grid waits. A clock that runs fast keeps them apart.
    await page.evaluate(() => {
      const now = performance.now.bind(performance)
      performance.now = () => now() * 1000
    })
    // Steps of the golden ratio never come back to a place.
    for (let jump = 1; jump <= jumps; jump++) await page.evaluate((share) => bench.jump(share), (jump * 0.618034) % 1)
    const session = await page.context().newCDPSession(page)
    await session.send('HeapProfiler.collectGarbage')
    const megabytes = (await session.send('Runtime.getHeapUsage')).usedSize / 1e6
    const { rows } = await page.evaluate(() => bench.asked)
    report(
      `Heap after ${jumps} jumps that loaded ${rows} rows`,
      `${megabytes.toFixed(1)} MB`,
      'under 30',
      megabytes < 30,
    )
  })
}

async function measureExpandAll(children) {
  await withGrid({ delay: 50, children }, async (page) => {
    await page.evaluate(() => bench.expandAll())
    await page.locator('[data-id="0.0"]').waitFor()
    await page.mouse.move(400, 400)
    for (let turn = 0; turn < 10; turn++) {
      await page.mouse.wheel(0, 600)
      await page.evaluate(() => bench.loaded())
    }
    await page.evaluate(() => bench.jump(0.5))
    const { requests, mostInFlight, outOfSight } = await page.evaluate(() => bench.asked)
    const label = `Expand all with ${children} rows in each branch, then scrolling (${requests} requests)`
    report(`${label}, most in flight`, mostInFlight, 'at most 6', mostInFlight <= 6)
    report(`${label}, for rows out of sight`, outOfSight, 0, outOfSight === 0)
  })
}

try {
  for (const delay of [0, 100]) for (const seconds of [1, 15]) await measureDrag(seconds, delay)
  await measureJumps(Number(values.jumps))
  for (const children of [4, 999]) await measureExpandAll(children)
} finally {
  await browser.close()
}
