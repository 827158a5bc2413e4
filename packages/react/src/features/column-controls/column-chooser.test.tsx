import { screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { focused, mount } from '../../core/testing/grid.fixture.tsx'

const texts = (role) =>
  screen
    .queryAllByRole(role)
    .map(({ textContent }) => textContent)
    .join(' ')
const named = (...ids) => ids.map((id) => ({ id, header: id, value: () => id }))

async function open(columns, props) {
  mount('a', { columns, ...props })
  await user.tab()
  await user.keyboard('{ArrowUp}{ArrowRight}{Shift>}{F10}{/Shift}{End}{ArrowUp}{Enter}')
}

test('the keyboard hides, moves and shows columns, and Escape returns to the header', async () => {
  const onViewChange = vi.fn()
  await open(named('A', 'B', 'C', 'D'), { onViewChange })
  await user.keyboard('{Enter}{ArrowDown} ')
  expect([texts('columnheader'), texts('option')]).toEqual(['A C D', 'A B C D'])
  await user.keyboard('{Alt>}{ArrowDown}{/Alt}{ArrowDown}{Alt>}{ArrowUp}{/Alt}')
  expect(onViewChange).toHaveBeenLastCalledWith({ version: 1, hidden: ['B'], order: ['A', 'C', 'D', 'B'] })
  await user.keyboard('{Escape}')
  expect([screen.queryByRole('dialog'), focused()]).toEqual([null, 'C'])
})

test('a column does not move out of its pinned side', async () => {
  await open(named('A', 'B', 'C'), { defaultView: { version: 1, pinned: { C: 'start' } } })
  await user.keyboard('{Alt>}{ArrowDown}{/Alt}')
  expect(texts('option')).toBe('C A B')
})

test('of 2,000 columns it draws a screenful, and hides all that a search finds, by name or group', async () => {
  const columns = named(...Array.from({ length: 2000 }, (_, at) => `c${at}`))
  const onViewChange = vi.fn()
  await open(columns.with(7, { ...columns[7], headerGroup: 'c199x' }), { onViewChange })
  expect(screen.getAllByRole('option').length).toBeLessThan(25)
  await user.keyboard('c199')
  await user.click(screen.getByText('Hide all'))
  expect(onViewChange.mock.lastCall[0].hidden).toEqual([
    'c7',
    'c199',
    ...Array.from({ length: 10 }, (_, at) => `c199${at}`),
  ])
  await user.click(screen.getByText('Show all'))
  expect(onViewChange.mock.lastCall[0].hidden).toEqual([])
})
