import { launchChromium } from '../../tools/chromium.mjs'
import { bundle } from '../bundle.mjs'
import { gridCases } from '../grid-cases/cases.mjs'
import { median } from '../numbers.mjs'
import { treeCases } from './cases.mjs'
import { HEIGHT, WIDTH } from './data.mjs'
import { profiled } from './profile.mjs'

const CASES = { ...treeCases, ...gridCases }
/** These give the median of three, while they stay under a second. */
const REPEATED = ['toggle', 'edit', 'insert', 'editTotal', 'editGrouped']
/** These get twenty times the timeout. */
const LONG = ['heapScrolled', 'heapRemounted']
const WHILE_SCROLLING = ['longestTask', 'droppedFrames', 'busyTime']
/** The measures of the steps that give several. */
const MEASURES = {
  filter: ['filterFirst', 'filter', 'unfilter'],
  narrow: ['narrowFirst', 'narrow'],
  predicate: ['predicateFirst', 'predicate'],
  typing: ['typingStall', 'typingResult'],
  openValues: ['openValues', 'longestTask'],
  wheel: WHILE_SCROLLING,
  live: WHILE_SCROLLING,
  ticker: WHILE_SCROLLING,
}

export async function chromiumVersion() {
  const browser = await launchChromium()
  const version = browser.version()
  await browser.close()
  return version
}

/** A page with one adapter in it. Whatever it is asked fails when the time is up, or the page throws or crashes. */
async function openPage(browser, { js, css }, timeout) {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT }, locale: 'en-US', offline: true })
  const session = await page.context().newCDPSession(page)
  const broken = new Promise((_, reject) => {
    page.on('crash', () => reject(new Error('crash')))
    page.on('pageerror', reject)
  })
  broken.catch(() => {})

  function bounded(work, patience = 1) {
    let timer
    const late = new Promise((_, reject) => {
      timer = setTimeout(reject, timeout * patience * 1000, new Error('timeout'))
    })
    return Promise.race([work, late, broken]).finally(() => clearTimeout(timer))
  }

  async function megabytes() {
    await bounded(session.send('HeapProfiler.collectGarbage'), 4)
    const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage')
    return (usedSize + backingStorageSize) / 1e6
  }

  await page.exposeFunction('megabytes', megabytes)
  await page.exposeFunction('turnWheel', ({ distance, speed }) => {
    const gesture = { x: WIDTH / 2, y: HEIGHT / 2, yDistance: -distance, speed, gestureSourceType: 'mouse' }
    return session.send('Input.synthesizeScrollGesture', gesture)
  })
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  await page.exposeFunction('busyTime', async () => {
    const { metrics } = await session.send('Performance.getMetrics')
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000
  })
  await page.setContent(`<!doctype html><style>${css} body { margin: 0; font: 13px sans-serif; overflow: hidden }</style>
    <div id="app" style="width: ${WIDTH}px; height: ${HEIGHT}px"></div>`)
  await page.addScriptTag({ content: js })

  return {
    session,
    slowDown: (rate) => session.send('Emulation.setCPUThrottlingRate', { rate }),
    call: (name, argument, patience) => {
      const work = page.evaluate(([method, value]) => window.bench[method](value), [name, argument])
      return bounded(work, patience)
    },
    megabytes,
  }
}

async function takeStep(page, step, baseline, { peer, caseName, profile, slow }) {
  const samples = []
  do {
    if (!(await page.call('arm', step, 4))) return undefined
    await page.call('settle')
    await page.slowDown(slow)
    const fire = () => page.call('fire', undefined, LONG.includes(step) ? 20 : 1)
    samples.push(await (profile ? profiled(page.session, `${caseName}-${peer}-${step}`, fire) : fire()))
    await page.slowDown(1)
  } while (REPEATED.includes(step) && samples.length < 3 && samples.at(-1) < 1000)

  if (!step.startsWith('heap')) return samples.length > 1 ? median(samples) : samples[0]
  await page.call('settle')
  return samples[0] ?? (await page.megabytes()) - baseline
}

function record(values, step, result) {
  if (result === undefined) return
  for (const measure of MEASURES[step] ?? [step]) values[measure] ??= result[measure] ?? result
}

/** Mounts, and takes steps off the front of `steps` until one fails. */
async function runSteps(browser, code, steps, values, run) {
  const { shape, options = {} } = CASES[run.caseName]
  const page = await openPage(browser, code, run.timeout)
  if (!(await page.call('supports', options))) return steps.splice(0)
  let step = 'mount'
  try {
    await page.call('prepare', { size: run.size, shape, options }, 4)
    const baseline = await page.megabytes()
    for (; step; step = steps.shift()) record(values, step, await takeStep(page, step, baseline, run))
  } catch (error) {
    record(values, step, /crash/i.test(error.message) ? 'crash' : error.message.split('\n')[0].slice(0, 100))
    if (step === 'mount') steps.splice(0)
  }
}

/** Gives a number, or the reason why there is none, by measure; or undefined if the peer cannot run the case. */
export async function runTreeCase(run) {
  const { isGrid = false } = CASES[run.caseName]
  const entry = `import * as adapter from './${isGrid ? 'grids' : 'trees'}/${run.peer}.jsx'
    import { install } from './tree-cases/page.mjs'
    install(adapter, ${isGrid})`
  const code = await bundle(entry, { minify: !run.profile })
  const steps = CASES[run.caseName].steps.filter((step) => run.steps.includes(step))
  const values = {}
  do {
    // The steps after a failure get a new browser.
    const browser = await launchChromium()
    await runSteps(browser, code, steps, values, run).finally(() => browser.close())
  } while (steps.length)
  return 'mount' in values ? values : undefined
}
