import { act, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import { billion, COLUMNS, numbered, rowAt, Server, tree } from '../../../model/src/remote/server.fixture.ts'
import { cell, chevron, focused, row, scroller, shown } from '../core/testing/grid.fixture.tsx'
import { clickInPlace, drag, frames, spot } from '../core/testing/input.fixture.ts'
import { mountRemote, settle } from './remote.fixture.tsx'
import 'rowan-grid/styles.css'

const top = (element) => Math.round(element.getBoundingClientRect().top)
const isLoading = () => document.querySelector('[data-kind=status]') !== null
const hasChildren = (item) => item.parentId === null

/** Top rows with three children each. */
function branches(count) {
  const rows = numbered(count)
  return new Server([...rows, ...rows.flatMap(({ id }, at) => [1, 2, 3].map((n) => rowAt(n * 1000 + at, id)))])
}

/** The visible rows, from the top, each with its place on the screen. */
function visible() {
  const [from, to] = [top(scroller()) + 30, scroller().getBoundingClientRect().bottom]
  const rows = [...document.querySelectorAll('[data-id]')].map((one) => [one.dataset.id, top(one)])
  return rows.filter(([, y]) => y >= from && y < to).sort((a, b) => a[1] - b[1])
}

async function scrollBy(distance) {
  await act(async () => {
    scroller().scrollTop += distance
    await frames()
  })
  await expect.poll(isLoading, { timeout: 10_000 }).toBe(false)
}

test('a row near the top of a scrolled view stays put when its children come', async () => {
  await mountRemote({ source: branches(100).source, hasChildren })
  await scrollBy(28 * 40)
  const before = top(row('r41'))
  await clickInPlace(chevron('r41'))
  await expect.poll(() => row('r3041')).not.toBeNull()
  expect(top(row('r41'))).toBe(before)
})

test('under Expand all, rows move only as far as they are scrolled, while pages are evicted and loaded again', async () => {
  const server = branches(60)
  await mountRemote({ source: server.source, hasChildren, pageSize: 10, cacheSize: 60 }, { defaultExpanded: 'all' })
  await scrollBy(0)
  for (const step of [280, -280]) {
    const isThere = () => visible().some(([id]) => id === (step > 0 ? 'r55' : 'r4'))
    while (!isThere()) {
      const [id, y] = visible().at(step > 0 ? -2 : 0)
      await scrollBy(step)
      await settle()
      expect([id, top(row(id))]).toEqual([id, y - step])
    }
  }
  expect(server.calls.filter(({ request }) => request.parentId === 'r5').length).toBeGreaterThan(1)
})

test('a refresh keeps the scroll position, open rows and an editor, though rows have come above', async () => {
  const server = branches(300)
  const props = { editable: true, defaultExpanded: ['r152'] }
  const { model } = await mountRemote({ source: server.source, hasChildren }, props)
  await scrollBy(28 * 150)
  await user.click(cell('r2152'))
  await user.keyboard('draft')
  const before = visible()
  server.rows = [...tree('x y z'), ...server.rows]
  await act(() => model.reload())
  await settle()
  expect([visible(), document.activeElement.value]).toEqual([before, 'draft'])
})

test('clearing a search returns to where it began, also if the count comes after the rows', async () => {
  const server = new Server(numbered(1000), { total: 'countable' })
  const { set } = await mountRemote({ source: server.source }, { defaultSort: [{ column: 'size' }] })
  await scrollBy(28 * 500)
  await set({ filter: 'r77' })
  server.isManual = true
  await set({ filter: '' })
  await act(async () => server.open[0].answer())
  await settle()
  server.isManual = false
  for (const call of server.open) call.answer()
  await expect.poll(() => visible().map(([id]) => id), { timeout: 10_000 }).toContain('r502')
})

test('Page Down goes on over rows that are not loaded, and the focus ends on a row', async () => {
  const server = new Server(numbered(1000))
  await mountRemote({ source: server.source })
  await user.click(cell('r0'))
  await user.keyboard('{PageDown}')
  const page = Number(focused().slice(1))
  server.isManual = true
  await user.keyboard('{PageDown>19/}')
  server.isManual = false
  for (const call of server.open) call.answer()
  await expect.poll(focused).toBe(`r${page * 20}`)
})

test('a failed block shows its error once, and nothing that looks like loading', async () => {
  const server = new Server(numbered(1000))
  await mountRemote({ source: server.source })
  server.failure = 'Down'
  scroller().scrollTop = 28 * 510
  await screen.findByText('Could not load: Down')
  const colours = [...document.querySelectorAll('.rowan-skeleton')].map((bar) => getComputedStyle(bar).backgroundColor)
  expect(new Set(colours)).toEqual(new Set(['rgba(0, 0, 0, 0)']))
})

test('the header’s checkbox is above those of the rows when the first column holds numbers', async () => {
  const props = { selectionMode: 'multiple', selectionCheckboxes: true }
  await mountRemote({ source: billion(), columns: COLUMNS.toReversed() }, props)
  const left = (part) => document.querySelector(`[data-part=${part}]`).getBoundingClientRect().left
  expect(left('selectAll')).toBe(left('select'))
})

test('the fill handle, a paste and a dragged row are each one save', async () => {
  const server = new Server(tree('a b c d(e) f'), { isTree: true })
  const { set } = await mountRemote({ source: server.source }, { editable: true, selectionMode: 'cells' })
  const sizes = () => server.rows.map(({ size }) => size).join(' ')
  await user.click(cell('b', 3))
  await drag(spot(document.querySelector('.rowan-fill-handle'), 6), spot(cell('c', 3), 20))
  await expect.poll(sizes).toBe('0 1 1 3 4 5')
  await user.keyboard('{Control>}c{/Control}')
  await user.click(cell('d', 3))
  await user.keyboard('{Control>}v{/Control}')
  await expect.poll(sizes).toBe('0 1 1 1 4 1')
  await set({ selectionMode: 'single', draggable: true })
  await drag(spot(row('a')), spot(row('d')))
  await expect.poll(() => server.rows.find(({ id }) => id === 'a').parentId).toBe('d')
  expect(server.saved).toHaveLength(3)
})

test('a pinned row and an open panel outlive the eviction of their page', async () => {
  const props = { pinnedRows: { top: ['r3'] }, renderDetail: () => <p style={{ height: 100 }}>Panel</p> }
  await mountRemote({ source: billion(), cacheSize: 200 }, props)
  await user.click(row('r1').querySelector('[data-part=detail]'))
  await user.click(cell('r5'))
  for (let jump = 0; jump < 5; jump++) await scrollBy(10_000)
  expect(visible()[0][0]).toBe('r3')
  await scrollBy(-1e6)
  await screen.findByText('Panel')
  expect(shown()).toContain('r0 r1 r2')
})
