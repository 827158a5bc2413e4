import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { collectErrors, launchChromium } from '../../tools/chromium.mjs'
import { serveFolder } from '../checks/browse.mjs'
import { expectNone } from '../checks/tally.mjs'
import { root, run, scratchFolder, tool } from '../commands.mjs'
import { consumerFolder, releasesFolder } from './consumer.mjs'
import { DEMO_FORMATS } from './demo-formats.mjs'
import { KIT_FORMATS } from './kit-formats.mjs'

const FORMATS = { ...KIT_FORMATS, ...DEMO_FORMATS }
const PATIENCE = 20_000

function buildStage() {
  const folder = consumerFolder()
  copyFileSync(new URL('stage.jsx', import.meta.url), join(folder, 'stage.jsx'))
  writeFileSync(
    join(folder, 'index.html'),
    '<!doctype html><main></main><script type="module" src="stage.jsx"></script>',
  )
  run(tool('vite'), ['build'], { cwd: folder })
  return join(folder, 'dist')
}

function buildDemo() {
  const folder = scratchFolder()
  run(tool('vite'), ['build', 'apps/demo', '--outDir', folder, '--emptyOutDir'])
  return folder
}

/** Calls `work` with `use(job)`, which gives a job the built kit, and pages of the stage and the demo with empty storage. */
export async function withProduct(work) {
  const entry = (name) => import(pathToFileURL(join(root, 'dist', name, 'src/index.js')))
  const kit = { model: await entry('model'), table: await entry('table'), pivot: await entry('pivot') }
  const servers = [await serveFolder(buildStage()), await serveFolder(buildDemo())]
  const [stageUrl, demoUrl] = servers.map((server) => server.resolvedUrls.local[0])
  const browser = await launchChromium()

  async function use(job) {
    const context = await browser.newContext({ viewport: { width: 1600, height: 1000 }, locale: 'en-US' })
    context.setDefaultTimeout(PATIENCE)
    const page = await context.newPage()
    const errors = collectErrors(page)
    page.on('dialog', (dialog) => dialog.accept())
    async function stage(component, props) {
      await page.goto(stageUrl)
      await page.evaluate((args) => window.show(...args), [component, props])
      return page
    }
    async function demo(route, storage = {}) {
      await page.goto(`${demoUrl}rowan.svg`) // the demo's origin, without its code
      await page.evaluate((items) => void Object.assign(localStorage, items), storage)
      await page.goto(`${demoUrl}#/${route}`)
      return page
    }
    try {
      const result = await job({ kit, stage, demo })
      expectNone(errors)
      return result
    } finally {
      await context.close()
    }
  }

  try {
    await work(use)
  } finally {
    await browser.close()
    for (const server of servers) await server.close()
  }
}

/** Where `now` lacks something of `then`. An object may have gained members. */
function losses(then, now, path) {
  const lost = [`${path} was ${JSON.stringify(then)}, and is ${JSON.stringify(now)}`]
  if (typeof then !== 'object' || then === null) return then === now ? [] : lost
  if (typeof now !== 'object' || now === null || (Array.isArray(then) && then.length !== now.length)) return lost
  return Object.keys(then).flatMap((key) => losses(then[key], now[key], `${path}.${key}`))
}

async function expectToShow(expected, look) {
  const deadline = Date.now() + PATIENCE
  for (; ; await pause(100)) {
    const seen = look()
    const problems = losses(expected, await seen, 'content')
    if (problems.length === 0 || !(seen instanceof Promise) || Date.now() > deadline) return expectNone(problems)
  }
}

export function storedFiles(version) {
  return readdirSync(join(releasesFolder, version, 'stored'))
}

/** Throws unless a file that a release stored shows today what it showed then. */
export function expectToOpenWhole(use, version, file) {
  const read = (...path) => readFileSync(join(releasesFolder, version, ...path))
  return use(async (product) => {
    const expected = JSON.parse(read('opened.json'))[file]
    if (expected === undefined || !FORMATS[file]) throw new Error('This file has no format, or no recorded content.')
    const look = await FORMATS[file].open(product, read('stored', file))
    await expectToShow(expected, look)
    if (!look.again) return
    await look.again()
    await expectToShow(expected, look)
  })
}

/** Stores a file in each format with today's code, and records what today's code shows for it. */
export async function recordStored(use, version) {
  const folder = join(releasesFolder, version)
  if (existsSync(join(folder, 'opened.json'))) throw new Error(`${version} is recorded, and must stay as it is.`)
  mkdirSync(join(folder, 'stored'), { recursive: true })
  const opened = {}
  for (const [file, { store, open }] of Object.entries(FORMATS)) {
    console.log(file)
    writeFileSync(join(folder, 'stored', file), await use(store))
    opened[file] = await use(async (product) => {
      const look = await open(product, readFileSync(join(folder, 'stored', file)))
      await pause(3000) // nothing says when a page has come to rest
      return look()
    })
  }
  writeFileSync(join(folder, 'opened.json'), `${JSON.stringify(opened, null, 2)}\n`)
}
