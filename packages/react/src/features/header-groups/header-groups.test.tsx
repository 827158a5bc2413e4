import { render, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { focused, items, mount } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, TreeModel } from '../../index.ts'

const column = (id, headerGroup, summary) => ({ id, header: id, value: () => 1, headerGroup, summary })
const columns = [
  { field: 'name' },
  column('Jan', ['Year', 'Q1']),
  column('Feb', ['Year', 'Q1']),
  column('Sum', ['Year', 'Q1'], true),
  column('All', 'Year', true),
]
/** Each row of the header, with the width of a cell that spans columns. */
const header = () =>
  [...document.querySelectorAll('.rowan-header [role=row]')].map((line) =>
    [...line.children].map((one) => one.textContent + (one.ariaColSpan ? `:${one.ariaColSpan}` : '')).join(' '),
  )

test('groups span their columns and add none to the model', () => {
  const { ref } = mount('a', { columns })
  expect([header(), ref.current.model.columnCount()]).toEqual([['Name Year:4', 'Q1:3 All', 'Jan Feb Sum'], 5])
})

test('moving or pinning a column splits its group', () => {
  const { set } = mount('a', { columns, view: { version: 1, order: ['Jan', 'name'] } })
  expect(header()).toEqual(['Year Name Year:3', 'Q1 Q1:2 All', 'Jan Feb Sum'])
  set({ view: { version: 1, pinned: { All: 'end' } } })
  expect(header()).toEqual(['Name Year:3 Year', 'Q1:3 All', 'Jan Feb Sum'])
})

test('the keyboard collapses a group to its summary, which the view stores', async () => {
  const onViewChange = vi.fn()
  mount('a', { columns, onViewChange })
  await user.tab()
  await user.keyboard('{ArrowUp}{ArrowRight}{ArrowDown} ')
  expect([header(), focused()]).toEqual([['Name Year:2', 'Q1 All', 'Sum'], 'Q1'])
  await user.keyboard('{ArrowUp}{Enter}')
  expect([header(), document.activeElement.ariaExpanded]).toEqual([['Name Year', 'All'], 'false'])
  expect(onViewChange).toHaveBeenLastCalledWith({
    version: 1,
    collapsed: ['headerGroup:["Year","Q1"]', 'headerGroup:["Year"]'],
  })
})

test('a group whose summary is hidden stays open', () => {
  mount('a', { columns, view: { version: 1, hidden: ['All'], collapsed: ['headerGroup:["Year"]'] } })
  expect([header()[2], screen.getByRole('columnheader', { name: 'Year' }).ariaExpanded]).toEqual(['Jan Feb Sum', null])
})

test("they group a model's columns, on a server too", () => {
  const model = new TreeModel({ data: items('a=1'), columns: [{ field: 'name' }, { field: 'size' }] })
  const grid = (
    <TreeGrid aria-label="Items" model={model} columns={['name', 'size'].map((id) => ({ id, headerGroup: 'File' }))} />
  )
  expect(renderToString(grid)).toContain('aria-colspan="2"')
  render(grid)
  expect(header()).toEqual(['File:2', 'Name Size'])
})
