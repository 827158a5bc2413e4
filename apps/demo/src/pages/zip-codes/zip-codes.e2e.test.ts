import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { cellOf, rowCount, rowOf, shownRows } from '#testing/grid'

test('it counts all 42,049 zip codes, and sorts by that count', async () => {
  const page = await openDemo('zip-codes', { viewport: { width: 1280, height: 2000 } })
  await page.getByRole('button', { name: 'Collapse all' }).click()
  await expect.poll(() => rowCount(page)).toBe(59)
  const counts = await page.locator('[data-id] [aria-colindex="3"]').allTextContents()
  expect(counts.reduce((sum, count) => sum + Number(count.replace(',', '')), 0)).toBe(42_049)

  const header = page.getByRole('columnheader').getByText('Zip codes')
  await header.click()
  await header.click()
  await expect.poll(async () => (await shownRows(page)).slice(0, 3)).toEqual(['Texas', 'California', 'New York'])
})

test('a search shows its match under its ancestors, and is kept in the link', async () => {
  const page = await openDemo('zip-codes')
  await expectAccessible(page)
  await page.getByRole('searchbox').fill('00501')
  const path = ['New York', '  Suffolk', '    Holtsville', '      00501']
  await expect.poll(() => shownRows(page)).toEqual(path)
  expect(await cellOf(page, '00501', 4).textContent()).toBe('40.922° N')
  await expectAccessible(page)

  await page.reload()
  await expect.poll(() => shownRows(page)).toEqual(path)
  await page.getByRole('searchbox').fill('no such place')
  await expect.poll(() => shownRows(page)).toEqual([])
})

test('the keyboard alone finds a county', async () => {
  const page = await openDemo('zip-codes')
  await page.getByRole('button', { name: 'Collapse all' }).focus()
  await page.keyboard.press('Tab')
  await page.keyboard.type('verm')
  await page.keyboard.press('ArrowRight')
  await page.keyboard.press('ArrowDown')
  await page.getByText('Vermont › Addison').waitFor()
  expect(await rowOf(page, 'Addison').getAttribute('aria-selected')).toBe('true')
})
