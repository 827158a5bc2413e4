import { screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import { cell, focused, mount, shown } from '../../core/testing/grid.fixture.tsx'
import 'rowan-grid/styles.css'

function mountTyped() {
  const onEdit = vi.fn()
  const item = (id) => ({ id, name: id, size: 1, due: '2025-03-31', state: 'Open', done: false, stars: 1 })
  mount([item('a'), item('b')], {
    editable: true,
    selectionMode: 'cells',
    locale: 'en-US',
    onEdit,
    columns: [
      { field: 'name' },
      { field: 'size', type: 'number' },
      { field: 'due', type: 'date' },
      { field: 'state', choices: ['Open', 'Late', 'Shut'] },
      { field: 'stars', type: 'rating' },
      { field: 'done', type: 'boolean' },
    ],
  })
  return () => onEdit.mock.calls.flatMap(([edits]) => edits.map(({ value }) => value))
}

test.each([
  ['typing replaces text', 1, 'Oak tree{Enter}', 'Oak tree'],
  ['F2 keeps text', 1, '{F2}{End}x{Alt>}{Enter}{/Alt}y{Enter}', 'ax\ny'],
  ['a number is typed and stepped', 2, '12{ArrowUp}{Enter}', 13],
  ['a date is typed', 3, '4/5/2026{Enter}', '2026-04-05'],
  ['a choice is picked by arrow', 4, '{F2}{ArrowDown}{Enter}', 'Late'],
  ['a choice is picked by letter', 4, 's{Enter}', 'Shut'],
  ['a rating is typed', 5, '4{Enter}', 4],
])('%s, and Enter goes down', async (_, column, keys, want) => {
  const values = mountTyped()
  cell('a').focus()
  await user.keyboard('{ArrowRight}'.repeat(column - 1) + keys)
  expect([values(), focused()]).toEqual([[want], `b:${column}`])
})

test('Tab commits and goes across, Escape cancels, and undo takes back', async () => {
  const values = mountTyped()
  await user.click(cell('a'))
  await user.keyboard('x{Tab}7{Escape}')
  expect([values(), focused()]).toEqual([['x'], 'a:2'])
  await user.keyboard('{Control>}z{/Control}')
  expect([values(), cell('a').textContent]).toEqual([['x', 'a'], 'a'])
})

test('Space flips a boolean, and Backspace clears a cell and leaves it whole', async () => {
  const values = mountTyped()
  await user.click(cell('a', 2))
  await user.keyboard('{Backspace}{End} {Home}{ArrowRight}5{Enter}')
  expect([values(), cell('a', 2).textContent]).toEqual([[null, true, 5], '5'])
})

test('the menus of a row and of a header work by keyboard, and give the focus back', async () => {
  mount('a b', { editable: true })
  await user.click(cell('a'))
  await user.keyboard('{Shift>}{F10}{/Shift}')
  await expect.element(screen.getByRole('menu')).toBeVisible()
  await user.keyboard('{ArrowDown}{Escape}')
  expect([screen.queryByRole('menu'), focused()]).toEqual([null, 'a:1'])
  await user.keyboard('{ArrowUp}{Alt>}{ArrowDown}{/Alt}{ArrowDown}{Enter}')
  expect([shown(), focused()]).toEqual(['b a', 'Name'])
})
