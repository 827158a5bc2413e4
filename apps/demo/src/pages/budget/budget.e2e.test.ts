import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { cellOf } from '#testing/grid'
import { cellsOf, recalculate, withSheet } from '../../../../../packages/formulas/src/sheet/libreoffice.fixture.ts'
import { findProgram } from '../../../../../tools/find-program.mjs'
import { expectKept } from '../../shell/keep/keep.fixture.ts'

const [PLAN, VARIANCE, SHARE, JAN_PLAN, JAN_ACTUAL] = [2, 4, 5, 6, 7]
const soffice = findProgram(['soffice', 'libreoffice'], [])

const texts = (page, names, column) =>
  expect.poll(() => Promise.all(names.map((name) => cellOf(page, name, column).locator('.rowan-text').textContent())))
const press = (page, name) => page.getByRole('button', { name }).click()

async function enter(page, name, column, text) {
  await cellOf(page, name, column).click()
  await page.keyboard.type(`${text}\n`)
}

async function workbookOf(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Excel')])
  return readFileSync(await download.path())
}

test('a total is spread downward as one undo step, and variance and share follow', async () => {
  const page = await openDemo('budget')
  await texts(page, ['Marketing', 'Travel'], VARIANCE).toEqual(['€4,180', '-€2,040'])
  await expectAccessible(page)
  await enter(page, 'Marketing', JAN_PLAN, '10000')
  await texts(page, ['Advertising', 'Events', 'Content'], JAN_PLAN).toEqual(['€6,667', '€833', '€2,500'])
  await texts(page, ['Marketing'], VARIANCE).toEqual(['€2,180'])
  await texts(page, ['Events'], SHARE).toEqual(['24.6%'])
  await press(page, 'Undo')
  await texts(page, ['Marketing', 'Events'], JAN_PLAN).toEqual(['€12,000', '€1,000'])
})

test('a typed formula follows the cell that was clicked, and is kept in the browser', async () => {
  const page = await openDemo('budget')
  await cellOf(page, 'Events', JAN_PLAN).click()
  await page.keyboard.type('=')
  await page.getByText('pick a cell').waitFor()
  await cellOf(page, 'Advertising', JAN_PLAN).click()
  await page.keyboard.type('/4\n')
  await texts(page, ['Events'], JAN_PLAN).toEqual(['€2,000'])
  await enter(page, 'Advertising', JAN_PLAN, '10000')
  await expectKept(page, (tab) => texts(tab, ['Events'], JAN_PLAN).toEqual(['€2,500']))
})

test('the tax of a duplicated department follows its own salaries, and fails without them', async () => {
  const page = await openDemo('budget', { viewport: { width: 1280, height: 1000 } })
  const taxes = () =>
    expect.poll(() =>
      page
        .locator(`[role=row]:has-text("Sales payroll tax") [aria-colindex="${JAN_ACTUAL}"] .rowan-text`)
        .allTextContents(),
    )
  await cellOf(page, 'Sales', 1).click()
  await press(page, 'Duplicate')
  await enter(page, 'Sales salaries', JAN_ACTUAL, '1000')
  await taxes().toEqual(['€200', '€4,800'])
  await cellOf(page, 'Sales salaries', 1).click()
  await press(page, 'Remove rows')
  await taxes().toEqual(['#REF!', '€4,800'])
  await expectAccessible(page)
})

test.skipIf(!soffice)(
  'the workbook still calculates when a salary is changed in it',
  async () => {
    const page = await openDemo('budget')
    await texts(page, ['Engineering'], PLAN).toEqual(['€373,800'])
    const workbook = await workbookOf(page)
    const before = cellsOf(workbook)
    const rowOf = (name) => [...before].find(([, { value }]) => value === name)?.[0].slice(1)
    const salary = new RegExp(`(<c r="G${rowOf('Sales salaries')}"[^>]*><v>)24000`)
    const after = cellsOf(
      recalculate(soffice, [withSheet(workbook, (xml) => xml.replace(salary, (_, start) => `${start}25000`))])[0],
    )
    const change = (address) => after.get(address).value - before.get(address).value
    // The tax, the department's January, and its variance over the half year.
    expect([`G${rowOf('Sales payroll tax')}`, `G${rowOf('Sales')}`, `D${rowOf('Sales')}`].map(change)).toEqual([
      200, 1200, -1200,
    ])
  },
  120_000,
)
