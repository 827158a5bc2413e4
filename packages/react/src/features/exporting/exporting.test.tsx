import { act, screen } from '@testing-library/react'
import { exportModel } from 'rowan-grid/table'
import { afterEach, expect, test, vi } from 'vitest'
import { mount, numbered } from '../../core/testing/grid.fixture.tsx'
import { groupId, mountOrders, ORDERS } from '../../core/testing/orders.fixture.tsx'
import { checkModel } from '../../index.ts'

const csv = async (model) =>
  new TextDecoder()
    .decode(await exportModel(model, { format: 'csv' }))
    .trim()
    .split('\r\n')
const printed = () =>
  [...document.querySelectorAll('.rowan-print tr')].map((line) =>
    [...line.cells].map((each) => each.textContent).join('|'),
  )

afterEach(() => void window.dispatchEvent(new Event('afterprint')))

test('shown() has the order, the filters, the groups and the columns of the screen', async () => {
  const { ref } = mountOrders({
    groupBy: ['country'],
    sort: [{ column: 'amount', descending: true }],
    columnFilters: [{ column: 'amount', min: 10, max: 50 }],
    view: { version: 1, hidden: ['country'], order: ['amount', 'date'] },
  })
  checkModel(ref.current.shown())()
  expect(await csv(ref.current.shown())).toEqual([
    'Level,ID,Amount,Date',
    '1,UK,40,',
    '2,c,30,2025-06-30',
    '2,a,10,2024-03-01',
    '1,DE,20,',
    '2,b,20,2025-01-15',
  ])
})

test('shown() keeps to the root, and to one level of a flat grid', async () => {
  const grid = mount('a(b(c) d) e', { rootId: 'a' })
  expect((await csv(grid.ref.current.shown())).slice(1)).toEqual(['1,b,', '2,c,', '1,d,'])
  grid.set({ flat: true })
  expect((await csv(grid.ref.current.shown())).slice(1)).toEqual(['b,', 'd,'])
})

test('a print has the open rows and the footer as text, and leaves the page afterwards', async () => {
  const print = vi.spyOn(window, 'print').mockImplementation(() => {})
  const data = ORDERS.map((order) => ({ ...order, id: `<b>${order.id}` }))
  const { ref } = mountOrders({
    data,
    groupBy: ['country'],
    expanded: [groupId('FR')],
    footer: true,
    view: { version: 1, hidden: ['date'] },
  })
  await ref.current.print()
  expect([print.mock.calls.length, printed()]).toEqual([
    1,
    ['ID|Country|Amount', 'DE (2)||25', 'FR (1)||100', '<b>d|FR|100', 'UK (2)||40', 'Total||165'],
  ])
  window.dispatchEvent(new Event('afterprint'))
  expect(printed()).toEqual([])
})

test('a print of too many rows is refused', async () => {
  const { ref } = mount(numbered(10_001))
  await act(() => expect(ref.current.print()).rejects.toThrow('Cannot print 10,001 rows: the limit is 10,000.'))
  expect([screen.getByRole('alert').textContent, printed()]).toEqual([
    expect.stringContaining('the limit is 10,000'),
    [],
  ])
})

test('a column that only renders is neither exported nor printed, unless it holds the labels of groups', async () => {
  vi.spyOn(window, 'print').mockImplementation(() => {})
  const drawn = (id) => ({ id, render: () => 'Open' })
  const { ref, set } = mountOrders({ columns: [drawn('first'), { field: 'country' }, drawn('last')] })
  await ref.current.print()
  expect([(await csv(ref.current.shown()))[0], printed()[0]]).toEqual(['Country', 'Country'])
  set({ groupBy: ['country'] })
  expect((await csv(ref.current.shown())).slice(0, 3)).toEqual(['Level,First,Country', '1,DE,', '2,,DE'])
})
