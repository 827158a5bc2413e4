import { render, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test } from 'vitest'
import { COLUMNS, cell, items, mount, shown } from '../core/testing/grid.fixture.tsx'
import { createTreeGrid } from '../core-entry.ts'
import { TreeView } from '../index.ts'

test('only the locked cells of an editable grid are marked read-only', () => {
  const grid = mount('a=1', { editable: true, columns: [COLUMNS[0], { ...COLUMNS[1], editable: false }] })
  expect([...document.querySelectorAll('[aria-readonly]')]).toEqual([cell('a', 2)])
  grid.set({ editable: false })
  expect(document.querySelector('[aria-readonly]')).toBe(null)
})

test('rows say that they are not selected only where several can be', async () => {
  const grid = mount('a b', { selectionMode: 'single' })
  await user.click(cell('a'))
  expect(shown('[aria-selected]')).toBe('a')
  grid.set({ selectionMode: 'multiple' })
  expect(shown('[aria-selected=false]')).toBe('b')
})

test('a tree item with a checkbox is not also marked selected', async () => {
  render(<TreeView aria-label="Tree" data={items('a b')} field="name" checkable selectionMode="single" />)
  await user.click(screen.getByText('a'))
  expect([shown('[aria-checked]'), shown('[aria-selected]'), shown('[data-selected]')]).toEqual(['a b', '', 'a'])
})

test("a row's first cell tells its level, and whether the focused row is open", async () => {
  mount('a(b)', { defaultExpanded: 'all', labels: { level: (level) => `Ebene ${level}` } })
  await user.click(cell('a', 2))
  expect([cell('a').ariaExpanded, cell('b').getAttribute('aria-description')]).toEqual(['true', 'Ebene 2'])
})

test('a grid without features tells levels too, and marks nothing read-only', async () => {
  const Grid = createTreeGrid()
  render(<Grid aria-label="Grid" data={items('a(b)')} columns={COLUMNS} defaultExpanded="all" />)
  expect(cell('b').getAttribute('aria-description')).toBe('Level 2')
  await user.click(cell('a', 2))
  expect([cell('a').ariaExpanded, document.querySelector('[aria-readonly]')]).toEqual(['true', null])
})

test("a grid's row and its first cell tell the state of its checkbox", async () => {
  mount('a(b c)', { checkable: true, defaultExpanded: 'all' })
  await user.click(screen.getByRole('checkbox', { name: 'Check b' }))
  const described = [...document.querySelectorAll('[aria-description]')].map((each) =>
    each.getAttribute('aria-description'),
  )
  expect(described).toEqual([
    'Partly checked',
    'Partly checked',
    'Checked',
    'Checked Level 2',
    'Not checked',
    'Not checked Level 2',
  ])
})
