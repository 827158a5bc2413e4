import { render, screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import { cell, items, mount, numbered, row, scroller, shown, written } from '../../core/testing/grid.fixture.tsx'
import { drag, hasCdp, moveTo, pressAt, release, spot, touch } from '../../core/testing/input.fixture.ts'
import { TreeGrid, TreeModel, TreeView } from '../../index.ts'
import 'rowan-grid/styles.css'

const DRAG = { draggable: true, style: { height: 300 } }
const indicator = () => document.querySelector('.rowan-drop-line, [data-drag=target]')

test.each([
  ['before', 'a', 100, 0.1, 'e a(b(c)) d'],
  ['into', 'd', 100, 0.5, 'a(b(c)) d(e)'],
  ['after, deep', 'c', 100, 0.9, 'a(b(c e)) d'],
  ['after, one level out', 'c', 45, 0.9, 'a(b(c) e) d'],
  ['after, at the top level', 'c', 10, 0.9, 'a(b(c)) e d'],
])('a row is dropped %s', async (_, target, x, down, want) => {
  const grid = mount('a(b(c)) d e', DRAG)
  await pressAt(spot(row('e')))
  await moveTo(spot(row(target), x, down))
  expect(indicator()).not.toBeNull()
  await release()
  expect([grid.saved(), indicator(), shown('[aria-selected=true]')]).toEqual([want, null, 'e'])
})

test('the selected rows go together, as one edit', async () => {
  const onEdit = vi.fn()
  const grid = mount('a b c d', { ...DRAG, selectionMode: 'multiple', defaultSelected: ['a', 'c'], onEdit })
  await drag(spot(row('c')), spot(row('d')))
  expect([grid.saved(), onEdit.mock.calls]).toEqual([
    'b d(a c)',
    [[[{ type: 'move', ids: ['a', 'c'], parentId: 'd', row: 0 }]]],
  ])
})

test('its own descendants and what canDrop refuses are no target, and Escape cancels', async () => {
  const grid = mount('a(b) c d', { ...DRAG, canDrop: ({ parent }) => parent?.id === 'd' || parent?.id === 'b' })
  await pressAt(spot(row('a')))
  for (const id of ['b', 'c']) {
    await moveTo(spot(row(id)))
    expect(indicator()).toBeNull()
  }
  await moveTo(spot(row('d')))
  expect(indicator()).toBe(row('d'))
  await user.keyboard('{Escape}')
  await release()
  expect([grid.saved(), indicator()]).toEqual(['a(b) c d', null])
})

test('while sorted, a drop only changes the parent', async () => {
  const grid = mount('b(y) a', { ...DRAG, defaultSort: [{ column: 'name' }] })
  await drag(spot(row('a')), spot(row('b'), 100, 0.1))
  expect([grid.saved(), shown()]).toEqual(['b(y a)', 'b a y'])
})

test('hovering opens a branch, and the edge scrolls', async () => {
  mount([...items('a b(c)'), ...numbered(200)], { ...DRAG, defaultExpanded: [] })
  await pressAt(spot(row('a')))
  await moveTo(spot(row('b')))
  await expect.poll(() => row('c'), { timeout: 10_000 }).not.toBeNull()
  await moveTo(spot(scroller(), 100, 0.99))
  await expect.poll(() => scroller().scrollTop, { timeout: 10_000 }).toBeGreaterThan(100)
  await release()
})

test.runIf(hasCdp)('a finger drags after resting', async () => {
  const grid = mount('a b c', DRAG)
  await touch('touchStart', spot(row('a')))
  await expect.poll(() => row('a').dataset.drag, { timeout: 10_000 }).toBe('source')
  for (const id of ['b', 'c']) await touch('touchMove', spot(row(id)))
  await expect.poll(indicator).toBe(row('c'))
  await touch('touchEnd')
  await expect.poll(grid.saved).toBe('b c(a)')
})

test('a row goes from a grid to a tree on the same model', async () => {
  const model = new TreeModel({ data: items('a b') })
  render(
    <>
      <TreeGrid aria-label="Grid" model={model} draggable />
      <TreeView aria-label="Tree" model={model} draggable />
    </>,
  )
  await drag(spot(row('a')), spot(screen.getByRole('treeitem', { name: 'b' })))
  expect(written(model.toData())).toBe('b(a)')
})

test('among cells the mouse selects a range, and the grip drags', async () => {
  const grid = mount('a b c', { ...DRAG, selectionMode: 'cells' })
  await drag(spot(cell('a')), spot(cell('b', 2), 20))
  expect([screen.getAllByRole('gridcell', { selected: true }).length, grid.saved()]).toEqual([4, 'a b c'])
  await drag(spot(row('a').querySelector('[data-part=grip]'), 6), spot(row('c')))
  expect(grid.saved()).toBe('c(a b)')
})

test.each(['ltr', 'rtl'])(
  'in %s a header is resized, fitted and reordered by the mouse, without sorting',
  async (dir) => {
    const onViewChange = vi.fn()
    render(
      <div dir={dir}>
        <TreeGrid
          aria-label="Items"
          data={items('a=1234567890123456')}
          columns={[
            { field: 'name', width: 200 },
            { field: 'size', type: 'number', width: 112 },
          ]}
          onViewChange={onViewChange}
        />
      </div>,
    )
    const header = (name) => screen.getByRole('columnheader', { name })
    const handle = (name) => header(name).querySelector('[data-part=resize]')
    const [x, y] = spot(handle('Name'), 3)
    await drag([x, y], [x + (dir === 'ltr' ? 50 : -50), y])
    expect([cell('a').offsetWidth, onViewChange.mock.calls.length]).toEqual([250, 1])
    const text = cell('a', 2).querySelector('.rowan-text')
    await user.hover(text)
    expect(text.title).toBe('1,234,567,890,123,456')
    await user.dblClick(handle('Size'))
    expect(text.scrollWidth).toBe(text.clientWidth)
    await drag(spot(header('Size'), 60), spot(header('Name')))
    expect(screen.getAllByRole('columnheader').map((one) => one.textContent + (one.ariaSort ?? ''))).toEqual([
      'Size',
      'Name',
    ])
  },
)
