import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { cellOf, rowOf, shownRows } from '#testing/grid'
import { answer, expectKept, openRecent, upload } from '../../shell/keep/keep.fixture.ts'

// What the first release stored. Every later one must open it.
const VERSION_1 =
  '{"version":1,"columns":[{"field":"title"},{"field":"description","header":"Note"}],"data":[{"id":1,"title":"a","children":[{"id":2,"title":"b","description":"second"}]},{"id":3,"title":"c"}]}'

function openWith(stored) {
  const seed = (text) => {
    localStorage['rowan-demo-editable-tree'] ??= text
  }
  return openDemo('editable-tree', { prepare: (page) => page.addInitScript(seed, stored) })
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).click()
const headers = (page) => page.getByRole('columnheader').allTextContents()
const rows = (page) => expect.poll(() => shownRows(page))

async function typeInEditor(page, text) {
  await page.keyboard.type(text)
  await page.keyboard.press('Enter')
}

async function saved(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, button)])
  return { name: file.suggestedFilename(), mimeType: 'text/plain', buffer: readFileSync(await file.path()) }
}

test('the five actions work from the toolbar, and outlive a reload', async () => {
  const page = await openWith(VERSION_1)
  await cellOf(page, 'b', 2).click()
  await page.getByText('Row 1, column 2, in a').waitFor()

  await press(page, 'Insert column')
  await page.keyboard.press('Shift+F2')
  await typeInEditor(page, 'Owner')
  await expect.poll(() => headers(page)).toEqual(['Title', 'Note', 'Owner'])
  await cellOf(page, 'b', 2).click()
  await press(page, 'Remove column')

  await cellOf(page, 'b', 1).click()
  await press(page, 'Insert row')
  await typeInEditor(page, 'sibling')
  await cellOf(page, 'c', 1).click()
  await press(page, 'Insert child')
  await typeInEditor(page, 'child')
  await cellOf(page, 'b', 1).click()
  await press(page, 'Remove rows')
  await rows(page).toEqual(['a', '  sibling', 'c', '  child'])

  await page.reload()
  await rows(page).toEqual(['a', '  sibling', 'c', '  child'])
  expect(await headers(page)).toEqual(['Title', 'Owner'])
})

test('the keyboard reaches the menu, and undo takes back a drag', async () => {
  const page = await openWith(VERSION_1)
  await page.getByRole('button', { name: 'Save JSON' }).focus()
  await page.keyboard.press('Tab')
  await page.keyboard.press('Shift+F10')
  for (const name of ['Insert row', 'Insert child', 'Remove rows', 'Insert column', 'Remove column']) {
    await page.getByRole('menuitem', { name }).waitFor()
  }
  await expectAccessible(page)
  await page.keyboard.press('Escape')

  await cellOf(page, 'c', 1).dragTo(cellOf(page, 'b', 1), { steps: 5 })
  await rows(page).toEqual(['a', '  b', '    c'])
  await page.getByText('Row 1, column 1, in b').waitFor()
  await page.keyboard.press('ControlOrMeta+z')
  await rows(page).toEqual(['a', '  b', 'c'])
})

test('saved text and JSON open again, and a bad file changes nothing', async () => {
  const page = await openWith(VERSION_1)
  page.on('dialog', (dialog) => dialog.accept())
  const text = await saved(page, 'Save text')
  const json = await saved(page, 'Save JSON')
  expect(String(text.buffer)).toBe('a\n    b\tsecond\nc\n')
  expect(JSON.parse(String(json.buffer))).toEqual(JSON.parse(VERSION_1))

  const input = page.locator('input[type=file]')
  for (const file of [text, json]) {
    await press(page, 'Show the sample')
    await rowOf(page, 'Sowing').waitFor()
    await input.setInputFiles(file)
    await rows(page).toEqual(['a', '  b', 'c'])
  }
  await input.setInputFiles({ ...json, buffer: Buffer.from('[{"title": "a"},\n{"title": }]') })
  await expect.poll(() => page.locator('.demo-error').textContent()).toMatch(/^outline\.json: .*line 2/i)
  expect(await shownRows(page)).toEqual(['a', '  b', 'c'])
})

test('stored work of an unknown version is reported', async () => {
  const page = await openWith(VERSION_1.replace('"version":1', '"version":2'))
  expect(await page.locator('.demo-error').textContent()).toMatch(/version 2/)
  await rowOf(page, 'Sowing').waitFor()
  await expectAccessible(page)
})

test('an outline and its columns outlast the sample, and another file starts with a view of its own', async () => {
  const page = await openWith(VERSION_1)
  await page.getByRole('columnheader', { name: 'Note' }).dragTo(page.getByRole('columnheader', { name: 'Title' }), {
    steps: 5,
    targetPosition: { x: 10, y: 10 },
  })
  await expectKept(page, (tab) => expect.poll(() => headers(tab)).toEqual(['Note', 'Title']))

  const view = '{"version":1,"hidden":["description"]}'
  await upload(page, 'hidden.json', VERSION_1.replace(/}$/, `,"view":${view}}`))
  await expect.poll(() => headers(page)).toEqual(['Title'])
  await upload(page, 'new.txt', 'x\ty')
  await expect.poll(() => headers(page)).toEqual(['Title', 'Description'])
  await press(page, 'Show the sample')
  await page.reload()
  await rowOf(page, 'Sowing').waitFor()
  await openRecent(page, 'Outline')
  await expect.poll(() => headers(page)).toEqual(['Note', 'Title'])
  await rowOf(page, 'second').waitFor()
  expect(await page.locator('.recent-open').count()).toBe(3)
})

test('Save text says what it would lose, and a reload keeps a cell that is being typed', async () => {
  const page = await openWith(VERSION_1.replace('second', 'two\\nlines').replace('"Note"}', '"Note"},{"field":"x"}'))
  const asked = answer(page, 'dismiss')
  await press(page, 'Save text')
  expect(asked[0]).toContain('the names of the columns, empty columns and line breaks or tabs in cells')

  await cellOf(page, 'c', 1).click()
  await page.keyboard.type('unfinished')
  await page.reload()
  await rows(page).toEqual(['a', '  b', 'unfinished'])
})
