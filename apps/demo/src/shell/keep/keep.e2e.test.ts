import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { answer, expectKept, openRecent, secondTab, upload, visitAnotherPage } from './keep.fixture.ts'

const box = (page) => page.getByLabel('Outline text')
const text = (page) => expect.poll(() => box(page).inputValue())
const kept = (page) => expect.poll(() => page.locator('.recent-open b').allTextContents())

test('typed text is kept, and a file or the sample never replaces it', async () => {
  const page = await openDemo('simple-tree')
  await box(page).fill('mine')
  await expectKept(page, (tab) => text(tab).toBe('mine'))

  await upload(page, 'other.txt', 'other')
  await text(page).toBe('other\n')
  await page.getByRole('button', { name: 'Show the sample' }).click()
  await page.reload()
  await kept(page).toEqual(['other.txt', 'Outline'])
  await text(page).not.toMatch(/^(other|mine)/)
  await openRecent(page, 'Outline')
  await text(page).toBe('mine')

  await page.getByRole('button', { name: 'Recent' }).click()
  await expectAccessible(page)
  for (const reply of ['dismiss', 'accept'] as const) {
    answer(page, reply)
    await page.getByRole('button', { name: 'Delete other.txt' }).click()
  }
  await kept(page).toEqual(['Outline'])
  await kept(await secondTab(page)).toEqual(['Outline'])
})

test('a second tab follows the first, and what one deletes the other can still keep', async () => {
  const page = await openDemo('simple-tree')
  await box(page).fill('one')
  const tab = await secondTab(page)
  await text(tab).toBe('one')
  await box(tab).fill('two')
  await text(page).toBe('two')
  await box(page).fill('three')
  await text(tab).toBe('three')
  await kept(tab).toEqual(['Outline'])

  answer(page, 'accept')
  await page.getByRole('button', { name: 'Recent' }).click()
  await page.getByRole('button', { name: 'Delete Outline' }).click()
  await kept(tab).toEqual([])
  await box(tab).fill('four')
  await kept(page).toEqual(['Outline'])
})

test('two tabs that write before they hear of each other both keep their work', async () => {
  const page = await openDemo('simple-tree', {
    prepare: (blank) => blank.context().addInitScript('BroadcastChannel.prototype.postMessage = () => {}'),
  })
  await box(page).fill('start')
  const tab = await secondTab(page)
  await text(tab).toBe('start')
  await box(page).fill('first')
  await box(tab).fill('second')
  for (const each of [page, tab]) await each.reload()
  await text(page).toBe('first')
  await text(tab).toBe('second')
  await openRecent(tab, 'Changed in two tabs', 1)
  await text(tab).toBe('first')
})

test('a cell that is being typed in outlasts a change in another tab, and a reload in the background', async () => {
  const page = await openDemo('editable-tree')
  const first = (tab) => tab.getByRole('gridcell').first()
  const shown = (tab) => expect.poll(() => first(tab).textContent())
  async function type(tab, typed) {
    await first(tab).dblclick()
    await tab.keyboard.press('Control+a')
    await tab.keyboard.type(typed)
  }
  async function changeElsewhere(typed) {
    const before = await page.locator('.recent-open').elementHandle()
    await type(tab, typed)
    await expect.poll(() => before?.evaluate((entry) => entry.isConnected)).toBe(false)
  }
  await type(page, 'a\n')
  const tab = await secondTab(page)
  await type(page, 'dropped')
  await changeElsewhere('b\n')
  await page.keyboard.press('Escape')
  await shown(page).toBe('b')

  await type(page, 'mine')
  await changeElsewhere('c\n')
  await page.keyboard.press('Enter')
  await shown(page).toBe('mine')
  await kept(tab).toEqual(['Garden plan', 'Garden plan'])
  await shown(tab).toBe('c')

  await page.bringToFront()
  await type(page, 'unfinished')
  // Playwright has every page believe that it is in front.
  const session = await page.context().newCDPSession(page)
  for (const enabled of [true, false]) await session.send('Emulation.setFocusEmulationEnabled', { enabled })
  await tab.bringToFront()
  await expect.poll(() => page.evaluate(() => document.hasFocus())).toBe(false)
  answer(page, 'accept')
  await page.reload()
  await shown(page).toBe('unfinished')
})

test('where storage is blocked, the page says so, holds the work, and asks before the tab goes', async () => {
  const page = await openDemo('simple-tree', {
    prepare: (blank) => blank.addInitScript('indexedDB.open = () => { throw new Error("Denied") }'),
  })
  await box(page).click()
  await box(page).fill('mine')
  await page.getByText('This browser will not keep “Outline”').waitFor()
  await visitAnotherPage(page)
  await text(page).toBe('mine')
  const asked = answer(page, 'accept')
  await page.reload()
  expect(asked).toEqual(['beforeunload'])
})

test('a full disk is reported, and the next change that fits is kept', async () => {
  function limitStorage() {
    const { put } = IDBObjectStore.prototype
    IDBObjectStore.prototype.put = function (record, key) {
      if (record.data?.length > 10) throw new DOMException('', 'QuotaExceededError')
      return put.call(this, record, key)
    }
  }
  const page = await openDemo('simple-tree', { prepare: (blank) => blank.addInitScript(limitStorage) })
  await box(page).fill('more than there is room for')
  await page.getByText('Its storage is full.').waitFor()
  await box(page).fill('small')
  await page.getByText('Its storage is full.').waitFor({ state: 'detached' })
  await page.reload()
  await text(page).toBe('small')
})
