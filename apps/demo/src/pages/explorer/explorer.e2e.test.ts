import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Locator, Page } from 'playwright'
import { expect, onTestFinished, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { answer, visitAnotherPage } from '../../shell/keep/keep.fixture.ts'

const row = (page: Page, name: string) => page.getByRole('treegrid').getByText(name, { exact: true })
const branch = (page: Page, name: string) => page.getByRole('tree').getByText(name, { exact: true })
const names = (page: Page) =>
  expect.poll(() => page.locator('[data-pane=list] [data-tree] .rowan-text').allTextContents(), { timeout: 20_000 })

async function centre(locator: Locator) {
  const box = (await locator.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 }
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 }
}

async function drag(page: Page, from: Locator, to: { x: number; y: number }) {
  await from.hover()
  await page.mouse.down()
  await page.mouse.move(to.x, to.y, { steps: 4 })
  await page.mouse.up()
}

function folderOnDisk(content: string | Buffer) {
  const parent = mkdtempSync(join(tmpdir(), 'rowan-explorer-'))
  onTestFinished(() => rmSync(parent, { recursive: true }))
  mkdirSync(join(parent, 'Trip/day 1'), { recursive: true })
  writeFileSync(join(parent, 'Trip/day 1/log.txt'), content)
  return join(parent, 'Trip')
}

async function dropFromDesktop(page: Page, path: string, target: Locator) {
  const session = await page.context().newCDPSession(page)
  const event = { ...(await centre(target)), data: { items: [], files: [path], dragOperationsMask: 1 } }
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, ...event })
  }
}

test('rows are dragged between the panes, the divider moves, and changes outlive a reload', async () => {
  const page = await openDemo('explorer')
  await row(page, 'README.md').click()
  await page.locator('pre', { hasText: 'A sample folder' }).waitFor()
  await expectAccessible(page)

  await drag(page, row(page, 'To do.txt'), await centre(branch(page, 'Inbox')))
  await row(page, 'To do.txt').waitFor({ state: 'detached' })
  await drag(page, branch(page, 'Pictures'), await centre(row(page, 'Inbox')))
  await row(page, 'Pictures').waitFor({ state: 'detached' })
  await drag(page, row(page, 'Planting.csv'), await centre(row(page, 'Archive')))
  await page.getByRole('dialog').waitFor()
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Replace' }).click()
  await row(page, 'Planting.csv').waitFor({ state: 'detached' })

  const divider = page.getByRole('separator', { name: 'Width of the folder tree' })
  const { x, y } = await centre(divider)
  await drag(page, divider, { x: x + 50, y })
  await divider.press('ArrowLeft')
  expect(Math.round((await centre(divider)).x - x)).toBe(34)

  await page.reload()
  await row(page, 'Inbox').dblclick()
  await names(page).toEqual(['Pictures', 'To do.txt'])
  await drag(page, row(page, 'To do.txt'), await centre(branch(page, 'Sample')))
  await names(page).toEqual(['Pictures'])
})

test('a folder comes in from the desktop, goes out as a ZIP archive, and that opens again', async () => {
  const page = await openDemo('explorer')
  await dropFromDesktop(page, folderOnDisk('Saw a heron.'), row(page, 'Inbox'))
  await row(page, 'Inbox').dblclick()
  await row(page, 'Trip').click()
  const download = async () => {
    const started = page.waitForEvent('download')
    await page.getByRole('button', { name: 'Download' }).click()
    const file = await started
    return { name: file.suggestedFilename(), mimeType: '', buffer: readFileSync(await file.path()) }
  }
  const archive = await download()
  expect(archive.name).toBe('Trip.zip')

  await page.locator('input[accept=".zip"]').setInputFiles(archive)
  await page.getByText('An archive is read-only.').waitFor()
  await visitAnotherPage(page)
  await page.reload()
  for (const name of ['Trip', 'day 1', 'log.txt']) await row(page, name).dblclick()
  expect((await download()).buffer.toString()).toBe('Saw a heron.')
})

test('a full disk says so on the folder, and leaves nothing half made', async () => {
  const page = await openDemo('explorer')
  await row(page, 'Inbox').waitFor()
  const session = await page.context().newCDPSession(page)
  await session.send('Storage.overrideQuotaForOrigin', { origin: new URL(page.url()).origin, quotaSize: 200_000 })
  await dropFromDesktop(page, folderOnDisk(Buffer.alloc(1_000_000)), row(page, 'Inbox'))
  await page.locator('[data-pane=list] [data-id=Inbox]', { hasText: 'the disk is full' }).waitFor()
  await expectAccessible(page)
  await row(page, 'Inbox').dblclick()
  await page.getByText('This folder is empty').waitFor()
})

test('on a phone without the folder picker, a chosen folder opens by taps', async () => {
  const page = await openDemo('explorer', {
    viewport: { width: 360, height: 700 },
    hasTouch: true,
    isMobile: true,
    prepare: (blank) => blank.addInitScript(() => Reflect.deleteProperty(window, 'showDirectoryPicker')),
  })
  await row(page, 'Inbox').waitFor()
  const chooser = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: 'Open a folder…' }).tap()
  await (await chooser).setFiles(folderOnDisk('Saw a heron.'))
  await row(page, 'day 1').tap()
  await row(page, 'log.txt').tap()
  await page.getByRole('button', { name: 'Details' }).tap()
  await page.getByText('Saw a heron.').waitFor()
  await expectAccessible(page)
  const overflow = (element: Element) => element.scrollWidth - element.clientWidth
  expect([await page.getByRole('treegrid').evaluate(overflow), await page.locator('html').evaluate(overflow)]).toEqual([
    0, 0,
  ])
})

/** From `holdWrites` on, the second file that is written waits for `releaseWrites`. */
function holdWrites(page: Page) {
  return page.evaluate(() => {
    const { createWritable } = FileSystemFileHandle.prototype
    const released = new Promise((releaseWrites) => Object.assign(window, { releaseWrites }))
    let count = 0
    FileSystemFileHandle.prototype.createWritable = async function () {
      if (++count === 2) await (Object.assign(window, { isHeld: true }) && released)
      return createWritable.call(this)
    }
  })
}

test('leaving or resetting in the middle of a change asks first, and leaves no half folder', async () => {
  const page = await openDemo('explorer')
  await row(page, 'Pictures').click()
  const start = await page.locator('[data-pane=list] [data-tree] .rowan-text').allTextContents()
  await holdWrites(page)
  await page.keyboard.press('F2')
  await page.keyboard.type('Photos\n')
  await page.waitForFunction('window.isHeld')
  const asked = answer(page, 'dismiss')
  await page.getByRole('link', { name: 'Simple Tree' }).click()
  await expect.poll(() => page.url()).toMatch(/explorer$/)
  await page.reload()
  expect(asked).toEqual([expect.stringContaining('still being changed'), 'beforeunload'])
  await names(page).toEqual(start)

  await holdWrites(page)
  await row(page, 'Pictures').click()
  for (const key of ['Control+c', 'Control+v']) await page.keyboard.press(key)
  await page.waitForFunction('window.isHeld')
  const askedAgain = answer(page, 'accept')
  await page.getByRole('button', { name: 'Reset' }).click()
  expect(askedAgain).toEqual([expect.stringContaining('still being changed')])
  const before = await page.getByRole('treegrid').elementHandle()
  await page.evaluate('releaseWrites()')
  await before?.waitForElementState('hidden')
  await names(page).toEqual(start)
  await page.getByText('Changes are kept in this browser.').waitFor()
  await page.reload()
  await names(page).toEqual(start)
})

test('on a phone the tree holds still under a dragged row, and the list keeps its rows beside the details', async () => {
  const page = await openDemo('explorer', { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true })
  await row(page, 'Inbox').waitFor()
  await page.evaluate(async () => {
    const sample = await (await navigator.storage.getDirectory()).getDirectoryHandle('Sample')
    for (let at = 0; at < 20; at++)
      await (await sample.getDirectoryHandle('Inbox')).getDirectoryHandle(`in ${at}`, { create: true })
  })
  await row(page, 'Inbox').tap()
  await page.getByRole('button', { name: 'Folder tree' }).tap()
  await page.getByRole('treeitem', { name: 'Inbox' }).locator('[data-part=toggle]').tap()
  await branch(page, 'in 1').waitFor()
  const [from, to] = [await centre(row(page, 'in 4')), await centre(branch(page, 'Archive'))]
  const session = await page.context().newCDPSession(page)
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] })
  await page.locator('[data-dragging]').waitFor()
  for (let step = 1; step <= 10; step++) {
    const point = { x: from.x + ((to.x - from.x) * step) / 10, y: from.y + ((to.y - from.y) * step) / 10 }
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] })
    await page.evaluate(() => new Promise(requestAnimationFrame))
  }
  expect(await centre(branch(page, 'Archive'))).toEqual(to)
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  await row(page, 'in 4').waitFor({ state: 'detached' })
  await branch(page, 'Archive').tap()
  await row(page, 'in 4').waitFor()

  await page.getByRole('button', { name: 'Details' }).tap()
  const list = page.locator('[data-pane=list]')
  expect((await list.boundingBox())?.height).toBeGreaterThan(6 * 36)
  expect(await page.getByRole('treegrid').evaluate((grid) => grid.scrollWidth - grid.clientWidth)).toBe(0)
})

test('a picked folder comes back after a reload', async () => {
  function pickPrivateFolder() {
    const showDirectoryPicker = async () => {
      const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('Mine', { create: true })
      await folder.getFileHandle('mine.txt', { create: true })
      return folder
    }
    Object.assign(window, { showDirectoryPicker })
  }
  const page = await openDemo('explorer', { prepare: (blank) => blank.addInitScript(pickPrivateFolder) })
  await page.getByRole('button', { name: 'Open a folder…' }).click()
  await names(page).toEqual(['mine.txt'])
  await page.reload()
  await names(page).toEqual(['mine.txt'])
})
