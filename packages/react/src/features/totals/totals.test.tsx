import { act, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { cell, items, mount, numbered, shown } from '../../core/testing/grid.fixture.tsx'
import { lines, mountOrders } from '../../core/testing/orders.fixture.tsx'
import { TreeGrid, TreeModel } from '../../index.ts'

const user = userEvent.setup()
const data = items('a(b=1 c=1 d=1) e(f=5)')
const footer = () => document.querySelector('[data-kind=footer]')
const draw = (aggregate, props) => (
  <TreeGrid
    data={data}
    columns={[{ field: 'name' }, { field: 'size', aggregate }]}
    defaultExpanded="all"
    footer
    {...props}
  />
)

test('an average is over the rows, and the footer has no id', () => {
  render(draw('avg'))
  expect([lines().at(-1), footer().hasAttribute('data-id')]).toEqual(['Total=2', false])
})

test("a branch's total is marked as one", () => {
  render(draw('sum'))
  expect([...document.querySelectorAll('[data-total]')]).toEqual([cell('a', 2), cell('e', 2)])
})

test.each([
  [undefined, ['a=2', '.b=1', 'Total=7']],
  ['shown', ['a=1', '.b=1', 'Total=1']],
  ['all', ['a=3', '.b=1', 'Total=8']],
])('with aggregateOver %s, totals follow their filters', (aggregateOver, want) => {
  render(draw('sum', { aggregateOver, filter: 'b', columnFilters: [{ column: 'name', notIn: ['c'] }] }))
  expect(lines()).toEqual(want)
})

test('an unknown aggregateOver says so', () => {
  render(draw('sum', { aggregateOver: 'some' }))
  expect([screen.getByRole('alert').textContent, lines().at(-1)]).toEqual([
    expect.stringContaining('"some"'),
    'Total=8',
  ])
})

test('under a rootId the footer totals what is below it, and without rows there is none', () => {
  const view = render(draw('sum', { rootId: 'a' }))
  expect(lines().at(-1)).toBe('Total=3')
  view.rerender(draw('sum', { filter: 'zzz' }))
  expect([footer(), screen.getByRole('status').textContent]).toEqual([null, 'No rows match'])
})

test("a model's column is totalled as `columns` says", () => {
  const model = new TreeModel({ data, columns: [{ field: 'name' }, { field: 'size' }] })
  render(<TreeGrid model={model} columns={[{ id: 'size', aggregate: 'max' }]} footer />)
  expect(lines()).toEqual(['a=1', 'e=5', 'Total=5'])
})

test('the footer follows edits without drawing other rows again', () => {
  const drawn = vi.fn(({ text }) => text)
  const { ref } = mountOrders({
    footer: true,
    columns: [
      { field: 'id', render: drawn },
      { field: 'amount', aggregate: 'sum' },
    ],
  })
  const { model } = ref.current
  act(() => void model.setData(model.find('a'), 1, 11))
  drawn.mockClear()
  act(() => void model.setData(model.find('a'), 1, 12))
  expect([lines().at(-1), new Set(drawn.mock.calls.map(([{ id }]) => id))]).toEqual(['Total=167', new Set(['a'])])
})

test('the keyboard reaches the cells of the footer, where nothing can be typed or removed', async () => {
  const onEdit = vi.fn()
  mountOrders({ footer: true, editable: true, selectionMode: 'cells', onEdit })
  await user.click(cell('e', 4))
  await user.keyboard('{ArrowDown}7{Enter}{Delete}')
  expect([document.activeElement, onEdit.mock.calls]).toEqual([footer().lastChild, []])
  await user.keyboard('{Control>}{Backspace}{/Control}{ArrowUp}')
  expect([document.activeElement, onEdit.mock.calls]).toEqual([cell('e', 4), []])
})

test('valueColor colours rows, groups and the footer by what they show, and follows an edit', () => {
  const model = new TreeModel({
    data: [
      { id: 'a', team: 'x', profit: -5 },
      { id: 'b', team: 'y', profit: 2 },
      { id: 'c', team: 'y', profit: null },
    ],
    columns: [
      { field: 'team' },
      { field: 'profit', aggregate: 'sum' },
      { id: 'loss', compute: (row) => -row.get('profit') },
    ],
  })
  const valueColor = (value) => (value < 0 ? 'red' : 'green')
  const columns = ['profit', 'loss'].map((id) => ({ id, valueColor }))
  render(<TreeGrid model={model} columns={columns} groupBy={['team']} defaultExpanded="all" footer />)
  const colors = (column) =>
    [...document.querySelectorAll(`.rowan-cell[aria-colindex="${column}"]`)].map(({ style }) => style.color).join()
  expect([colors(2), colors(3)]).toEqual(['red,red,green,green,,red', 'green,green,red,red,,green'])
  act(() => void model.setData(model.find('a'), 1, 1))
  expect(colors(2)).toBe('green,green,green,green,,green')
})

test('End goes to the footer, and scrolls to the last rows', async () => {
  mount(numbered(500), { footer: true })
  await user.tab()
  await user.keyboard('{End}')
  expect([document.activeElement.dataset.kind, shown().endsWith('r499')]).toEqual(['footer', true])
})
