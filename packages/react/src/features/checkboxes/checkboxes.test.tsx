import { act, render, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { chevron, items, mount } from '../../core/testing/grid.fixture.tsx'
import { TreeView } from '../../index.ts'

const box = (name) => screen.getByRole('checkbox', { name: `Check ${name}` })
const marks = () =>
  screen
    .getAllByRole('checkbox')
    .map((one) => ({ true: 'x', false: '.', mixed: '-' })[one.getAttribute('aria-checked')])
    .join('')

test("a branch's id checks its subtree, and callbacks report leaves", async () => {
  const onCheckedChange = vi.fn()
  mount('a(b(c d) e)', { checkable: true, defaultChecked: ['b'], onCheckedChange })
  expect(marks()).toBe('-xxx.')
  await user.click(box('c'))
  expect([marks(), onCheckedChange.mock.lastCall]).toEqual(['--.x.', [['d']]])
  await user.keyboard('{Home} ')
  expect([marks(), onCheckedChange.mock.lastCall]).toEqual(['xxxxx', [['c', 'd', 'e']]])
})

test("a click skips filtered-out rows, and a parent's state comes from all its children", async () => {
  const grid = mount('a(b(oak elm) oaks)', { checkable: true, filter: 'oak' })
  await user.click(box('a'))
  expect(marks()).toBe('--xx')
  grid.set({ filter: undefined })
  expect(marks()).toBe('--x.x')
})

test('a disabled child is skipped and left out of the tally', async () => {
  mount('a(b c)', { checkable: true, flags: (item) => ({ enabled: item.id !== 'c' }) })
  await user.click(box('a'))
  await user.click(box('c'))
  expect(marks()).toBe('xx.')
})

test('children inherit as they load, and an id in an unloaded branch is not lost', async () => {
  const onCheckedChange = vi.fn()
  const loadChildren = async (item) => items(`${item.id}1 ${item.id}2`)
  mount('a b', {
    checkable: true,
    defaultExpanded: [],
    defaultChecked: ['b2'],
    onCheckedChange,
    loadChildren,
    hasChildren: (item) => item.id.length < 2,
  })
  await user.click(box('a'))
  expect(onCheckedChange).toHaveBeenLastCalledWith(['a', 'b2'])
  await user.click(chevron('a'))
  await screen.findByText('a2')
  expect(marks()).toBe('xxx.')
})

test('a moved row keeps its own state', () => {
  const { ref } = mount('a(b c) d', { checkable: true, defaultChecked: ['a'] })
  const { model } = ref.current
  act(() => void model.moveRows([model.find('d')], model.find('a'), 0))
  act(() => void model.moveRows([model.find('b')], null, 1))
  expect(marks()).toBe('-.xx')
})

test('a form submits the checked leaves, and resets them', async () => {
  render(
    <form>
      <TreeView
        aria-label="Trees"
        data={items('a(b c) d')}
        field="name"
        checkable
        name="trees"
        defaultChecked={['d']}
      />
      <button type="reset">Reset</button>
    </form>,
  )
  const submitted = () => new FormData(document.forms[0]).getAll('trees')
  await user.click(box('a'))
  expect(submitted()).toEqual(['b', 'c', 'd'])
  expect(screen.getByRole('treeitem', { name: 'a' }).getAttribute('aria-checked')).toBe('true')
  await user.click(screen.getByText('Reset'))
  expect(submitted()).toEqual(['d'])
})

test.each([
  [{ selectionMode: 'none' }, '.x'],
  [{ selectionMode: 'none', editable: true }, '..'],
  [{ selectionMode: 'single' }, '..'],
])("with %o, a click on a row's text leaves the marks %s", async (props, want) => {
  mount('a b', { checkable: true, ...props })
  await user.click(screen.getByText('b'))
  expect(marks()).toBe(want)
})
