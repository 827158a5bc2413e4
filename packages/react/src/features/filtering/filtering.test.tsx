import { screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test } from 'vitest'
import { cell, chevron, focused, mount, scroller, shown } from '../../core/testing/grid.fixture.tsx'

test('a row found under a filter stays visible without it', async () => {
  const grid = mount('a(b(oak)) c(d)', { defaultExpanded: [], filter: 'oak' })
  await user.click(cell('oak'))
  grid.set({ filter: '' })
  expect([shown(), focused()]).toEqual(['a b oak c', 'oak'])
})

test('a filter that throws says so, and the grid recovers', () => {
  const grid = mount('a=1 b', { filter: (item) => item.size.toFixed() === '1' })
  expect([shown(), screen.getByRole('alert').textContent]).toEqual(['a', expect.stringContaining('The filter failed')])
  grid.set({ filter: undefined })
  expect([shown(), screen.queryByRole('alert')]).toEqual(['a b', null])
})

test('matches show highlighted under open ancestors, and clearing restores what was open', () => {
  const grid = mount('a(b(Érable) c) d(e)', { defaultExpanded: ['d'] })
  grid.set({ filter: 'era' })
  expect(shown()).toBe('a b Érable')
  expect(document.querySelector('mark').textContent).toBe('Éra')
  grid.set({ filter: 'nothing' })
  expect(screen.getByRole('status').textContent).toBe('No rows match')
  grid.set({ filter: '' })
  expect(shown()).toBe('a d e')
})

test('an inline predicate gets the item, and keeps what people have closed', async () => {
  const grid = mount('a(b=5 c=1) d(e=7)', {
    filter: (item) => item.size > 2,
    selectionMode: 'multiple',
    defaultSelected: 'all',
  })
  await user.click(chevron('d'))
  grid.set({ filter: (item) => item.size > 2 })
  expect(shown()).toBe('a b d')
  expect(grid.ref.current.selectedIds()).toEqual(['a', 'b', 'd', 'e'])
})

test('rows are counted rightly under a filter and after it, with open and closed branches', async () => {
  const leaves = (top) => Array.from({ length: 1100 }, (_, at) => ({ id: `${top}${at}`, name: at < 2 ? 'oak' : 'elm' }))
  const grid = mount(['a', 'b'].map((id) => ({ id, name: id, children: leaves(id) })))
  const countWith = (props) => {
    grid.set(props)
    return scroller().getAttribute('aria-rowcount') - 1
  }
  expect(countWith({ expanded: 'all', filter: 'oak' })).toBe(6)
  await user.click(chevron('a'))
  expect(countWith({ sort: [{ column: 'name' }] })).toBe(4)
  expect([countWith({ filter: '' }), countWith({ expanded: ['b'] })]).toEqual([2202, 1102])
})
