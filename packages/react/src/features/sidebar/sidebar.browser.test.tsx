import { render, screen } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import { chevron, focused, items, numbered, row, scroller, shown } from '../../core/testing/grid.fixture.tsx'
import { drag, moveTo, pressAt, release, spot } from '../../core/testing/input.fixture.ts'
import { link, mountPages, Pages, type Props } from './sidebar.fixture.tsx'
import 'rowan-grid/styles.css'

afterEach(() => history.replaceState(null, '', location.pathname + location.search))

const button = ({ id }) => <button type="button">More {id}</button>

test('the whole row is the link, but for its chevron, checkbox and actions', async () => {
  const { onNavigate } = mountPages('a(b)', { checkable: true, actions: button, icon: () => '★' })
  await user.click(chevron('a'))
  await user.click(screen.getByRole('checkbox', { name: 'Check b' }))
  await user.click(screen.getByText('More b'))
  expect([shown(), onNavigate.mock.calls]).toEqual(['a b', []])
  for (const at of [spot(row('b'), 2), spot(screen.getAllByText('★')[0], 4), spot(row('b'), 300)]) await drag(at, at)
  expect(onNavigate.mock.calls.flat()).toEqual(['#b', '#a', '#b'])
})

test('without onNavigate the browser follows the link, by Enter too', async () => {
  mountPages('a b', { onNavigate: undefined })
  await user.click(link('a'))
  expect(location.hash).toBe('#a')
  row('a').focus()
  await user.keyboard('{ArrowDown}{Enter}')
  expect(location.hash).toBe('#b')
})

test.each<[string, Props]>([
  ['href', {}],
  ['render', { href: undefined, render: ({ id }) => <a href={`#${id}`}>Page {id}</a> }],
])('a row is dragged by a link from %s, which is not followed', async (_, props) => {
  const { onNavigate } = mountPages('a b c', { ...props, draggable: true })
  await drag(spot(link('c'), 3), spot(row('a'), 100, 0.1))
  await pressAt(spot(link('b'), 3))
  await moveTo(spot(row('c')))
  await moveTo(spot(link('b'), 3))
  await release()
  expect([shown(), onNavigate.mock.calls, location.hash]).toEqual(['c a b', [], ''])
})

test.each<[string, Props]>([
  ['actions', { actions: button }],
  ['render', { href: undefined, render: button }],
])("Tab passes the current row's button from %s and no other, in an editable tree", async (_, props) => {
  render(
    <>
      <button type="button">Before</button>
      <Pages data={items('a b c')} activeId="b" editable {...props} />
      <button type="button">After</button>
    </>,
  )
  screen.getByText('Before').focus()
  const stops = []
  for (const shift of [false, false, false, true, true, true]) {
    await user.tab({ shift })
    stops.push(document.activeElement.dataset.id ?? document.activeElement.textContent)
  }
  expect(stops).toEqual(['b', 'More b', 'After', 'More b', 'b', 'Before'])
  await user.keyboard('{Tab}{Tab}{Escape}{ArrowDown}')
  expect(focused()).toBe('c')
})

test('actions show on the row with the focus, and are no part of its name', () => {
  mountPages('a b', { actions: button })
  screen.getByRole('treeitem', { name: 'b' }).focus()
  expect(screen.getByText('More b').checkVisibility({ opacityProperty: true })).toBe(true)
})

test('a far active row is scrolled into view, with the row height that CSS gives', async () => {
  mountPages(numbered(5000), { activeId: 'r4000', className: 'rowan-comfortable', style: { height: 300 } })
  await vi.waitFor(() => {
    const { top, height } = row('r4000').getBoundingClientRect()
    expect([height, Math.abs(top - scroller().getBoundingClientRect().top - 128) < 100]).toEqual([44, true])
  })
  scroller().parentElement.style.setProperty('--rowan-row-height', '2rem')
  await vi.waitFor(() => expect(row('r4001').offsetTop - row('r4000').offsetTop).toBe(32))
})

test("rowan-inherit-font takes the page's font, and rowHeight beats a density", () => {
  render(
    <div className="rowan-inherit-font rowan-comfortable" style={{ font: '19px serif' }}>
      <Pages data={items('a')} rowHeight={30} />
    </div>,
  )
  expect([getComputedStyle(row('a')).font, row('a').offsetHeight]).toEqual(['19px serif', 30])
})

test('a message in a section of one row is whole, and leaves the row free', async () => {
  const onEdit = () => Promise.reject(new Error('Offline'))
  mountPages('a', { className: 'rowan-borderless', style: { width: 200, height: 'auto' }, editable: true, onEdit })
  await user.click(link('a'))
  await user.keyboard('{F2}b{Enter}')
  const { top, bottom } = (await screen.findByText(/Offline/)).getBoundingClientRect()
  expect(top).toBeGreaterThan(row('a').getBoundingClientRect().bottom)
  expect(bottom).toBeLessThan(scroller().parentElement.getBoundingClientRect().bottom)
})

test('the row whose menu is open is marked', async () => {
  mountPages('a b', { editable: true })
  const background = (id) => getComputedStyle(row(id)).backgroundColor
  row('b').focus()
  await user.keyboard('{Shift>}{F10}{/Shift}')
  await screen.findByRole('menu')
  const marked = background('b')
  await user.keyboard('{Escape}')
  expect(background('b')).not.toBe(marked)
})
