import { readFile } from 'node:fs/promises'
import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { answer, expectKept, upload } from '../../shell/keep/keep.fixture.ts'

const cell = (page, text) => page.getByRole('treegrid').getByText(text, { exact: true }).first()
const titles = async (page) =>
  (await page.locator('[role=row][data-id]').allInnerTexts()).map((text) => text.trim().split('\n')[0])
const choose = (page, name) => page.getByRole('menuitem', { name }).click()

async function save(page, name = 'Save XBEL') {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()])
  return readFile(await file.path(), 'utf8')
}

test('edits by keyboard and folds are saved, and nothing else changes', async () => {
  const page = await openDemo('bookmarks')
  const sample = await readFile(new URL('sample.xbel', import.meta.url), 'utf8')
  await cell(page, 'Can I use').click()
  await expectAccessible(page)
  await page.keyboard.press('F2')
  await page.keyboard.press('Control+A')
  await page.keyboard.type('Support <tables>\n')
  await cell(page, 'Support <tables>').click()
  await page.getByLabel('Description').fill('By version')
  await page.getByRole('row', { name: 'Every day' }).locator('[data-part=toggle]').click()
  expect(await save(page)).toBe(
    sample
      .replace('Can I use', 'Support &lt;tables&gt;')
      .replace('Which browsers support what.', 'By version')
      .replace('folded="no"', 'folded="yes"'),
  )
})

test('rows are added, dragged, copied and found', async () => {
  const page = await openDemo('bookmarks')
  await upload(page, 'a.xbel', '<xbel><folder><title>Café</title></folder><separator/></xbel>')
  await cell(page, 'Café').waitFor()
  await page.getByRole('button', { name: 'New bookmark' }).click()
  await page.keyboard.type('Elm')
  await page.keyboard.press('Tab')
  await page.keyboard.type('example.org\n')
  await cell(page, 'Elm').dragTo(cell(page, 'Café'), { steps: 8 })
  await expect.poll(() => titles(page)).toEqual(['Café', 'Elm', ''])
  await page.keyboard.press('Control+C')
  await page.keyboard.press('Control+V')
  await expect.poll(() => titles(page)).toEqual(['Café', 'Elm', 'Elm', ''])
  const elm = '<bookmark href="example.org"><title>Elm</title></bookmark>'
  expect(await save(page)).toBe(`<xbel><folder folded="no"><title>Café</title>${elm}${elm}</folder><separator/></xbel>`)

  await page.getByRole('button', { name: 'Show the sample' }).click()
  await page.getByRole('searchbox').fill('creme')
  await expect.poll(() => titles(page)).toEqual(['Weekend', 'Baking', 'Crème brûlée'])
})

test('a separator cannot be selected, but can be deleted', async () => {
  const page = await openDemo('bookmarks')
  const rule = page.locator('[role=row][data-id]').nth(4)
  await rule.click()
  expect(await rule.getAttribute('aria-selected')).not.toBe('true')
  await rule.click({ button: 'right' })
  await choose(page, 'Delete')
  await expect.poll(async () => (await titles(page)).slice(3, 5)).toEqual(['TypeScript Playground', 'OpenStreetMap'])
})

test('the menu opens safe links only, and copies any', async () => {
  const page = await openDemo('bookmarks')
  await page.evaluate(() => {
    window.open = (...args) => Object.assign(window, { opened: args })
  })
  await cell(page, 'Wikipedia').click()
  await page.keyboard.press('Shift+F10')
  await page.keyboard.press('Enter')
  expect(await page.evaluate('opened')).toEqual(['https://www.wikipedia.org/', '_blank', 'noopener,noreferrer'])

  await cell(page, 'Count the words on a page').click({ button: 'right' })
  expect(await page.getByRole('menuitem', { name: 'Open link' }).isDisabled()).toBe(true)
  await choose(page, 'Copy link')
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/^javascript:alert/)
})

test('a browser’s export opens, and a file that is not XBEL says so and replaces nothing', async () => {
  const page = await openDemo('bookmarks')
  await upload(
    page,
    'export.html',
    '<DL><p><DT><H3>Bar</H3><DL><p><DT><A HREF="https://example.org/" TAGS="t">Oak</A></DL></DL>',
  )
  await expect.poll(() => titles(page)).toEqual(['Bar', 'Oak'])
  await upload(page, 'feeds.xml', '<opml/>')
  expect(await page.getByRole('alert').filter({ hasText: 'feeds.xml' }).innerText()).toContain('not an XBEL file')
  expect(await save(page, 'Save HTML')).toContain('<A HREF="https://example.org/" TAGS="t">Oak</A>')
})

test('an opened export is kept whole, with its edits and folds', async () => {
  const page = await openDemo('bookmarks')
  const links = '<DT><A HREF="https://example.org/" TAGS="t">Oak</A><DD>one\ntwo'
  await upload(
    page,
    'export.html',
    `<DL><DT><H3>Bar</H3><DL>${links}</DL><DT><H3>Shut</H3><DL><DT><A HREF="x">Elm</A></DL></DL>`,
  )
  await cell(page, 'Oak').click()
  await page.getByLabel('Description').press('Control+End')
  await page.keyboard.type('!\n')
  await page.getByRole('row', { name: 'Shut' }).locator('[data-part=toggle]').click()
  const html = await save(page, 'Save HTML')
  expect(html).toMatch(/one\ntwo!/)
  await expectKept(page, (tab) => expect.poll(() => titles(tab)).toEqual(['Bar', 'Oak', 'Shut']))
  expect(await save(page, 'Save HTML')).toBe(html)
})

test('saving while sorted asks first, and the sorted order can be kept and undone', async () => {
  const page = await openDemo('bookmarks')
  const entries = ['c', 'a', 'b'].map((title) => `<bookmark href="x"><title>${title}</title></bookmark>`)
  await upload(page, 'a.xbel', `<xbel>${entries.join('')}</xbel>`)
  await cell(page, 'c').waitFor()
  await page.getByRole('columnheader', { name: 'Title' }).click()
  const asked = answer(page, 'dismiss')
  await page.getByRole('button', { name: 'Save XBEL' }).click()
  expect(asked).toEqual([expect.stringContaining('not sorted as they show')])
  await page.getByRole('button', { name: 'Keep this order' }).click()
  expect(await save(page)).toBe(`<xbel>${entries.toSorted().join('')}</xbel>`)
  await page.getByRole('button', { name: 'Undo' }).click()
  await expect.poll(() => titles(page)).toEqual(['c', 'a', 'b'])
})
