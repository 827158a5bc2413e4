import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { answer, expectKept, openRecent, upload, visitAnotherPage } from '../../shell/keep/keep.fixture.ts'

const SALES = 'Region,City,Amount\nNorth,Oslo,10\nNorth,Bergen,20\nNorth Total,,30\nSouth,Rome,5\nSouth Total,,5\n'
const SPEC = { rows: ['Region', 'City'], values: [{ field: 'Amount', aggregate: 'sum' }] }
const LINK = `pivot?data=file&layout=${encodeURIComponent(JSON.stringify({ spec: SPEC }))}`
const PLAIN = 'Grand Total 35 | North 30 | South 5'

const button = (page, name) => page.getByRole('button', { name, exact: true })
const rows = (page) =>
  page.locator('[role=row][data-id]').evaluateAll((all) =>
    all
      .sort((a, b) => a.ariaRowIndex - b.ariaRowIndex)
      .map((row) => [...row.children].map((cell) => cell.textContent).join(' '))
      .join(' | '),
  )
const expectRows = (page, text) => expect.poll(() => rows(page)).toBe(text)
const choose = (page, label) => page.getByLabel('Layout', { exact: true }).selectOption({ label })

async function openSales() {
  const page = await openDemo(LINK)
  await page.getByText('This layout is for a file of your own').waitFor()
  await upload(page, 'sales.csv', SALES)
  await expectRows(page, PLAIN)
  return page
}

async function save(page, name) {
  await button(page, 'Save layout…').dblclick()
  await page.keyboard.type(name)
  await button(page, 'Save').dblclick()
}

test('a file, with its total rows put back, its sort and its open rows, is kept and is in the address', async () => {
  const page = await openSales()
  answer(page, 'accept')
  await page.getByRole('button', { name: /\d notes?/ }).click()
  await page.getByRole('dialog').getByRole('button').first().click()
  await page.getByRole('columnheader', { name: 'Sum of Amount' }).click()
  await expect.poll(() => rows(page)).toMatch(/^Grand Total 70/)
  await page.locator(`[data-id='["South"]'] [data-part=toggle]`).click()
  const made = 'Grand Total 70 | South 5 | Rome 5 | South Total 5 | North 30 | North Total 30'
  await expectKept(page, (tab) => expectRows(tab, made))

  const stranger = await openDemo(new URL(page.url()).hash.slice(2))
  await stranger.getByText('This layout is for a file of your own').waitFor()
  await expectAccessible(stranger)
  await stranger.getByLabel('Data').selectOption('weather')
  await visitAnotherPage(stranger)
  await openRecent(stranger, 'A layout without its file')
  await upload(stranger, 'copy.csv', SALES)
  await expectRows(stranger, made)
})

test('neither copying and pasting in the grid nor a broken file replaces anything', async () => {
  const page = await openSales()
  await page.getByRole('gridcell', { name: '30' }).click()
  for (const key of ['Control+a', 'Control+c', 'Control+v']) await page.keyboard.press(key)
  expect(await page.getByText('Reading Pasted data').count()).toBe(0)
  await upload(page, 'broken.json', '[{"a": 1,')
  await page.getByRole('alert').getByText('broken.json').waitFor()
  expect([await rows(page), await button(page, 'Recent 1').count()]).toEqual([PLAIN, 1])

  await page.evaluate(() => navigator.clipboard.writeText('Team\tCost\nRed\t7\n'))
  await page.keyboard.press('Control+v')
  await expectRows(page, 'Grand Total 7 | Red 7')
  await openRecent(page, 'sales.csv')
  await expectRows(page, PLAIN)
})

test('a saved layout outlasts a double click and a used name, and picking it is one step', async () => {
  const page = await openSales()
  const asked = answer(page, 'dismiss')
  await page.locator(`[data-id='["South"]'] [data-part=toggle]`).click()
  await save(page, 'Mine')
  await button(page, 'Delete layout').click()
  await button(page, 'Remove City').click()
  await save(page, 'Mine')
  expect(asked).toEqual([expect.stringContaining('Delete the layout'), expect.stringContaining('Replace it?')])
  await page.reload()
  await expectRows(page, PLAIN)
  await page.getByRole('columnheader', { name: 'Sum of Amount' }).click()
  await choose(page, 'Mine')
  await expectRows(page, `${PLAIN} | Rome 5`)
  await button(page, 'Undo').click()
  await expectRows(page, 'Grand Total 35 | South 5 | North 30')
})

test('a database that hangs shows that it is awaited, and then a message', async () => {
  const prepare = async (page) => {
    await page.clock.install()
    await page.route('**/about', () => {})
  }
  const page = await openDemo('pivot?data=database', { prepare })
  await page.getByText('Connecting to the database…').waitFor()
  await page.clock.fastForward(11_000)
  await page.getByRole('alert').getByText('The database server does not answer').waitFor()
})
