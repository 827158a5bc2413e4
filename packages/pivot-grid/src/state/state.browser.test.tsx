import { render, screen } from '@testing-library/react'
import { useState } from 'react'
import { PivotGrid } from 'rowan-grid/pivot-grid'
import { expect, test, vi } from 'vitest'
import { commands, userEvent as user } from 'vitest/browser'
import writeXlsx from 'write-excel-file/universal'
import {
  AVERAGE,
  button,
  cell,
  expectRows,
  FACTS,
  header,
  mount,
  notices,
  pick,
  redo,
  rows,
  SUM,
  simulate,
  toggle,
  undo,
} from '../grid/pivot.fixture.tsx'

vi.setConfig({ testTimeout: 90_000 })

const BY_CITY = { rows: ['Land', 'City'], values: [SUM] }
const PLAIN = 'Grand Total 330 | ES 30 | PL 300'

test('a sort, an open row, a what-if and a layout are undone one at a time, and redone', async () => {
  await mount({ defaultSpec: BY_CITY })
  const screens = [PLAIN]
  const step = async (action, shown) => {
    await action()
    await expectRows(shown)
    screens.push(shown)
  }
  await step(async () => {
    await user.click(button('S'))
    await pick('Number format…')
    await user.keyboard('1{Enter}')
  }, 'Grand Total 330.0 | ES 30.0 | PL 300.0')
  await step(() => toggle('ES'), 'Grand Total 330.0 | ES 30.0 | Alba 10.0 | Bera 20.0 | PL 300.0')
  await step(() => simulate(cell('Alba'), 5000), 'Grand Total 830.0 | ES 530.0 | Alba 510.0 | Bera 20.0 | PL 300.0')
  await step(() => user.click(header('S')), 'Grand Total 830.0 | PL 300.0 | ES 530.0 | Bera 20.0 | Alba 510.0')
  await step(() => user.click(button('Restore')), 'Grand Total 330.0 | ES 30.0 | Alba 10.0 | Bera 20.0 | PL 300.0')
  await user.click(button('Fields'))
  for (const shown of screens.toReversed().slice(1)) {
    await undo()
    await expectRows(shown)
  }
  expect([button('Undo').ariaDisabled, button('Fields').ariaPressed]).toEqual(['true', 'false'])
  for (const shown of screens.slice(1)) {
    await redo()
    await expectRows(shown)
  }
})

test('the sort and a what-if stay with their measure through Show as, and when another measure goes', async () => {
  const sort = [{ column: '[{"measure":"Sum of Amount"}]', descending: true }]
  await mount({ defaultSpec: { rows: ['Land'], values: [SUM, { ...SUM, title: 'T' }] }, defaultSort: sort })
  await simulate(cell('ES'), 400)
  await user.click(button('S'))
  await pick('Show as', '% of grand total')
  await expectRows('Grand Total 100.00% 450 | PL 66.67% 300 | ES 33.33% 150')
  await user.click(button('Remove T'))
  await expectRows('Grand Total 100.00% | PL 66.67% | ES 33.33%')
})

test('a layout with other cells drops the what-ifs and says so, and undo brings both back', async () => {
  await mount({ defaultSpec: BY_CITY, editable: true, defaultExpanded: 2 })
  await user.click(cell('Alba'))
  await user.keyboard('15{Enter}')
  const typed = 'Grand Total 335 | ES 35 | Alba 15 | Bera 20 | PL 300 | Łódź 300'
  await expectRows(typed)
  await user.click(button('Remove City'))
  await expectRows(PLAIN)
  await expect.poll(notices).toContain('the originals are back')
  await user.click(button('Undo'))
  await expectRows(typed)
  await expect.poll(notices).toBe('')
  await user.click(cell('Bera'))
  await undo()
  await expectRows('Grand Total 330 | ES 30 | Alba 10 | Bera 20 | PL 300 | Łódź 300')
})

test.for([0, 30])('a layout that a parent picks is one step, with a store that lags %i ms', async (lag) => {
  const picked = { spec: { rows: ['City'], values: [SUM] }, sort: [{ column: '[]', descending: true }] }
  function App() {
    const [state, setState] = useState({ spec: BY_CITY })
    const store = (next) => (lag ? setTimeout(() => setState(structuredClone(next)), lag) : setState(next))
    return (
      <>
        <button type="button" onClick={() => store(picked)}>
          Pick
        </button>
        <PivotGrid data={FACTS} state={state} onStateChange={store} style={{ height: 500 }} />
      </>
    )
  }
  render(<App />)
  await expectRows(PLAIN)
  await toggle('PL')
  await expectRows(`${PLAIN} | Łódź 300`)
  await user.click(button('Pick'))
  const cities = 'Grand Total 330 | Łódź 300 | Bera 20 | Alba 10'
  await expectRows(cities)
  for (const [name, shown] of [
    ['Undo', `${PLAIN} | Łódź 300`],
    ['Undo', PLAIN],
    ['Redo', `${PLAIN} | Łódź 300`],
    ['Redo', cities],
  ]) {
    await user.click(button(name))
    await expectRows(shown)
  }
})

test('the props of single parts share the history, and hear only of their own', async () => {
  const [onSpecChange, onSortChange] = [vi.fn(), vi.fn()]
  const grid = await mount({ spec: BY_CITY, onSpecChange, onSortChange })
  await simulate(cell('ES'), 100)
  await user.click(header('S'))
  expect([onSortChange.mock.calls.length, onSpecChange.mock.calls]).toEqual([1, []])
  grid.rerender({ spec: { rows: ['Land'], values: [SUM] } })
  await expectRows(PLAIN)
  await user.click(button('Undo'))
  expect(onSpecChange.mock.lastCall[0]).toMatchObject({ version: 1, rows: [{ field: 'Land' }, { field: 'City' }] })
  grid.rerender({ spec: onSpecChange.mock.lastCall[0] })
  await expectRows('Grand Total 360 | ES 60 | PL 300')
})

test('dragging a column wider is one step', async () => {
  await mount({ defaultSpec: BY_CITY })
  const { right, top, width } = header('S').getBoundingClientRect()
  await commands.mouse('move', right - 2, top + 10)
  await commands.mouse('down')
  for (const by of [20, 40, 60]) await commands.mouse('move', right + by, top + 10)
  await commands.mouse('up')
  expect(header('S').offsetWidth).toBeGreaterThan(width + 50)
  await user.click(button('Undo'))
  expect([header('S').offsetWidth, button('Undo').ariaDisabled]).toEqual([width, 'true'])
})

async function workbook() {
  const sheet = (name, ...data) => ({ sheet: name, data })
  const sheets = [
    sheet('Sales', ['Land', 'Amount'], ['ES', 1], ['PL', 2]),
    sheet('Later', ['Land', 'Amount'], ['ES', 3], ['PL', 4]),
    sheet('Staff', ['Team', 'Cost'], ['Red', 50], ['Blue', 60]),
  ]
  return new File([await writeXlsx(sheets).toBlob()], 'book.xlsx')
}

test('a sheet with other columns gets a fresh layout in the same step, and the sheet is saved', async () => {
  const data = await workbook()
  const grid = await mount({ data, defaultSpec: { rows: ['Land'], values: [AVERAGE] } })
  await user.selectOptions(screen.getByLabelText('Sheet'), 'Later')
  const later = 'Grand Total 3.50 | ES 3.00 | PL 4.00'
  await expectRows(later)
  await user.selectOptions(screen.getByLabelText('Sheet'), 'Staff')
  await expectRows('Grand Total 110 | Blue 60 | Red 50')
  expect(notices()).toBe('')
  await user.click(button('Undo'))
  await expectRows(later)
  grid.unmount()
  const again = await mount({ data, defaultState: grid.saved() })
  await expectRows(later)
  again.rerender({ data: await workbook() })
  await expectRows('Grand Total 1.50 | ES 1.00 | PL 2.00')
})

test('a layout of version 1 opens', async () => {
  const stored =
    '{"spec":{"rows":["Land","City"]},"display":{"version":1,"panel":false},"expanded":["[]","[\\"PL\\"]"]}'
  await mount({ defaultState: JSON.parse(stored) })
  expect([rows(), notices(), button('Fields').ariaPressed]).toEqual([
    'Grand Total 3 | ES 2 | PL 1 | Łódź 1',
    '',
    'false',
  ])
})

test.for([
  [{ version: 3 }, 'not 3'],
  [
    { spec: BY_CITY, view: { version: 1, widths: 5 }, sort: 'up' },
    'Its "sort" cannot be read. Its "view" cannot be read.',
  ],
  [{ spec: BY_CITY, whatIfs: [{ run: 'simulate', values: [10], rows: ['["FR"]'] }] }, 'There is no row ["FR"].'],
  [{ spec: BY_CITY, whatIfs: [{ run: 'gone', values: [], rows: [] }] }, 'There is no function "gone".'],
])('what a state cannot give is left out with a notice: %j', async ([defaultState, reason]) => {
  await mount({ defaultState })
  await expect.poll(notices).toContain(reason)
  expect(rows()).toMatch(/^Grand Total 330/)
})
