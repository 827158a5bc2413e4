import { screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import { cell, focused, items, mount, numbered, row, scroller } from '../../core/testing/grid.fixture.tsx'
import { frames } from '../../core/testing/input.fixture.ts'
import { TreeGrid } from '../../index.ts'
import 'rowan-grid/styles.css'

const box = (element) => element.getBoundingClientRect()
const panel = () => document.querySelector('.rowan-detail')
const style = { width: 400, height: 400 }
const WIDE = [
  { field: 'name', width: 600 },
  { field: 'id', width: 600 },
]

test('a panel takes the height of its content, also when that changes', async () => {
  mount('a b', {
    style,
    defaultOpenDetails: ['a'],
    renderDetail: () => <div data-testid="content" style={{ height: 100 }} />,
  })
  const gap = () => box(row('b')).top - box(row('a')).bottom
  await expect.poll(gap).toBe(125)
  screen.getByTestId('content').style.height = '900px'
  await expect.poll(gap).toBe(925)
})

test.each(['ltr', 'rtl'])('a panel stays in sight while the columns scroll: %s', async (dir) => {
  mount('a', {
    style: { ...style, direction: dir },
    columns: WIDE,
    defaultOpenDetails: ['a'],
    renderDetail: () => 'Text',
  })
  scroller().scrollLeft = dir === 'rtl' ? -500 : 500
  await frames()
  expect([box(panel()).left, box(panel()).width]).toEqual([box(scroller()).left, scroller().clientWidth])
})

test('a field in a panel keeps its text and its focus while scrolled far away', async () => {
  mount(numbered(1000), { style, defaultOpenDetails: ['r1'], renderDetail: () => <input aria-label="Note" /> })
  await user.click(screen.getByLabelText('Note'))
  await user.keyboard('a ')
  scroller().scrollTop = 10_000
  await frames()
  await user.keyboard('b')
  expect(screen.getByLabelText('Note').value).toBe('a b')
})

test("Tab passes over panels, except from a panel's own row", async () => {
  mount('a b', { style, defaultOpenDetails: ['a'], renderDetail: () => <button type="button">Inside</button> })
  const after = document.body.appendChild(document.createElement('input'))
  await user.click(cell('a'))
  await user.tab()
  expect(document.activeElement).toBe(after)
  await user.click(cell('a'))
  await user.keyboard('{ArrowDown}{Tab}')
  expect(document.activeElement.textContent).toBe('Inside')
  after.remove()
})

test('a grid in a panel keeps its own styles, header, menu and focus', async () => {
  const data = [...items('y x'), { id: 'long', name: 'word '.repeat(100) }]
  const renderDetail = () => (
    <TreeGrid aria-label="Inner" data={data} columns={[{ field: 'name', header: 'Inner name' }]} />
  )
  mount('b a', { style, rowHeight: 'auto', defaultOpenDetails: ['b'], renderDetail })
  expect(getComputedStyle(cell('long').lastChild).whiteSpace).toBe('nowrap')
  await user.click(screen.getByText('Inner name'), { button: 'right' })
  await user.click(screen.getByText('Sort ascending'))
  await user.keyboard('{ArrowDown}{ArrowDown}')
  expect([focused(), box(row('b')).top < box(row('a')).top]).toEqual(['x', true])
})
