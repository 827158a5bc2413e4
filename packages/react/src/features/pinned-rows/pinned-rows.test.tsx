import { act, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { cell, focused, items, mount, numbered, shown } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid } from '../../index.ts'

const pinnedRows = { top: ['c'], bottom: ['a'] }

test('pinned rows keep their edges under a sort, a filter and a closed parent, and show once', () => {
  const { set } = mount('a b(c) d', { pinnedRows })
  expect(shown()).toBe('c b d a')
  set({ sort: [{ column: 'name', descending: true }], expanded: [] })
  expect(shown()).toBe('c d b a')
  set({ filter: 'd' })
  expect(shown()).toBe('c d a')
  set({ filter: '', pinnedRows: undefined })
  expect(shown()).toBe('d b a')
})

test('the keyboard reaches, selects and edits them, even where the filter would hide them', async () => {
  const { saved, set } = mount('a b c', { pinnedRows, editable: true, selectionMode: 'multiple' })
  await user.click(cell('c'))
  await user.keyboard('{Shift>}{ArrowDown}{ArrowDown}{/Shift}')
  expect([focused(), shown('[aria-selected=true]')]).toEqual(['a:1', 'c b a'])
  set({ filter: 'b' })
  await user.keyboard('z{Enter}')
  expect([saved(), shown()]).toEqual(['z b c', 'c b a'])
})

test('a pin goes with its row, comes back with it, and follows a new id', async () => {
  const { ref } = mount('a b c', { pinnedRows, editable: true })
  await user.click(cell('c'))
  await user.keyboard('{Control>}{Delete}{/Control}')
  expect(shown()).toBe('b a')
  await user.keyboard('{Control>}z{/Control}')
  expect(shown()).toBe('c b a')
  act(() => void ref.current.model.changeId('c', 'real'))
  expect(shown()).toBe('real b a')
})

test('an unknown id waits for its row, a repeated one counts once, and a wrong shape is reported', () => {
  const { set } = mount('a b', { pinnedRows: { top: ['later', 'b', 'b'], bottom: ['b'] } })
  expect(shown()).toBe('b a')
  set({ data: items('a b later') })
  expect(shown()).toBe('later b a')
  set({ pinnedRows: { top: 'b' } })
  expect([shown(), screen.getByRole('alert').textContent]).toEqual([
    'a b later',
    'pinnedRows.top must be an array of row ids.',
  ])
})

test('rows outside rootId are not pinned', () => {
  mount('a b(d c)', { pinnedRows, rootId: 'b' })
  expect(shown()).toBe('c d')
})

test('a server renders a pinned row from far down', () => {
  const html = renderToString(<TreeGrid aria-label="Items" data={numbered(5000)} pinnedRows={{ top: ['r4000'] }} />)
  expect(/data-id="(\w+)"/.exec(html)[1]).toBe('r4000')
})

test('a filter that leaves no row says so between the pinned rows', () => {
  const { set } = mount('a b c', { pinnedRows, filter: 'nothing' })
  expect([shown(), screen.getByRole('status').textContent]).toEqual(['c a', 'No rows match'])
  set({ filter: 'c' })
  expect(screen.queryByRole('status')).toBeNull()
})
