// What the demo keeps for its visitors. These go by the browser's storage, the address and the screen, and by no code.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../commands.mjs'
import { KEPT_ROUTES, KEPT_WORK } from './demo-work.mjs'
import { SALES } from './facts.mjs'
import { chooseInMenu, downloaded, gridOn, header, pivotOn, press, upload } from './screen.mjs'

const storageOf = async (page) => `${await page.evaluate(() => JSON.stringify(localStorage, null, 2))}\n`
const routeOf = (page) => `${new URL(page.url()).hash.slice(2)}\n`

/** A page may move what it finds to a newer format, so it has to show the same after a reload. */
function withReload(page, look) {
  return Object.assign(look, { again: () => page.reload() })
}

async function editOutline(demo) {
  const page = await demo('editable-tree')
  await upload(page, 'mine.txt', 'Garden\tSpring\n    Beans\t"Two" rows\n        Poles\n    Łąka\nShed\t007\n')
  await page.getByText('Spring', { exact: true }).click()
  await press(page, 'Insert column')
  await chooseInMenu(header(page, 'Description'), 'Rename')
  await page.keyboard.type('Note\n')
  await page.getByText('Shed', { exact: true }).click()
  await press(page, 'Insert child')
  await page.keyboard.type('Rake\n')
  return page
}

function savedOutline(button, name) {
  return {
    store: async ({ demo }) => downloaded(await editOutline(demo), button),
    async open({ demo }, stored) {
      const page = await demo('editable-tree')
      await upload(page, name, stored)
      return () => gridOn(page)
    },
  }
}

const salesFile = JSON.stringify(SALES)

export const DEMO_FORMATS = {
  'demo-kept-work.json': KEPT_WORK,
  'demo-outline-storage.json': {
    async open({ demo }, stored) {
      const page = await demo('editable-tree', JSON.parse(stored))
      return withReload(page, () => gridOn(page))
    },
  },
  'demo-outline.json': savedOutline('Save JSON', 'outline.json'),
  'demo-outline.txt': savedOutline('Save text', 'outline.txt'),
  'demo-layouts-storage.json': {
    async open({ demo }, stored) {
      const page = await demo('pivot', JSON.parse(stored))
      await page.getByRole('treegrid').waitFor()
      await page.reload()
      await page.getByRole('treegrid').waitFor()
      await page.getByLabel('Layout', { exact: true }).selectOption({ label: 'Mine' })
      return () => pivotOn(page)
    },
  },
  // The next address holds today's form of a layout, and has no large sample to load.
  'demo-pivot-url.txt': {
    async open({ demo }, stored) {
      const page = await demo(String(stored).trim())
      return withReload(page, () => pivotOn(page))
    },
  },
  'demo-own-file-url.txt': {
    async store({ demo }) {
      const page = await demo('pivot')
      await upload(page, 'sales.json', salesFile)
      await page.getByRole('button', { name: 'units', exact: true }).waitFor()
      await press(page, 'Transpose')
      return routeOf(page)
    },
    async open({ demo }, stored) {
      const page = await demo(String(stored).trim())
      await upload(page, 'sales.json', salesFile)
      return () => pivotOn(page)
    },
  },
  'demo-search-url.txt': {
    async store({ demo }) {
      const page = await demo('zip-codes')
      await page.getByLabel('Search').fill('ann arbor')
      return routeOf(page)
    },
    async open({ demo }, stored) {
      const page = await demo(String(stored).trim())
      return async () => ({ search: await page.getByLabel('Search').inputValue(), ...(await gridOn(page, 3)) })
    },
  },
  'demo-source-url.txt': {
    async store({ demo }) {
      const page = await demo('server-rows')
      await page.getByRole('radio', { name: '50,000' }).check()
      return routeOf(page)
    },
    async open({ demo }, stored) {
      const page = await demo(String(stored).trim())
      return async () => ({ fiftyThousand: await page.getByRole('radio', { name: '50,000' }).isChecked() })
    },
  },
  'demo-theme-storage.json': {
    async store({ demo }) {
      const page = await demo('simple-tree')
      await page.getByRole('radio', { name: 'Dark' }).click({ force: true })
      return storageOf(page)
    },
    async open({ demo }, stored) {
      const page = await demo('simple-tree', JSON.parse(stored))
      return () => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)
    },
  },
  'demo-routes.txt': {
    store(_, earlier) {
      const known = [...earlier.join('').split('\n'), ...KEPT_ROUTES]
      const routes = readdirSync(join(root, 'apps/demo/src/pages')).filter((route) => !known.includes(route))
      return routes.map((route) => `${route}\n`).join('')
    },
    async open({ demo }, stored) {
      const page = await demo('')
      const current = page.locator('nav [aria-current=page]')
      const reached = []
      for (const route of String(stored).trim().split('\n')) {
        await page.goto(page.url().replace(/#.*/, `#/${route}`))
        await current.and(page.locator(`[href^="#/${route}"]`)).waitFor()
        reached.push(route)
      }
      return () => reached
    },
  },
}
