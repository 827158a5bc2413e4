import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { startServer } from '../../../server/server.fixture.ts'

const cell = (page, id, column) => page.locator(`[data-id="${id}"] [aria-colindex="${column}"]`)
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check({ force: true })

async function goTo(page, id) {
  await page.getByLabel('Go to number').fill(String(id))
  await page.keyboard.press('Enter')
  await cell(page, id, 1).waitFor()
}

test('one of a billion sales is found under a sort and groups, edited, and counted in the totals', async () => {
  const page = await openDemo('server-rows')
  await page.getByText('1,000,000,000 rows').waitFor()
  await page.getByRole('columnheader', { name: 'Amount' }).getByText('Amount').click()
  await page.locator('.rowan-group-bar button').click()
  await page.locator('[role^=menuitem]', { hasText: 'Country' }).click()
  await goTo(page, 765432100)
  await cell(page, 765432100, 7).click()
  await page.keyboard.type('5\n9999\n')
  await page.getByRole('alert').getByText('A refund cannot be more than').waitFor()
  const refunds = page.locator('[data-kind=footer]').getByText('$5.00')
  await refunds.waitFor()
  await expectAccessible(page)
  await page.keyboard.press('Control+z')
  await refunds.waitFor({ state: 'detached' })
  await page.keyboard.press('Control+a')
  await page.getByText('1,000,000,000 selected').waitFor()
})

test('a page that failed is retried by keyboard, and an export has every row of a search', async () => {
  const page = await openDemo('server-rows?data=few')
  await page.locator('[data-kind=footer]').getByText('$').waitFor()
  await choose(page, 'Down')
  await cell(page, 1, 1).click()
  await page.keyboard.press('Control+End')
  await page.keyboard.press('ArrowUp')
  await page.getByText('Could not load: The server cannot be reached.').first().waitFor()
  await choose(page, 'Up')
  await page.locator('[data-kind=status] [tabindex="0"], [data-kind=status][tabindex="0"]').press('Enter')
  await cell(page, 50000, 1).waitFor()

  await page.getByRole('searchbox').fill('matcha kenya')
  const bar = page.locator('.rowan-status-bar')
  await expect.poll(() => bar.innerText(), { timeout: 10_000 }).not.toContain('50,000 rows')
  const count = Number.parseInt((await bar.innerText()).replace(',', ''), 10)
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Export CSV').click()])
  const lines = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
  expect([count > 100, lines.filter((line) => line.includes('Matcha,Kenya')).length]).toEqual([true, count])
})

test('on the database, a deep row is found, and its edit reaches the totals above it and outlives a reload', async () => {
  const { port } = new URL((await startServer('--facts', '100')).url)
  const page = await openDemo(`server-rows?data=database&port=${port}`)
  await page.getByText('1,000 rows').waitFor()
  await goTo(page, 907)
  await cell(page, 907, 7).click()
  await page.keyboard.type('7000000\n')
  await cell(page, 901, 7)
    .getByText(/^\$7,\d{3},\d{3}/)
    .waitFor()
  await page.reload()
  await goTo(page, 907)
  expect(await cell(page, 907, 7).innerText()).toBe('$7,000,000.00')
})
