import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'
import { cellOf, shownRows } from '#testing/grid'
import { answer, expectKept } from '../../shell/keep/keep.fixture.ts'

const [QUANTITY, PRICE, COST] = [3, 4, 5]
const total = (page) => expect.poll(() => cellOf(page, 'Touring bicycle', COST).textContent())
const refetch = (page) => page.getByRole('button', { name: 'Refetch' }).click()
const inStep = (page) => page.getByText('In step with the server').waitFor()

async function enter(page, part, column, text) {
  await cellOf(page, part, column).click()
  await page.keyboard.type(text)
  await page.keyboard.press('Enter')
}

/** The server's delays pass only when the test says so. */
async function openWithServer(mood) {
  const page = await openDemo('bill-of-materials', { prepare: (opened) => opened.clock.install() })
  await page.getByRole('radio', { name: mood }).check()
  await page.clock.pauseAt(Date.now() + 3_600_000)
  return page
}

test('costs roll up, and a refused value keeps its editor', async () => {
  const page = await openDemo('bill-of-materials')
  await total(page).toBe('€1,412.50')
  await expectAccessible(page)
  await enter(page, 'Fork', QUANTITY, '3')
  await total(page).toBe('€1,682.50')

  await enter(page, 'Fork', QUANTITY, '0')
  await page.locator('[aria-invalid=true]').waitFor()
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await inStep(page)
  await refetch(page)
  await total(page).toBe('€1,682.50')
})

test('a priced part that is given a part of its own still counts', async () => {
  const page = await openDemo('bill-of-materials')
  await cellOf(page, 'Fork', 1).click()
  await page.getByRole('button', { name: 'Indent' }).click()
  await expect.poll(() => cellOf(page, 'Steel frame, 56 cm', COST).textContent()).toBe('€555.00')
  await total(page).toBe('€1,412.50')
  await enter(page, 'Steel frame, 56 cm', PRICE, '400')
  await total(page).toBe('€1,392.50')
})

test('an edit that a slow server has yet to take is marked, and outlives a refetch', async () => {
  const page = await openWithServer('Slow')
  await enter(page, 'Fork', PRICE, '35')
  await refetch(page)
  await total(page).toBe('€1,312.50')
  expect(await cellOf(page, 'Fork', PRICE).getAttribute('aria-busy')).toBe('true')

  await page.clock.runFor(3000)
  await inStep(page)
  await expect.poll(() => cellOf(page, 'Fork', PRICE).getAttribute('aria-busy')).toBe(null)
  await total(page).toBe('€1,312.50')
})

test('a refusing server takes the edit back, and says why', async () => {
  const page = await openWithServer('Refusing')
  await enter(page, 'Fork', PRICE, '35')
  await total(page).toBe('€1,312.50')
  await page.clock.runFor(1000)
  await page.getByText('The server refused this change.').first().waitFor()
  await total(page).toBe('€1,412.50')
})

test('changes of structure, and their undoing, reach the server', async () => {
  const page = await openDemo('bill-of-materials', { viewport: { width: 1280, height: 1200 } })
  const start = await shownRows(page)
  const steps = [
    ['Front wheel', 'Duplicate'],
    ['Drivetrain', 'Remove rows'],
    ['Brakes', 'Indent'],
  ]
  for (const [part, command] of steps) {
    await cellOf(page, part, 1).click()
    await page.getByRole('button', { name: command }).click()
    await inStep(page)
  }
  await refetch(page)
  await total(page).toBe('€1,355.60')
  expect(await shownRows(page)).toContain('    Brakes')

  for (const _ of steps) await page.getByRole('button', { name: 'Undo' }).click()
  await inStep(page)
  await refetch(page)
  await total(page).toBe('€1,412.50')
  expect(await shownRows(page)).toEqual(start)
})

test('what the server has taken is kept, and leaving before it has asks first', async () => {
  const page = await openWithServer('Slow')
  await enter(page, 'Fork', PRICE, '35')
  const asked = answer(page, 'dismiss')
  await page.getByRole('link', { name: 'Simple Tree' }).click()
  await expect.poll(() => asked).toEqual([expect.stringContaining('has not taken all your changes')])
  await expect.poll(() => page.url()).toMatch(/bill-of-materials$/)
  await page.clock.runFor(3000)
  await page.clock.resume()
  await inStep(page)
  await expectKept(page, (tab) => total(tab).toBe('€1,312.50'))
})
