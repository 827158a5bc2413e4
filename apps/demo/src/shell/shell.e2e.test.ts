import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'

const colorScheme = (page) => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)

test('an unknown route says so, and the theme outlives a reload', async () => {
  const page = await openDemo('nowhere?x=1')
  await page.getByText('no page called “nowhere”').waitFor()
  await expectAccessible(page)

  await page.getByRole('radio', { name: 'Dark' }).check()
  expect(await colorScheme(page)).toBe('dark')
  await page.reload()
  expect(await page.getByRole('radio', { name: 'Dark' }).isChecked()).toBe(true)
  expect(await colorScheme(page)).toBe('dark')
})

test('links lead to pages, and each shows its own source', async () => {
  const page = await openDemo('simple-tree')
  await page.getByRole('button', { name: 'Source' }).click()
  const source = page.getByRole('region', { name: 'Source' })
  await source.getByText('SimpleTree').waitFor()
  await expectAccessible(page)

  await page.getByRole('link', { name: 'Editable Tree' }).click()
  await source.getByText('EditableTree').waitFor()
  expect(page.url()).toMatch(/#\/editable-tree$/)
  expect(await page.title()).toBe('Editable Tree · Rowan')
  await source.getByLabel('File').selectOption('outline.ts')
  await source.getByText('readOutline').first().waitFor()
})

test('the first page filters, and leads on to a page and its recipe', async () => {
  const page = await openDemo('')
  await page.getByRole('searchbox').fill('oslo')
  await page.getByRole('treegrid').getByText('Oslo').first().waitFor()
  await expectAccessible(page)
  await page.getByRole('link', { name: /Formulas/ }).click()
  await page.getByRole('button', { name: 'Recipe' }).click()
  await page.getByRole('region', { name: 'Recipe' }).getByText('allowFormulas').waitFor()
})

test('a search that was stored without a page name opens Zip Codes', async () => {
  const page = await openDemo('?search=york')
  await page.getByRole('treegrid', { name: 'Zip codes' }).waitFor()
  expect(await page.getByRole('searchbox').inputValue()).toBe('york')
})

test('each page names a recipe that exists', () => {
  const folder = new URL('../pages/', import.meta.url)
  const recipes = readFileSync(new URL('../../../../docs/recipes.md', import.meta.url), 'utf8')
  for (const name of readdirSync(folder)) {
    const [, heading] = /recipe: .(.*).,/.exec(readFileSync(new URL(`${name}/about.ts`, folder), 'utf8'))
    expect(recipes).toContain(`## ${heading}\n`)
  }
})

test('at phone width the links fold into a menu, and nothing overflows', async () => {
  const page = await openDemo('simple-tree', { viewport: { width: 375, height: 700 } })
  const link = page.getByRole('link', { name: 'Bill of Materials' })
  expect(await link.isVisible()).toBe(false)
  await page.getByRole('button', { name: 'Pages' }).click()
  await expectAccessible(page)
  await link.click()
  await page.getByRole('treegrid', { name: 'Parts' }).waitFor()
  expect(await link.isVisible()).toBe(false)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
})

test('a page that fails to load leaves the navigation working', async () => {
  const page = await openDemo('zip-codes', {
    prepare: (opened) => opened.route(/zipcodes[^/]*\.csv$/, (route) => route.fulfill({ status: 404 })),
    expectedErrors: /404/,
  })
  await page.getByRole('alert').getByText('did not load (HTTP 404)').waitFor()
  await page.getByRole('link', { name: 'Simple Tree' }).click()
  await page.getByRole('treegrid', { name: 'Outline' }).waitFor()
})
