import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { rowCount, shownRows } from '#testing/grid'

test('a million rows show, reach their end, and time each step', async () => {
  const page = await openDemo('million-rows')
  const timeOf = (step) => page.locator('dl > div', { hasText: step }).locator('dd').textContent()
  await expect.poll(() => rowCount(page)).toBe(1_000_000)
  await expect.poll(() => timeOf('First paint')).toMatch(/\d ms/)
  await expectAccessible(page)

  await page.locator('[data-id="1"]').click()
  await page.keyboard.press('End')
  await page.locator('[aria-rowindex="1000001"]').waitFor()

  await page.getByRole('button', { name: 'Collapse all' }).click()
  await expect.poll(() => rowCount(page)).toBe(10)
  const unsorted = await shownRows(page)
  await page.getByRole('columnheader').getByText('Name').click()
  await expect.poll(() => shownRows(page)).toEqual(unsorted.toSorted())

  await page.getByRole('searchbox').fill('misty-fern-24.zip')
  await page.locator('[data-id] mark').first().waitFor()
  await page.getByRole('button', { name: 'Find a random row' }).click()
  for (const step of ['Sort', 'Filter', 'Expand or collapse', 'Find a row']) {
    await expect.poll(() => timeOf(step)).toMatch(/\d ms/)
  }

  await page.getByRole('radio', { name: '100,000' }).check()
  await expect.poll(() => rowCount(page)).toBe(100_000)

  await page.getByRole('switch', { name: 'Live updates' }).check()
  await page.locator('[data-id] .rowan-flash').first().waitFor()
  await page.getByRole('switch', { name: 'Live updates' }).uncheck()
  await expect.poll(() => page.locator('.rowan-flash').count()).toBe(0)
})
