import { screen, within } from '@testing-library/react'
import { SourceError, tableSource } from 'rowan-grid/pivot'
import { readTable } from 'rowan-grid/table'
import { expect, test, vi } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import {
  AVERAGE,
  button,
  cell,
  downloads,
  expectRows,
  FACTS,
  header,
  lazySource,
  mount,
  notices,
  pick,
  rows,
  SUM,
  simulate,
  toggle,
} from './pivot.fixture.tsx'

// A worker is slow to start under the development server.
vi.setConfig({ testTimeout: 90_000 })

const CSV = `Land,City,Day,Amount
ES,Alba,05/11/2023,10
ES,Bera,05/01/2024,20
PL,Łódź,06/04/2024,300
PL,Opole,07/04/2024,4000
`

async function addField(name, zone) {
  await user.click(
    within(document.querySelector('.rowan-pivot-fields')).getByRole('button', { name: new RegExp(`^${name}`) }),
  )
  await pick(`Add to ${zone}`)
}

async function exportCsv() {
  await user.click(button('Export'))
  await pick('CSV')
}

test('an analyst corrects a file, lays it out, filters, tries a change, drills, exports and comes back', async () => {
  const data = new File([CSV], 'sales.csv')
  const grid = await mount({ data, defaultSpec: { rows: ['Land'], values: [SUM] } })
  await user.click(button('1 note'))
  await user.click(button(/Day first/))
  for (const [name, zone] of [
    ['City', 'Rows'],
    ['Day', 'Columns'],
    ['Day', 'Columns'],
  ])
    await addField(name, zone)
  await expectRows('Grand Total 4,330 10 10 4,320 20 4,300 | ES 30 10 10 20 20 - | PL 4,300 - - 4,300 - 4,300')

  await addField('City', 'Filters')
  await screen.findByRole('option', { name: /Opole/ })
  await user.keyboard('lodz')
  await expect.poll(() => screen.getAllByRole('option', { name: /Łódź|Opole/ }).length).toBe(1)
  await user.click(button('Not these'))
  await user.click(button('Apply'))
  await expect.poll(rows).toMatch(/^Grand Total 4,030/)

  await user.click(button('Levels'))
  await pick('Columns down to Day (year)')
  await toggle('ES')
  await user.click(header('Grand Total'))
  await user.click(header('Grand Total'))
  await simulate(cell('ES'), 10)
  const final = 'Grand Total 4,033 11 4,022 | PL 4,000 - 4,000 | ES 33 11 22 | Bera 22 - 22 | Alba 11 11 -'
  await expectRows(final)

  await user.dblClick(cell('PL'))
  await within(await screen.findByRole('dialog')).findByText('2024-04-07')
  await user.keyboard('{Escape}')
  await user.click(button('Chart'))
  await screen.findByRole('img', { name: /PL.*4,000/ }, { timeout: 10_000 })
  const files = downloads()
  await exportCsv()
  await expect.poll(() => files.length, { timeout: 10_000 }).toBe(1)
  expect(await files[0].text()).toMatch(/PL,4000,,4000\s+.*ES,33,11,22\s+.*Bera,22/)

  grid.unmount()
  await mount({ data, defaultState: grid.saved() })
  await expectRows(final)
  await user.click(button(/notes?$/))
  await user.click(button('Undo my corrections'))
  await expect.poll(() => screen.queryByRole('button', { name: '1 note' }), { timeout: 10_000 }).not.toBeNull()
})

test('"Change from previous" can continue from one year into the next', async () => {
  const columns = [
    { field: 'Day', by: 'year' },
    { field: 'Day', by: 'quarter' },
  ]
  await mount({
    defaultSpec: {
      columns,
      values: [{ ...SUM, showAs: 'change' }],
      subtotals: { columns: false },
      totals: { columns: false },
    },
  })
  await expectRows('Grand Total - - 280')
  await user.click(button('S'))
  await pick('Show as', 'Continue across groups')
  await expectRows('Grand Total - 10 280')
})

test('only the cells of one measure that adds up have a Sum', async () => {
  await mount({ defaultSpec: { rows: ['Land'], values: [SUM, AVERAGE] } })
  const figures = async (from, to) => {
    await user.click(cell('ES', from))
    await user.click(cell('PL', to), { modifiers: ['Shift'] })
    return document.querySelector('.rowan-pivot-figures').textContent.replace(/\s+/g, ' ').trim()
  }
  expect([await figures(2, 2), await figures(2, 3), await figures(3, 3)]).toEqual([
    'Sum 330 Average 165 Count 2',
    'Count 4',
    'Average 157.50 Count 2',
  ])
})

test('a what-if on part of an average is refused with the reason', async () => {
  await mount({ defaultSpec: { rows: ['Land'], values: [AVERAGE] } })
  await simulate(cell('ES'), 50)
  expect(screen.getByRole('alert').textContent).toContain('The totals of "A" come from the facts')
  await user.keyboard('{Escape}')
  expect(button('Undo').ariaDisabled).toBe('true')
  await simulate(cell('Grand Total'), 50)
  await expectRows('Grand Total 165 | ES 22.50 | PL 450')
})

test.for(['13px "DejaVu Sans"', '18px "DejaVu Sans Mono", monospace'])('no number is cut in %s', async (font) => {
  const data = Array.from({ length: 300 }, (_, n) => ({ Name: n, Year: 2000 + (n % 9), Amount: n < 299 ? 1 : -4.1e13 }))
  const spec = { rows: ['Name'], columns: ['Year'], values: [{ ...SUM, format: { currency: 'USD' } }] }
  await mount({ data, defaultSpec: spec, style: { height: 600, '--rowan-font': font } })
  const cut = (within) =>
    [...document.querySelectorAll(`${within} [role=gridcell] .rowan-text`)].filter(
      (text) => text.scrollWidth > text.clientWidth,
    )
  expect([cell('Grand Total').querySelector('.rowan-text').textContent, cut('.rowan-pivot')]).toEqual([
    '-$40,999,999,999,701',
    [],
  ])
  await user.dblClick(cell('Grand Total'))
  await screen.findByText('300 facts')
  await user.keyboard('{Control>}{End}{/Control}')
  await screen.findByText('-41,000,000,000,000')
  expect(cut('dialog')).toEqual([])
})

const MANY = Array.from({ length: 300 }, (_, n) => ({ Land: `L${n % 30}`, City: n % 30, Shop: n, Amount: 1 }))
const DEEP = { rows: ['Land', 'City', 'Shop'], values: [SUM] }

test('an export loads the open rows that are not on screen, with progress', async () => {
  const { promise: held, resolve: release } = Promise.withResolvers()
  await mount({
    source: lazySource(MANY, ([land]) => land === 'L29' && held),
    defaultSpec: DEEP,
    defaultExpanded: 'all',
  })
  const files = downloads()
  await exportCsv()
  await expect
    .poll(() => screen.queryByRole('progressbar', { name: 'Exporting…' })?.value, { timeout: 15_000 })
    .toBeGreaterThan(0.5)
  expect(files).toEqual([])
  release()
  await expect.poll(() => files.length, { timeout: 15_000 }).toBe(1)
  expect((await readTable(files[0], { lastRow: 9999 })).rowCount).toBe(1 + 30 + 30 + 300)
})

test('an export that cannot have all its rows, or is cancelled, saves nothing', async () => {
  let answer = () => Promise.reject(new Error('down'))
  await mount({
    source: lazySource(MANY, ([land]) => land === 'L29' && answer()),
    defaultSpec: { ...DEEP, rows: ['Land', 'Shop'] },
    defaultExpanded: 2,
  })
  const files = downloads()
  await exportCsv()
  await expect.poll(notices, { timeout: 15_000 }).toBe('Could not export: L29: The server cannot be reached.')
  answer = () => new Promise(() => {})
  await exportCsv()
  await user.click(await screen.findByRole('button', { name: 'Cancel' }, { timeout: 5000 }))
  await screen.findByRole('button', { name: 'Export' })
  expect(files).toEqual([])
})

test('a what-if loads the rows under it, also when it is opened again', async () => {
  const source = lazySource(FACTS)
  const grid = await mount({ source, defaultSpec: { rows: ['Land', 'City'], values: [SUM] } })
  await simulate(cell('ES'), 10)
  await expectRows('Grand Total 333 | ES 33 | PL 300')
  await toggle('ES')
  await simulate(cell('Bera'), 100)
  await toggle('ES')
  grid.unmount()
  await mount({ source, defaultState: grid.saved() })
  await expectRows('Grand Total 355 | ES 55 | PL 300')
  await toggle('ES')
  await expectRows('Grand Total 355 | ES 55 | Alba 11 | Bera 44 | PL 300')
})

test('Levels opens rows that had not loaded', async () => {
  await mount({ source: lazySource(FACTS), defaultSpec: { rows: ['Land', 'City', 'Amount', 'Day'] } })
  await user.click(button('Levels'))
  await pick('Rows down to Amount')
  await expectRows('Grand Total 3 | ES 2 | Alba 1 | 10 1 | Bera 1 | 20 1 | PL 1 | Łódź 1 | 300 1')
})

test('a layout that is too large offers no Retry', async () => {
  const memory = tableSource(FACTS)
  const pivot = (spec) =>
    spec.columns.length ? Promise.reject(new SourceError('tooLarge', 'Too much.')) : memory.pivot(spec)
  await mount({ source: { ...memory, pivot }, defaultSpec: { rows: ['Land'] } })
  await user.click(button('Transpose'))
  await expect.poll(notices).toContain('Too much.')
  expect(screen.queryByRole('button', { name: 'Retry' })).toBeNull()
})
