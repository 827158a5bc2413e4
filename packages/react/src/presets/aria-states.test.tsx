import { render, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test } from 'vitest'
import { COLUMNS, cell, items, mount, shown } from '../core/testing/grid.fixture.tsx'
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
