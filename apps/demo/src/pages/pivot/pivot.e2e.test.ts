import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { readTable } from 'rowan-grid/table'
import { expect, onTestFinished, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { hasSharedData, sharedFile } from '#testing/shared-data'

const OUTLAYS = 'us-outlays-2000-2015.csv'
const SOON = { timeout: 20_000 }

const zone = (page, name) => page.getByRole('group', { name, exact: true })
const chips = (page, name) => zone(page, name).locator('.rowan-pivot-chip-main').allInnerTexts()
const row = (page, ...path) => page.locator(`[role=row][data-id=${JSON.stringify(JSON.stringify(path))}]`)
const amount = (text) => Number(text.replaceAll(',', ''))
const address = (spec) => `pivot?data=birds&layout=${encodeURIComponent(JSON.stringify({ spec }))}`

async function openPivot(route = 'pivot', options = {}) {
  const page = await openDemo(route, { viewport: { width: 2200, height: 900 }, ...options })
  await row(page).waitFor(SOON)
  return page
}

async function cell(page, path, header) {
  const index = await page.getByRole('columnheader', { name: header, exact: true }).getAttribute('aria-colindex')
  return row(page, ...path).locator(`[aria-colindex="${index}"]`)
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([text], name))
      return transfer
    },
    [name, text],
  )
  await page.locator('.demo-page').dispatchEvent('drop', { dataTransfer })
}

async function drag(page, from, to) {
  await from.hover()
  await page.mouse.down()
  const { x, y, width, height } = await to.boundingBox()
  await page.mouse.move(x + width / 2, y + height - 6, { steps: 4 })
  await page.mouse.up()
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

async function pressUntil(page, key, target) {
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element.contains(document.activeElement))) return
    await page.keyboard.press(key)
  }
  throw new Error(`${key} never reaches ${target}`)
}

async function expectFactsToAddUp(page, shown) {
  const facts = page.getByRole('dialog').locator('[role=row][data-id]')
  await facts.first().waitFor()
  const amounts = (await facts.locator('[aria-colindex="7"]').allInnerTexts()).map(amount)
  expect(amounts.length).toBeGreaterThan(1)
  expect(amounts.reduce((sum, each) => sum + each)).toBe(amount(shown))
}

async function expectExport(download, shown) {
  const rows = (await readTable(readFileSync(await (await download).path()))).toObjects()
  const named = (name) => rows.find((each) => each['Function / Agency'] === name)
  expect(named('Grand Total')['2009']).toBe(3_517_677_000)
  expect(named('Medicare')['2009']).toBe(amount(shown))
}

test.skipIf(!hasSharedData)('an analyst drops a file, pivots, drills, charts and exports', async () => {
  const page = await openPivot()
  await drop(page, OUTLAYS, readFileSync(sharedFile(OUTLAYS), 'utf8'))
  await expect.poll(() => chips(page, 'Values'), SOON).toEqual(['Sum of Outlays'])
  const field = (name) => page.locator('.rowan-pivot-fields').getByRole('button', { name, exact: true })
  for (const name of ['Rows', 'Columns'])
    await drag(page, zone(page, name).getByRole('button').first(), page.locator('.rowan-pivot-fields'))
  expect([await chips(page, 'Rows'), await chips(page, 'Columns')]).toEqual([[], []])
  await drag(page, field('Function'), zone(page, 'Rows'))
  await drag(page, field('Agency'), zone(page, 'Rows'))
  await drag(page, field('Fiscal year'), zone(page, 'Columns'))
  expect(await chips(page, 'Rows')).toEqual(['Function', 'Agency'])
  expect(await (await cell(page, [], '2009')).innerText()).toBe('3,517,677,000')

  const medicare = await cell(page, ['Medicare'], '2009')
  const shown = await medicare.innerText()
  await medicare.dblclick()
  await expectFactsToAddUp(page, shown)
  await page.getByRole('button', { name: 'Close', exact: true }).click()

  await page.getByRole('button', { name: 'Chart', exact: true }).click()
  await page.getByRole('img', { name: new RegExp(`Medicare.*2009: ${shown}`) }).waitFor()
  const download = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Export' }).click()
  await page.getByRole('menuitem', { name: 'Excel' }).click()
  await expectExport(download, shown)
})

test.skipIf(!hasSharedData)('the same by keyboard alone', async () => {
  const page = await openPivot()
  const chooser = page.waitForEvent('filechooser')
  await pressUntil(page, 'Tab', page.getByRole('button', { name: 'Open…' }))
  await press(page, 'Enter')
  await (await chooser).setFiles(sharedFile(OUTLAYS))
  await expect.poll(() => chips(page, 'Values'), SOON).toEqual(['Sum of Outlays'])
  await pressUntil(page, 'Tab', zone(page, 'Rows'))
  await press(page, 'Delete')
  for (const [name, ...keys] of [['function'], ['agency'], ['fiscal', 'ArrowDown']]) {
    await page.keyboard.type(name)
    await press(page, 'Enter', ...keys, 'Enter')
  }
  expect([await chips(page, 'Rows'), await chips(page, 'Columns')]).toEqual([['Function', 'Agency'], ['Fiscal year']])
  await row(page, 'Medicare').and(page.locator('[aria-expanded]')).waitFor()
  expect(await (await cell(page, [], '2009')).innerText()).toBe('3,517,677,000')

  const medicare = await cell(page, ['Medicare'], '2009')
  const shown = await medicare.innerText()
  await pressUntil(page, 'Shift+Tab', page.getByRole('treegrid'))
  await pressUntil(page, 'ArrowDown', row(page, 'Medicare'))
  await press(page, 'End')
  await pressUntil(page, 'ArrowLeft', medicare)
  await press(page, 'Enter')
  await expectFactsToAddUp(page, shown)
  await press(page, 'Escape', 'Shift+F10', 'ArrowDown', 'Enter')
  await page.getByRole('img', { name: new RegExp(`Medicare.*2009: ${shown}`) }).waitFor()
  await pressUntil(page, 'Shift+Tab', page.getByRole('toolbar'))
  const download = page.waitForEvent('download')
  await press(page, 'End', 'ArrowLeft', 'Enter', 'Enter')
  await expectExport(download, shown)
})

test('a filter is built from a list, stays in sight and is kept in the address', async () => {
  const page = await openPivot(address({ rows: ['Time of day'] }))
  await page.getByRole('button', { name: 'Origin State' }).click()
  await page.getByRole('menuitem', { name: 'Add to Filters' }).click()
  await page.getByRole('option', { name: 'Arizona' }).waitFor()
  await expectAccessible(page)
  await page.keyboard.type('tex')
  await page.getByRole('button', { name: 'Only these' }).click()
  await page.getByRole('button', { name: 'Apply' }).click()
  await expect.poll(() => row(page).innerText()).toContain('1,495')
  await page.reload()
  await expect.poll(() => row(page).innerText(), SOON).toContain('1,495')
  expect(await page.getByRole('list', { name: 'Active filters' }).innerText()).toMatch(/Origin State\s+Texas/)
})

test('a guess is corrected, and a saved layout keeps what fits other data', async () => {
  const page = await openPivot(address({ rows: ['Origin State', 'Time of day'] }))
  await page.getByRole('button', { name: 'Save layout…' }).click()
  await page.keyboard.type('Mine\n')
  await drop(page, 'days.csv', 'Time of day,Day,Amount\nNoon,03/04/2024,5\n')
  await page.getByRole('columnheader', { name: 'Mar' }).waitFor(SOON)
  await page.getByRole('button', { name: '1 note' }).click()
  await page.getByRole('dialog').getByRole('button').first().click()
  await page.getByRole('columnheader', { name: 'Apr' }).waitFor(SOON)
  await page.getByLabel('Layout', { exact: true }).selectOption({ label: 'Mine' })
  await page.getByText('There is no field "Origin State"').waitFor()
  expect(await chips(page, 'Rows')).toEqual(['Time of day'])
})

test('a database loads levels as they open, and its last result outlasts an outage', async () => {
  const server = spawn(process.execPath, ['apps/demo/server/start.mjs', '--facts', '20000', '--port', '0'])
  onTestFinished(() => void server.kill())
  let output = ''
  while (!/127\.0\.0\.1:\d+/.test(output)) output += await once(server.stdout, 'data')
  const port = /127\.0\.0\.1:(\d+)/.exec(output)[1]
  const page = await openPivot(`pivot?data=database&port=${port}`, { expectedErrors: /ERR_/ })
  for (const level of [2, 3]) await page.locator(`[aria-level="${level}"] [data-part=toggle]`).first().click()
  await page.locator('[aria-level="4"][data-id]').first().waitFor(SOON)

  const before = await row(page).innerText()
  await page.route(`http://127.0.0.1:${port}/**`, (route) => route.abort())
  await page.getByRole('button', { name: 'Transpose' }).click()
  await page.getByRole('alert').getByText('The grid shows the last result.').waitFor()
  expect(await row(page).innerText()).toBe(before)
  await page.unrouteAll()
  await page.getByRole('button', { name: 'Retry' }).click()
  await expect.poll(() => row(page).innerText(), SOON).not.toBe(before)
})
