import { screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { row, scroller } from '../../core/testing/grid.fixture.tsx'
import { drag, frames, spot } from '../../core/testing/input.fixture.ts'
import { groupRow, lines, mountOrders } from '../../core/testing/orders.fixture.tsx'
import 'rowan-grid/styles.css'

const header = (name) => screen.getByRole('columnheader', { name })
const level = (name) => screen.getByRole('button', { name })
const many = Array.from({ length: 400 }, (_, at) => ({
  id: `r${at}`,
  country: at < 200 ? 'DE' : 'UK',
  date: '2025-01-01',
  amount: 123_456_789.25,
}))

test('a header dropped on the bar becomes a level at that place, and levels can be dragged', async () => {
  const [onGroupByChange, onViewChange] = [vi.fn(), vi.fn()]
  mountOrders({ groupable: true, onGroupByChange, onViewChange })
  await drag(spot(header('Date'), 30), spot(screen.getByRole('group', { name: 'Group by' }), 300))
  await drag(spot(header('Country'), 30), spot(level('Date (year)'), 5))
  expect(onGroupByChange).toHaveBeenLastCalledWith(['country', { column: 'date', by: 'year' }])
  await drag(spot(level('Country'), 10), spot(level('Add a column to group by'), 10))
  expect([lines(), onViewChange.mock.calls]).toEqual([['2024 2=110', '2025 3=55'], []])
})

test('a row dropped into a group gets its key, but not into a year', async () => {
  const onEdit = vi.fn()
  const grid = mountOrders({ groupBy: ['country'], defaultExpanded: 'all', draggable: true, onEdit })
  await drag(spot(row('b')), spot(groupRow('UK')))
  expect(onEdit.mock.calls).toEqual([[[{ type: 'set', id: 'b', column: 'country', value: 'UK', previous: 'DE' }]]])
  grid.set({ groupBy: [{ column: 'date', by: 'year' }] })
  await drag(spot(row('b')), spot(document.querySelector('[data-kind=group]')))
  expect(onEdit).toHaveBeenCalledTimes(1)
})

test('the group sticks over its rows, the footer stays at the bottom, and no total is cut', async () => {
  const style = { height: 300, width: 500 }
  const { ref } = mountOrders({
    data: many,
    groupBy: ['country'],
    defaultExpanded: 'all',
    stickyAncestors: true,
    footer: true,
    style,
  })
  scroller().scrollTop = 28 * 250
  await frames()
  const footer = document.querySelector('[data-kind=footer]')
  const bottom = scroller().getBoundingClientRect().top + scroller().clientHeight
  expect([
    document.querySelector('[data-stuck]').firstChild.textContent,
    footer.getBoundingClientRect().bottom,
  ]).toEqual(['UK 200', bottom])
  const total = footer.lastChild.firstChild
  expect([total.textContent, total.scrollWidth <= total.clientWidth]).toEqual(['49,382,715,700', true])
  ref.current.reveal('r399')
  await frames()
  expect(row('r399').getBoundingClientRect().bottom).toBeLessThanOrEqual(footer.getBoundingClientRect().top)
})
