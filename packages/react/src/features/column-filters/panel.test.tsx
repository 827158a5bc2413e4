import { fireEvent, screen, waitFor } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { focused, shown } from '../../core/testing/grid.fixture.tsx'
import { button, chips, filterButton, header, lines, mountSales, open, SALES_COLUMNS, user } from './panel.fixture.tsx'

const option = (name: RegExp) => screen.getByRole('option', { name })
const condition = () => user.click(screen.getByRole('radio', { name: 'Condition' }))

// This test is the first, so that the panel's code is still to be fetched.
test('keys that are pressed while the panel loads all reach it, in order', async () => {
  const { told } = mountSales()
  await user.click(header('City'))
  fireEvent.keyDown(header('City'), { key: 'Enter', ctrlKey: true })
  for (const key of ['l', 'x', 'Backspace', 'ArrowDown', ' ', 'Enter']) fireEvent.keyDown(header('City'), { key })
  expect(screen.queryByRole('dialog')).toBeNull()
  await waitFor(() => expect(told).toEqual([[{ column: 'city', in: ['Lyon', 'Oslo', null] }]]), { timeout: 5000 })
  expect(focused()).toBe('City')
})

test('the list counts values under the other filters, and an unticked value is left out', async () => {
  const { told } = mountSales({ defaultColumnFilters: [{ column: 'amount', min: 1 }] })
  await open('City')
  expect(lines()).toBe('+Łódź 1, +Lyon 2, +(Blank) 1')
  await user.click(option(/Lyon/))
  expect(screen.getByRole<HTMLInputElement>('checkbox', { name: 'Select all' }).indeterminate).toBe(true)
  expect(told).toEqual([])
  await user.click(button('Apply'))
  expect(told).toEqual([
    [
      { column: 'amount', min: 1 },
      { column: 'city', notIn: ['Lyon'] },
    ],
  ])
  expect(shown()).toBe('a e')
  expect(header('City').getAttribute('aria-description')).toBe('Filtered')
  expect(header('City').getAttribute('aria-sort')).toBeNull()
  await open('City')
  expect(lines()).toBe('+Łódź 1, Lyon 2, +(Blank) 1')
  await user.click(screen.getByRole('checkbox', { name: 'Select all' }))
  await user.click(button('Apply'))
  expect(told.at(-1)).toEqual([{ column: 'amount', min: 1 }])
})

test('the list follows the text filter, and Escape changes nothing', async () => {
  const { told } = mountSales({ filter: 'lyon' })
  await open('Paid')
  expect(lines()).toBe('+No 1, +Yes 1')
  await user.keyboard('{ArrowDown}{Control>}a{/Control}')
  expect(lines()).toBe('No 1, Yes 1')
  await user.keyboard('{Escape}')
  expect([told, screen.queryByRole('dialog'), focused()]).toEqual([[], null, 'Paid'])
})

test('a search and Enter keep the matches; another search can add to them', async () => {
  const { told } = mountSales()
  await open('City')
  await user.keyboard('lodz{Enter}')
  expect(shown()).toBe('a')
  await open('City')
  await user.keyboard('osl')
  await user.click(screen.getByRole('checkbox', { name: 'Add to the current filter' }))
  await user.click(button('Apply'))
  expect(told.at(-1)).toEqual([{ column: 'city', in: ['Łódź', 'Oslo'] }])
  await open('City')
  await user.keyboard('nowhere{Enter}')
  expect(screen.getByRole('alert').textContent).toBe('No values match')
  expect(told).toHaveLength(2)
})

test('dates are a tree of years, months and days, worked by keys', async () => {
  const { told } = mountSales()
  await open('Day')
  expect(lines()).toBe('+2024 3, +2025 1, +(Blank) 1')
  await user.keyboard('{ArrowDown}{ArrowRight}{ArrowRight}{ArrowRight}{ArrowDown} ')
  expect(lines()).toMatch(/^~2024 3, ~March 2, (4 Mon|Mon 4) 1, \+(9 Sat|Sat 9) 1, \+November 1, \+2025 1/)
  await user.keyboard('{ArrowLeft}{ArrowLeft}{ArrowDown} {Enter}')
  expect(told).toEqual([[{ column: 'day', notIn: ['2024-03-04', '2024-11-30'] }]])
  expect(await chips()).toEqual(['Day: not Mar 4, 2024, Nov 30, 2024'])
})

test('a relative period counts from today', async () => {
  vi.setSystemTime(new Date(2025, 5, 1))
  mountSales()
  await open('Day')
  await condition()
  await user.selectOptions(screen.getByLabelText('Period'), 'Last year')
  await user.click(button('Apply'))
  vi.useRealTimers()
  expect([shown(), await chips()]).toEqual(['a b c', ['Day: Last year']])
})

test('numbers and dates are typed in the locale, and what cannot be read is refused', async () => {
  const { told } = mountSales({ locale: 'de-DE' })
  await open('Amount')
  await user.keyboard('viel{Enter}')
  expect(screen.getByRole('alert').textContent).toBe('Enter a number.')
  await user.clear(screen.getByLabelText('From'))
  await user.keyboard('80,5{Tab}1{Enter}')
  expect(screen.getByRole('alert').textContent).toBe('The range ends before it starts.')
  await user.keyboard('.300{Enter}')
  await open('Day')
  await condition()
  await user.type(screen.getByLabelText('Up to'), '4.3.2024{Enter}')
  expect(told.at(-1)).toEqual([
    { column: 'amount', min: 80.5, max: 1300 },
    { column: 'day', max: '2024-03-04' },
  ])
  expect(shown()).toBe('a')
  await open('Day')
  expect(screen.getByLabelText<HTMLInputElement>('Up to').value).toBe('04.03.2024')
})

test('a percentage is typed as it shows', async () => {
  const { told } = mountSales({ columns: [{ field: 'city' }, { field: 'amount', format: { style: 'percent' } }] })
  await open('Amount')
  await user.keyboard('7{Enter}')
  expect(told).toEqual([[{ column: 'amount', min: 0.07 }]])
})

test('text tests and blanks', async () => {
  mountSales()
  await open('City')
  await condition()
  await user.type(screen.getByLabelText('Ends with'), 'ON{Enter}')
  expect(shown()).toBe('b c')
  await user.click(button('Remove the filter of City'))
  for (const [choice, rows] of [
    ['Is blank', 'd'],
    ['Is not blank', 'a b c e'],
  ]) {
    await open('Amount')
    await condition()
    await user.selectOptions(screen.getByLabelText('Blanks'), choice)
    await user.click(button('Apply'))
    expect(shown()).toBe(rows)
  }
})

test('conditions that came by props are shown, and kept', async () => {
  const given = [
    { column: 'amount', min: 5, contains: '0' },
    { column: 'gone', min: 1 },
    { column: 'amount', below: 2000, notIn: [7] },
    { column: 'amount', min: 6 },
  ]
  const { told } = mountSales({ defaultColumnFilters: given })
  await open('Amount')
  expect(screen.getByRole('heading').textContent).toBe('Amount not 7, ≥ 5, < 2000, Contains “0”, ≥ 6')
  expect(screen.getAllByRole<HTMLInputElement>('textbox').map(({ value }) => value)).toEqual(['5', '', '2000', '0'])
  await user.click(screen.getByRole('radio', { name: 'Values' }))
  await user.click(await screen.findByRole('option', { name: /^80/ }))
  expect(lines()).toMatch(/, 7 0$/)
  await user.click(button('Apply'))
  expect(told).toEqual([[{ column: 'amount', min: 5, contains: '0', below: 2000, notIn: [7, 80] }, given[3], given[1]]])
})

test('one control clears all filters, also from the empty state, and the focus comes back', async () => {
  const { told } = mountSales({
    defaultColumnFilters: [
      { column: 'city', in: ['Oslo'] },
      { column: 'paid', in: [false] },
    ],
  })
  expect(await chips()).toEqual(['City: Oslo', 'Paid: No'])
  expect(screen.getByRole('status').textContent).toBe('No rows match Clear 2 filters')
  screen.getAllByRole('button', { name: 'Clear 2 filters' })[1].focus()
  await user.keyboard('{Enter}')
  expect([told, shown(), focused()]).toEqual([[[]], 'a b c d e', 'a'])
  expect(screen.queryByRole('button')).toBeNull()
})

test('a chip and the header’s menu open the panel, and the menu clears', async () => {
  mountSales({ defaultColumnFilters: [{ column: 'city', in: ['Lyon'] }] })
  await chips()
  await user.click(button('City Lyon'))
  await user.keyboard('{Escape}')
  expect(document.activeElement).toBe(button('City Lyon'))
  await user.click(header('City'))
  await user.keyboard('{Alt>}{ArrowDown}{/Alt}')
  await user.click(screen.getByRole('menuitem', { name: 'Filter…' }))
  expect(document.activeElement).toBe(await screen.findByRole('searchbox'))
  await user.keyboard('{Escape}{Alt>}{ArrowDown}{/Alt}')
  await user.click(screen.getByRole('menuitem', { name: 'Clear filter' }))
  expect(shown().split(' ')).toHaveLength(5)
})

test('a controlled prop may decline, a column may opt out, and labels are replaced', async () => {
  const columns = SALES_COLUMNS.map((column) => ({ ...column, filterable: column.field !== 'paid' }))
  const { told } = mountSales({ columns, columnFilters: [], labels: { filterPanel: { apply: 'OK' } } })
  expect(filterButton('Paid')).toBeNull()
  await open('City')
  await user.click(option(/Oslo/))
  await user.click(button('OK'))
  expect([told.length, shown()]).toEqual([1, 'a b c d e'])
})

test('without filterable there is no control, although the filters hold', () => {
  mountSales({ filterable: false, columnFilters: [{ column: 'city', in: [] }] })
  expect([filterButton('City'), screen.queryByRole('button'), shown()]).toEqual([null, null, ''])
})

test.each([
  ['item', { contains: 'item' }],
  // Only the search ignores the accent, so no text test stands for it.
  ['ítem', { notIn: ['other 0', 'other 1000', 'other 2000'] }],
])('a search for "%s" that matches most of 3,000 values gives a short filter', async (search, tests) => {
  const data = Array.from({ length: 3000 }, (_, at) => ({
    id: `r${at}`,
    city: `${at % 1000 ? 'item' : 'other'} ${at}`,
    amount: at,
  }))
  const other = { column: 'amount', min: 1 }
  const { told } = mountSales({ data: data as never, defaultColumnFilters: [other] })
  await open('City')
  expect(screen.getAllByRole('option').length).toBeLessThan(30)
  await user.keyboard(`${search}{Enter}`)
  await waitFor(() => expect(told).toEqual([[other, { column: 'city', ...tests }]]))
})
