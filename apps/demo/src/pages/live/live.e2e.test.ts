import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'

async function openLive() {
  const page = await openDemo('live')
  await page.getByRole('radio', { name: '0.1 s' }).check()
  const [first, second] = ['First', 'Second'].map((name) => {
    const pane = page.getByRole('region', { name: `${name} pane` })
    const row = (title) => pane.locator('[data-id]', { has: page.getByText(title, { exact: true }) })
    const cell = (title, column = 1) => row(title).locator(`[aria-colindex="${column}"]`)
    return {
      pane,
      row,
      cell,
      text: (title, column) => expect.poll(() => cell(title, column).textContent(), { timeout: 10_000 }),
      go: (state) => pane.getByRole('radio', { name: state }).check(),
      rows: () =>
        pane
          .locator('[data-id]')
          .evaluateAll((rows) => rows.map((one) => `${one.ariaRowIndex} ${one.ariaLevel} ${one.textContent}`).sort()),
    }
  })
  return { page, first, second }
}

test('a new task gets its number while it is being named, and the other pane sees what the server stored', async () => {
  const { page, first, second } = await openLive()
  await first.cell('Redirects').click()
  await page.keyboard.press('Control+Enter')
  await page.keyboard.type('Site')
  await second.text('New task', 4).toBe('14')
  await first.pane.locator('[data-id="14"] input').waitFor()
  await page.keyboard.type(' notice')
  await page.keyboard.press('Tab')
  await page.keyboard.type('75\n')
  await second.text('Site notice', 2).toBe('40')
  await first.text('Site notice', 2).toBe('40')
  await expectAccessible(page)
  await page.reload()
  await second.text('Site notice', 2).toBe('40')
})

test('edits made offline join those of the other pane, and one whose row has gone is reported', async () => {
  const { page, first, second } = await openLive()
  await first.go('Offline')
  for (const title of ['Search', 'Wireframes']) {
    await first.cell(title, 2).click()
    await page.keyboard.type('1\n')
  }
  await first.pane.getByText('Offline, with changes to send').waitFor()
  await second.cell('Wireframes').click()
  await page.keyboard.press('Control+Backspace')
  await page.keyboard.press('Alt+ArrowUp')
  await second.pane.getByText('All saved').waitFor()
  await first.go('Online')
  await second.text('Search', 2).toBe('1')
  await first.pane.getByRole('alert').getByText('The row no longer exists').waitFor()
  await expect.poll(first.rows).toEqual(await second.rows())
})

test('refused removals come back in order, and a row that goes under an editor takes no other with it', async () => {
  const { page, first, second } = await openLive()
  const before = await first.rows()
  await page.getByRole('radio', { name: 'All' }).check()
  await first.cell('Page templates').click()
  for (let count = 0; count < 3; count++) await page.keyboard.press('Control+Backspace')
  await first.pane.getByRole('alert').getByText('(“Contact form”)').waitFor()
  expect(await first.rows()).toEqual(before)

  await page.getByRole('radio', { name: 'None' }).check()
  await page.getByRole('radio', { name: '4 s' }).check()
  await second.cell('Search').click()
  await page.keyboard.press('Control+Backspace')
  await first.cell('Search').click()
  await page.keyboard.type('hel')
  await first.pane.getByRole('alert').getByText('You had typed: hel').waitFor()
  await page.keyboard.type('lo\n')
  await first.pane.getByRole('alert').getByText('You had typed: hello').waitFor()
  await expectAccessible(page)
  expect(await first.rows()).toEqual(await second.rows())
})
