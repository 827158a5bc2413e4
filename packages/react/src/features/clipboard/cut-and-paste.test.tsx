import { fireEvent, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { cell, items, mount, shown } from '../../core/testing/grid.fixture.tsx'

const REMOVE = '{Control>}{Backspace}{/Control}'
const paste = (text) =>
  fireEvent.paste(document.activeElement, {
    clipboardData: { getData: (format) => (format === 'text/plain' ? text : '') },
  })
const cut = () => fireEvent.cut(document.activeElement, { clipboardData: { setData() {} } })

test('a paste on a header changes nothing, and in an empty grid says so', async () => {
  const grid = mount('a', { editable: true })
  await user.click(screen.getByText('Name'))
  paste('x')
  expect(grid.saved()).toBe('a')
  await user.keyboard(`{ArrowDown}${REMOVE}`)
  paste('x')
  expect(screen.getByRole('alert').textContent).toContain('skipped 1')
})

test("a cell beside the tree's is cut alone, and rows go through the app's own command", async () => {
  const removeRows = vi.fn()
  const grid = mount('a=1', { editable: true, commands: { removeRows } })
  await user.click(cell('a', 2))
  cut()
  await user.click(cell('a'))
  cut()
  expect([grid.saved(), removeRows.mock.calls.length]).toEqual(['a', 1])
})

test('a branch that is not loaded stays, and loads when a row is put in it', async () => {
  mount('a b', {
    editable: true,
    defaultExpanded: [],
    hasChildren: (item) => item.id === 'a',
    loadChildren: async () => items('x'),
  })
  await user.click(cell('a'))
  cut()
  expect([shown(), screen.getByRole('alert').textContent]).toEqual(['a b', expect.stringContaining('not loaded')])
  await user.keyboard('{ArrowDown}{Alt>}{Shift>}{ArrowRight}{/Shift}{/Alt}')
  await screen.findByText('x')
  expect(shown().split(' ').sort()).toEqual(['a', 'b', 'x'])
})
