import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { collectErrors, launchChromium } from '../../tools/chromium.mjs'
import { serveFolder } from '../checks/browse.mjs'
import { expectNone } from '../checks/tally.mjs'
import { root, run, scratchFolder, tool } from '../commands.mjs'
import { consumerFolder, releases, releasesFolder } from './consumer.mjs'
import { DEMO_FORMATS } from './demo-formats.mjs'
import { writeDatabase } from './indexed-db.mjs'
import { KIT_FORMATS } from './kit-formats.mjs'

/**
 * `store` makes a file, and is absent where only earlier releases have one. `open` gives a function that describes the file
 * opened. For a file that several pages show, it gives an object with a function for each, which opens that part.
 */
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
  const kit = {}
  for (const name of ['model', 'table', 'pivot', 'formulas']) kit[name] = await entry(name)
  const servers = [await serveFolder(buildStage()), await serveFolder(buildDemo())]
  const [stageUrl, demoUrl] = servers.map((server) => server.resolvedUrls.local[0])
  const browser = await launchChromium()
  // Jobs share one context, and so its cache of compiled scripts. Its storage is emptied before each.
  const context = await browser.newContext({ viewport: { width: 1600, height: 1000 }, locale: 'en-US' })
  context.setDefaultTimeout(PATIENCE)

  async function use(job) {
    let page
    let errors = []
    async function start() {
      if (page) return
      page = await context.newPage()
      const session = await context.newCDPSession(page)
      await session.send('Storage.clearDataForOrigin', { origin: new URL(demoUrl).origin, storageTypes: 'all' })
      errors = collectErrors(page)
      page.on('dialog', (dialog) => dialog.accept())
    }
    async function stage(component, props) {
      await start()
      await page.goto(stageUrl)
      await page.evaluate((args) => window.show(...args), [component, props])
      return page
    }
    async function demo(route, storage = {}, database = undefined) {
      await start()
      await page.goto(`${demoUrl}rowan.svg`) // the demo's origin, without its code
      await page.evaluate((items) => void Object.assign(localStorage, items), storage)
      if (database) await page.evaluate(writeDatabase, database)
      await page.goto(`${demoUrl}#/${route}`)
      return page
    }
    try {
      const result = await job({ kit, stage, demo })
      expectNone(errors)
      return result
    } finally {
      await page?.close()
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

async function expectToShow(expected, look, path = 'content') {
  const deadline = Date.now() + PATIENCE
  for (; ; await pause(100)) {
    const seen = look()
    const problems = losses(expected, await seen, path)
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
    if (typeof look !== 'function') {
      for (const part of Object.keys(expected)) await expectToShow(expected[part], await look[part](), part)
      return
    }
    await expectToShow(expected, look)
    if (!look.again) return
    await look.again()
    await expectToShow(expected, look)
  })
}

async function atRest(look) {
  if (typeof look === 'function') return pause(3000).then(look) // nothing says when a page has come to rest
  const parts = {}
  for (const [part, open] of Object.entries(look)) parts[part] = await atRest(await open())
  return parts
}

/** Stores a file in each format with today's code, and records what it shows, unless an earlier release has that file. */
export async function recordStored(use, version) {
  const folder = join(releasesFolder, version)
  if (existsSync(join(folder, 'opened.json'))) throw new Error(`${version} is recorded, and must stay as it is.`)
  mkdirSync(join(folder, 'stored'), { recursive: true })
  const opened = {}
  for (const [file, { store, open }] of Object.entries(FORMATS)) {
    if (!store) continue
    const earlier = releases()
      .filter((other) => other !== version && storedFiles(other).includes(file))
      .map((other) => readFileSync(join(releasesFolder, other, 'stored', file)))
    const stored = Buffer.from(await use((product) => store(product, earlier)))
    const isNew = stored.length > 0 && !earlier.some((bytes) => bytes.equals(stored))
    console.log(isNew ? file : `${file} has nothing new`)
    if (!isNew) continue
    writeFileSync(join(folder, 'stored', file), stored)
    opened[file] = await use(async (product) => atRest(await open(product, stored)))
  }
  writeFileSync(join(folder, 'opened.json'), `${JSON.stringify(opened, null, 2)}\n`)
}
