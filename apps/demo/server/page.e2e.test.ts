import { expect, test } from 'vitest'
import { openDemo } from '#testing/demo'
import { startServer } from './server.fixture.ts'

test('the Pivot page works on the server, and outlives its stopping', async () => {
  const first = await startServer('--facts', '100000')
  const { port } = new URL(first.url)
  const page = await openDemo(`pivot?data=database&port=${port}`, { expectedErrors: /ERR_CONNECTION_REFUSED/ })
  const row = (...path: string[]) => page.locator(`[role=row][data-id='${JSON.stringify(path)}']`)
  const open = async (...path: string[]) => {
    await row(...path)
      .locator('[aria-colindex="1"]')
      .click()
    await page.keyboard.press('ArrowRight')
  }

  await open('Africa')
  await open('Africa', 'Kenya')
  await row('Africa', 'Kenya', 'C-38000').waitFor()
  await row('Africa', 'Kenya').locator('[aria-colindex="2"]').dblclick()
  await page.getByRole('dialog').getByText('Kenya', { exact: true }).first().waitFor()
  await page.keyboard.press('Escape')

  await first.stop()
  const before = await row('Africa').textContent()
  await page.getByRole('button', { name: /^Units/ }).click()
  await page.getByRole('menuitem', { name: /Values/i }).click()
  await page.getByRole('alert').getByText('The server cannot be reached.').waitFor()
  expect(await row('Africa').textContent()).toBe(before)

  const second = await startServer('--facts', '100000', '--port', port)
  await page.getByRole('button', { name: 'Retry' }).click()
  await page.getByRole('columnheader', { name: 'Sum of Units' }).first().waitFor()
  await row('Africa', 'Kenya', 'C-38000').waitFor()

  await second.stop()
  await page.reload()
  await page.getByText('The database server is not running').waitFor()
})
