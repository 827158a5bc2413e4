import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Locator, Page } from 'playwright'
import { expect, onTestFinished, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'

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
