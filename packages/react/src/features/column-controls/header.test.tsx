import { render, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { cell, focused, items, mount, row, shown } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, TreeModel } from '../../index.ts'

const headers = () =>
  screen
    .getAllByRole('columnheader')
    .map((header) => header.textContent)
    .join(' ')
const THREE = [{ field: 'name' }, { field: 'size', type: 'number' }, { field: 'id' }]

test('a click sorts up, down and not at all; Shift adds a column', async () => {
  const person = user.setup()
  mount('b=1 c=2 a=1')
  const orders = []
  for (const _ of [1, 2, 3]) {
    await person.click(screen.getByText('Name'))
    orders.push(`${shown()} ${screen.getAllByRole('columnheader')[0].getAttribute('aria-sort')}`)
  }
  expect(orders).toEqual(['a b c ascending', 'c b a descending', 'b c a null'])
  await person.click(screen.getByText('Size'))
  await person.keyboard('{Shift>}')
  await person.click(screen.getByText('Name'))
  expect(shown()).toBe('a b c')
})

test('the keyboard sorts, resizes, reorders, pins and hides, and the view records it', async () => {
  const onViewChange = vi.fn()
  mount('b a', { columns: THREE, onViewChange })
  await user.tab()
  await user.keyboard('{ArrowUp}{Enter}')
  expect([focused(), shown()]).toEqual(['Name', 'a b'])
  await user.keyboard('{ArrowRight}{Shift>}{ArrowRight}{Control>}{ArrowRight}{/Control}{/Shift}')
  expect([headers(), focused()]).toEqual(['Name ID Size', 'Size'])
  await user.keyboard('{Alt>}{ArrowDown}{/Alt}p{Enter}')
  expect([headers(), focused()]).toEqual(['Size Name ID', 'Size'])
  await user.keyboard('{End}{Shift>}{F10}{/Shift}h{Enter}')
  expect([headers(), focused()]).toEqual(['Size Name', 'Name'])
  expect(onViewChange).toHaveBeenLastCalledWith({
    version: 1,
    widths: { size: 128 },
    order: ['name', 'id', 'size'],
    pinned: { size: 'start' },
    hidden: ['id'],
  })
  await user.keyboard('{Shift>}{F10}{/Shift}{End}{ArrowUp}{Enter}id{Enter}{Escape}')
  expect(headers()).toBe('Size Name ID')
})

test('a view stored in version 1 opens whole', () => {
  const stored =
    '{"version":1,"widths":{"name":300,"gone":80},"order":["gone","id","name"],"pinned":{"id":"end"},"hidden":["size"],"collapsed":[]}'
  mount('a', { columns: THREE, defaultView: JSON.parse(stored) })
  expect(headers()).toBe('Name ID')
  expect(screen.getByRole('treegrid').style.getPropertyValue('--_columns')).toBe('300px minmax(0,1fr) 160px')
  expect(cell('a', 2).dataset.pinned).toBe('end')
})

test('of 500 columns only those in reach are in the DOM, and End reaches the last', async () => {
  mount('a', {
    columns: Array.from({ length: 500 }, (_, at) => ({ id: `c${at}`, value: () => at })),
    selectionMode: 'cells',
  })
  expect(row('a').children.length).toBeLessThan(20)
  await user.tab()
  await user.keyboard('{End}')
  expect([focused(), document.activeElement.textContent]).toEqual(['a:500', '499'])
})

test('nested headers span their columns, and collapse into the view', async () => {
  const model = new TreeModel({
    data: items('a'),
    columns: ['Name', 'Year', 'Q1', 'Q2', 'Other'].map((id) => ({ id, header: id, value: () => id })),
  })
  model.columnTree = new TreeModel({ data: items('Year(Q1 Q2) Other') })
  const onViewChange = vi.fn()
  render(<TreeGrid aria-label="Nested" model={model} onViewChange={onViewChange} />)
  expect(headers()).toBe('Name Year Other Total Q1 Q2')
  expect([
    screen.getByRole('columnheader', { name: 'Year' }).getAttribute('aria-colspan'),
    row('a').getAttribute('aria-rowindex'),
  ]).toEqual(['3', '3'])
  await user.tab()
  await user.keyboard('{ArrowUp}{ArrowRight} ')
  expect([headers(), row('a').textContent, focused()]).toEqual(['Name Year Other', 'NameYearOther', 'Year'])
  expect(onViewChange).toHaveBeenLastCalledWith({ version: 1, collapsed: ['Year'] })
  await user.keyboard(' ')
  expect([headers(), focused()]).toEqual(['Name Year Other Total Q1 Q2', expect.stringMatching(/Year|Total/)])
})
