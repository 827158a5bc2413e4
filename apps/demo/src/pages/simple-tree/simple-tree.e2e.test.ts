import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { cellOf, rowCount, shownRows } from '#testing/grid'
import { hasSharedData, sharedFile } from '#testing/shared-data'

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(file.bytes)], file.name))
      return transfer
    },
    { name, bytes: [...bytes] },
  )
  await page.getByRole('treegrid').dispatchEvent('drop', { dataTransfer })
}

test('a pasted outline shows as a tree', async () => {
  const page = await openDemo('simple-tree')
  await expectAccessible(page)
  await page.evaluate(() => navigator.clipboard.writeText('a\t\tfirst\r\n\tb\r\n\r\n\t\tc\tthird\r\nd'))
  await page.getByRole('textbox').focus()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.press('ControlOrMeta+v')
  await expect.poll(() => shownRows(page)).toEqual(['a', '  b', '    c', 'd'])
  expect(await cellOf(page, 'c', 2).textContent()).toBe('third')
})

test('a dropped file opens in its own encoding, and a binary one is refused', async () => {
  const page = await openDemo('simple-tree')
  await drop(page, 'notes.txt', Buffer.from('\ufeffÉté\r\n  Café\r\n', 'utf16le'))
  await expect.poll(() => shownRows(page)).toEqual(['Été', '  Café'])

  await drop(page, 'photo.png', [0x89, 0x50, 0x4e, 0x47, 13, 10, 0x1a, 10, 0, 0, 0, 13, 0x49, 0x48, 0x44, 0x52])
  await expect.poll(() => page.locator('.demo-error').textContent()).toMatch(/^photo\.png: .*(binary|not .*text)/)
  expect(await shownRows(page)).toEqual(['Été', '  Café'])
})

test.skipIf(!hasSharedData)('the outline of Qt’s example has 35 rows', async () => {
  const page = await openDemo('simple-tree')
  await page.locator('input[type=file]').setInputFiles(sharedFile('xml/qt-simpletree-default.txt'))
  await expect.poll(() => rowCount(page)).toBe(35)
  await page.getByText('Rows 35').waitFor()
})
