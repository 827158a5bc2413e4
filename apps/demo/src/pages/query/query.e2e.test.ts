import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { expectKept, upload } from '../../shell/keep/keep.fixture.ts'

async function open() {
  const page = await openDemo('query')
  const result = page.getByRole('treegrid', { name: 'Result' })
  const source = page.getByRole('region', { name: 'Source' })
  await result.waitFor()
  return {
    page,
    result,
    editor: page.getByRole('textbox', { name: 'Query' }),
    values: () => result.locator('[data-id] [aria-colindex="2"]').allInnerTexts(),
    revealed: async () =>
      (await source.locator('[data-id][aria-selected="true"]').allInnerTexts()).join().replace(/\s+/g, ' '),
  }
}

test('a ready query runs, follows its variable, and reveals what is chosen by mouse or key', async () => {
  const { page, result, values, revealed } = await open()
  expect(await values()).toEqual(['Herb omelette', 'Smashed cucumber salad', 'Oat pancakes'])
  await result.getByText('Smashed cucumber salad').click()
  await expect.poll(revealed).toBe('title Smashed cucumber salad')
  await page.keyboard.press('ArrowDown')
  await expect.poll(revealed).toBe('title Oat pancakes')
  await expectAccessible(page)

  await page.getByLabel('$limit').fill('10')
  await expect.poll(values).toEqual(['Herb omelette'])
})

test('a file deep in the folder is revealed, and the report shows as text', async () => {
  const { page, result, editor, revealed } = await open()
  await page.getByRole('radio', { name: 'Folder' }).check()
  await editor.fill('//file[@suffix = "jpg"][last()]/@fileName')
  await result.getByText('waxwing.jpg', { exact: true }).click()
  await expect.poll(revealed).toContain('waxwing.jpg')

  await page.getByLabel('Ready query').selectOption('HTML report of one suffix')
  await page.getByRole('radio', { name: 'Text' }).check()
  await expect.poll(() => page.getByRole('textbox', { name: 'Result' }).innerText()).toContain('<td>bark.ts</td>')
  await expectAccessible(page)
})

test('an error shows in place until it is mended, and Tab leaves the editor', async () => {
  const { page, editor, values } = await open()
  await editor.fill('for $t in //time\n  retrun 1 + 1')
  await expect.poll(() => page.locator('.cm-lintRange-error').allInnerTexts()).toEqual(['retrun'])
  expect(await page.getByRole('alert').innerText()).toContain('Line 2, column 3: Expected "return"')
  await expectAccessible(page)

  await editor.fill('count(//time)')
  await page.keyboard.press('Control+Enter')
  await expect.poll(values).toEqual(['6'])
  expect(await page.locator('.cm-lintRange-error').count()).toBe(0)
  await page.keyboard.press('Tab')
  expect(await page.evaluate(() => document.activeElement?.getAttribute('aria-label'))).toBe('Tree')
})

test('a misspelled variable is marked, and a name that misses its namespace gets a hint', async () => {
  const { page, editor, values } = await open()
  await editor.fill('for $recipe in //recipe\nreturn $recpie/title')
  await expect.poll(() => page.locator('.cm-lintRange-error').allInnerTexts()).toEqual(['$recpie'])
  expect(await page.getByRole('alert').innerText()).toContain('Did you mean $recipe?')

  await upload(page, 'feed.xml', '<feed xmlns="http://www.w3.org/2005/Atom"><entry>First</entry></feed>')
  await editor.fill('//entry')
  const hint = page.getByText('Line 1, column 3: "entry" matches nothing')
  const declaration = /declare .*/.exec(await hint.innerText())[0]
  expect(await page.locator('.cm-lintRange-warning').allInnerTexts()).toEqual(['entry'])
  await expectAccessible(page)

  await editor.fill(`${declaration} //entry/string()`)
  await expect.poll(values).toEqual(['First'])
  expect(await hint.count()).toBe(0)
})

test('a runaway query can be stopped, and the next one runs', async () => {
  const { page, values } = await open()
  await page.getByLabel('Ready query').selectOption('A runaway query, to stop')
  await page.getByText('Running…').waitFor()
  await page.getByRole('button', { name: 'Stop' }).click()
  await page.getByText('The query was stopped.').waitFor()
  await expect.poll(() => page.workers().length).toBe(0)
  await page.getByLabel('Ready query').selectOption('Liquid ingredients')
  await expect.poll(values).toEqual(['Olive oil', 'Vegetable stock', 'Lemon juice'])
})

test('a file of one’s own opens, and a torn one says where', async () => {
  const { page, values } = await open()
  const choose = (name, text) =>
    page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/xml', buffer: Buffer.from(text) })
  await choose('mine.xml', '<a><b/><b/></a>')
  await expect.poll(values).toEqual(['b · 2', 'a · 1'])
  await choose('torn.xml', '<a>\n<b></a>')
  await expect.poll(() => page.getByRole('alert').innerText()).toMatch(/^torn.xml: line 2/)
  expect(await values()).toEqual(['b · 2', 'a · 1'])
})

test('a query of one’s own outlasts samples, ready queries and files, and is kept with its file', async () => {
  const { page, editor, values } = await open()
  await editor.fill('count(//b)')
  await page.getByRole('radio', { name: 'Folder' }).check()
  expect(await editor.innerText()).toBe('count(//b)')
  await page.getByLabel('Ready query').selectOption('Bytes by suffix')
  await expect.poll(values).toContain('jpg · 2 · 625673')
  await page.getByLabel('Ready query').selectOption('Your query 1')
  await upload(page, 'mine.xml', '<a><b/><b/></a>')
  await expectKept(page, (tab) =>
    tab.getByRole('treegrid', { name: 'Result' }).getByText('2', { exact: true }).waitFor(),
  )
})

test('the tree of a result shows the answers that lie in attributes and in closed rows', async () => {
  const { page, values } = await open()
  await page.getByLabel('Ready query').selectOption('Preparation times')
  await expect.poll(values).toContainEqual(expect.stringMatching(/^\d+ · Herb omelette$/))
  await page.getByRole('radio', { name: 'Folder' }).check()
  await page.getByLabel('Ready query').selectOption('HTML report of one suffix')
  await expect.poll(values).toContain('bark.ts · 4,388 bytes')
})
