// Opens a folder on the real disk in the demo's explorer, through Chromium's own picker, and renames a file in it.
import assert from 'node:assert/strict'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { serveFolder } from '../checks/browse.mjs'
import { buildDemo } from '../checks/demo.mjs'
import { scratchFolder } from '../commands.mjs'
import { waitFor, withDesktop } from './desktop.mjs'

async function pick(desktop, page, folder) {
  await page.getByRole('button', { name: 'Open a folder…' }).click()
  await desktop.focus('Select where this site can save')
  await delay(1000)
  desktop.press('ctrl+l')
  desktop.xdotool('type', folder)
  await delay(1000)
  // Enter would press Cancel.
  desktop.press('alt+o')
  await delay(3000)
  // Chromium then asks whether the site may edit the files.
  desktop.press('Tab', 'Return')
  await page.getByText('Größe.txt').first().waitFor()
}

export async function checkFolderPicker(tally) {
  const [built, folder] = [scratchFolder(), join(scratchFolder(), 'letters')]
  mkdirSync(join(folder, 'drafts'), { recursive: true })
  writeFileSync(join(folder, 'Größe.txt'), 'Dear reader')
  buildDemo(built)
  const server = await serveFolder(built)
  await withDesktop(async (desktop) => {
    const browser = await desktop.launchChromium()
    const page = await browser.newPage()
    await page.goto(`${server.resolvedUrls.local[0]}#/explorer`)
    if (await tally.attempt('the picker opens a folder', () => pick(desktop, page, folder))) {
      await tally.attempt('a rename reaches the disk', async () => {
        await page.getByText('Größe.txt').first().click()
        await page.keyboard.press('F2')
        await page.getByRole('treegrid').getByRole('textbox').fill('size.txt')
        await page.keyboard.press('Enter')
        await waitFor('the old name to go', () => !existsSync(join(folder, 'Größe.txt')), 10)
        assert.deepEqual(readdirSync(folder).sort(), ['drafts', 'size.txt'])
        assert.equal(readFileSync(join(folder, 'size.txt'), 'utf8'), 'Dear reader')
      })
    }
    await browser.close()
  }).finally(() => server.close())
}
