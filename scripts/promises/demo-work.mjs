// The storage of a visitor who has worked on every page. It is one file, so that the demo has to load only once.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { releasesFolder } from './consumer.mjs'
import { BOOKMARKS, SALES } from './facts.mjs'
import { readDatabase } from './indexed-db.mjs'
import { cell, chooseInMenu, downloaded, gridOn, header, pivotOn, press, typeInto, upload } from './screen.mjs'

/** By route: `work` is what the visitor does there. On return, `prepare` brings it into view, and `describe` reads it. */
const PAGES = {
  'simple-tree': {
    // The document to come back to is not the latest.
    async work(page) {
      await page.getByLabel('Outline text').fill('Oak\tTall\n  Acorn\tSmall')
      await upload(page, 'later.txt', 'Elm')
      await press(page, 'Recent 2')
      await page.locator('.recent-open', { hasText: 'Outline' }).click()
    },
  },
  'editable-tree': {
    // This is the first release's outline, which must not be imported a second time.
    async work(page) {
      await typeInto(cell(page, 'Poles', 2), 'Hazel')
      await chooseInMenu(header(page, 'Column'), 'Hide column')
    },
  },
  'bill-of-materials': {
    async work(page) {
      await typeInto(cell(page, 'Fork', 4), '35')
      await page.getByText('In step with the server').waitFor()
    },
    describe: (page) => gridOn(page, 5, 6),
  },
  budget: {
    work: (page) => typeInto(cell(page, 'Hosting', 6), '=[Jan Plan]@"Travel" * 2'),
    describe: async (page) => ({ rows: (await gridOn(page, 6, 7)).rows }),
  },
  orders: {
    async work(page) {
      await press(page, 'Stop grouping by Date (year)')
      await typeInto(cell(page, 'US-2015-118983', 3), 'Ada Example')
      await chooseInMenu(cell(page, 'Ada Example', 3), 'Pin to top')
      await chooseInMenu(header(page, 'Date'), 'Hide column')
    },
    describe: (page) => gridOn(page, 4, 3),
  },
  live: {
    async work(page) {
      await typeInto(cell(page, 'Wireframes', 2), '20')
      await page.getByRole('region', { name: 'Second pane' }).getByText('20', { exact: true }).waitFor()
    },
    describe: (page) => gridOn(page.getByRole('region', { name: 'First pane' }), 4),
  },
  bookmarks: { work: (page) => upload(page, 'mine.xbel', BOOKMARKS.replace('<folder>', '<folder folded="no">')) },
  explorer: {
    async work(page) {
      await cell(page, 'Archive', 1).click()
      const file = { name: 'Mine.zip', mimeType: 'application/zip', buffer: await downloaded(page, 'Download') }
      await page.locator('input[accept=".zip"]').setInputFiles(file)
    },
    prepare: (page) => cell(page, 'Archive', 1).dblclick(),
    // The sample has the same folder.
    describe: async (page) => ({
      ...(await gridOn(page, 8, 1)),
      isArchive: await page.getByText('An archive is read-only.').isVisible(),
    }),
  },
  query: {
    async work(page) {
      await page.getByRole('textbox', { name: 'Query' }).fill('//b/string()')
      await upload(page, 'mine.xml', '<a><b>Ash</b><b>Yew</b></a>')
    },
    describe: (page) => gridOn(page.getByRole('region', { name: 'Query and result' })),
  },
  pivot: {
    async work(page) {
      await upload(page, 'sales.json', JSON.stringify(SALES))
      await page.getByRole('button', { name: 'units', exact: true }).waitFor()
      await press(page, 'Transpose')
      await press(page, 'Save layout…')
      await page.keyboard.type('By year\n')
    },
    describe: async (page) => ({
      ...(await pivotOn(page)),
      layout: await page.getByLabel('Layout', { exact: true }).locator(':checked').textContent(),
    }),
  },
}

export const KEPT_ROUTES = Object.keys(PAGES)

async function visit(page, route) {
  if (page.url().endsWith(route)) return
  const before = await page.getByRole('treegrid').first().elementHandle()
  await page.evaluate((hash) => location.assign(hash), `#/${route}`)
  await before.waitForElementState('hidden')
}

export const KEPT_WORK = {
  async store({ demo }) {
    const inherited = readFileSync(join(releasesFolder, '0.1.0/stored/demo-outline-storage.json'))
    const page = await demo('simple-tree', JSON.parse(inherited))
    for (const [route, { work }] of Object.entries(PAGES)) {
      await visit(page, route)
      await page.getByRole('treegrid').first().waitFor()
      await work(page)
      await pause(2000) // nothing says when a write has ended
    }
    const storage = await page.evaluate(() => ({ ...localStorage }))
    return `${JSON.stringify({ storage, database: await page.evaluate(readDatabase, 'rowan-demo') }, null, 2)}\n`
  },
  async open({ demo }, stored) {
    const { storage, database } = JSON.parse(stored)
    const page = await demo('simple-tree', storage, database)
    const open =
      (route, { prepare, describe = gridOn }) =>
      async () => {
        await visit(page, route)
        await prepare?.(page)
        return async () => ({
          ...(await describe(page)),
          recent: await page.locator('.recent-open b').allTextContents(),
        })
      }
    return Object.fromEntries(Object.entries(PAGES).map(([route, entry]) => [route, open(route, entry)]))
  },
}
