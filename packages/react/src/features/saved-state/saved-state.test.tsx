import { cleanup, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { shown } from '../../core/testing/grid.fixture.tsx'
import { lines, mountOrders, ORDER_COLUMNS, ORDERS } from '../../core/testing/orders.fixture.tsx'

const user = userEvent.setup()
const header = (name) => screen.getByRole('columnheader', { name })
const headers = () => screen.getAllByRole('columnheader').map(({ textContent }) => textContent)

// As version 1 wrote it. Later releases must open it.
const STORED = `{
  "version": 1,
  "view": { "version": 1, "hidden": ["date"], "widths": { "country": 90 } },
  "sort": [{ "column": "amount", "descending": true }],
  "columnFilters": [{ "column": "amount", "min": 10 }],
  "groupBy": ["country"]
}`

test('a stored state restores the columns, the sort, the filters and the groups', () => {
  mountOrders({ defaultState: JSON.parse(STORED), defaultSort: [{ column: 'id' }] })
  expect([headers(), lines()]).toEqual([
    ['ID', 'Country', 'Amount'],
    ['FR 1=100', 'UK 2=40', 'DE 1=20'],
  ])
})

test('each change reports the whole state, which opens as the same screen', async () => {
  const [onStateChange, onSortChange] = [vi.fn(), vi.fn()]
  mountOrders({ onStateChange, onSortChange, groupable: true, defaultColumnFilters: [{ column: 'amount', min: 10 }] })
  expect(onStateChange).not.toHaveBeenCalled()
  await user.click(header('Amount'))
  await user.keyboard('{Shift>}{ArrowRight}{/Shift}{ArrowLeft}{ArrowLeft}{Alt>}{Shift>}G{/Shift}{/Alt}')
  const [before, saved] = [lines(), JSON.stringify(onStateChange.mock.lastCall[0])]
  expect([before, onSortChange.mock.calls]).toEqual([['DE 1=20', 'UK 2=40', 'FR 1=100'], [[[{ column: 'amount' }]]]])
  expect(JSON.parse(saved).view.widths).toEqual({ amount: 128 })
  cleanup()
  mountOrders({ defaultState: JSON.parse(saved) })
  expect(lines()).toEqual(before)
})

test('a controlled state decides, and a part of its own comes first', async () => {
  const grid = mountOrders({ state: { version: 1 } })
  await user.click(header('Amount'))
  expect(shown()).toBe('a b c d e')
  grid.set({ state: JSON.parse(STORED), groupBy: [] })
  expect(shown()).toBe('d c b a')
})

test('a column that has gone is dropped with one notice', async () => {
  const onStateChange = vi.fn()
  mountOrders({
    defaultState: JSON.parse(STORED),
    onStateChange,
    columns: ORDER_COLUMNS.filter(({ field }) => field !== 'country'),
  })
  expect([screen.getByRole('alert').textContent, shown()]).toEqual([
    expect.stringMatching(/no longer exist: country\./),
    'd c b a',
  ])
  await user.click(header('Amount'))
  expect(JSON.stringify(onStateChange.mock.lastCall)).not.toContain('country')
})

test('a state waits for columns that come with the data', () => {
  const grid = mountOrders({ defaultState: JSON.parse(STORED), columns: undefined, data: [] })
  grid.set({ data: ORDERS })
  expect([screen.queryByRole('alert'), lines()]).toEqual([null, ['DE 1=', 'FR 1=', 'UK 2=']])
})

test.each([
  [{ version: 2 }, /version 2/],
  [STORED, /parse it first/],
  [{ version: 1, sort: 'amount' }, /"sort" in the saved state/],
  [{ version: 1, view: 'wide' }, /saved view/],
])('a state that cannot be read says why, and the grid goes on', (defaultState, message) => {
  mountOrders({ defaultState })
  expect([screen.getByRole('alert').textContent, shown()]).toEqual([expect.stringMatching(message), 'a b c d e'])
})
