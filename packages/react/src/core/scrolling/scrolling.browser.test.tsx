import { act, render, screen } from '@testing-library/react'
import { Profiler } from 'react'
import { FETCH_RANGE } from 'rowan-grid/model'
import { describe, expect, test, vi } from 'vitest'
import { cdp, userEvent as user } from 'vitest/browser'
import { ItemModel, TreeGrid } from '../../index.ts'
import {
  COLUMNS,
  cell,
  chevron,
  focused,
  items,
  mount,
  numbered,
  row,
  scroller,
  shown,
} from '../testing/grid.fixture.tsx'
import { frames, hasCdp, moveTo, spot, wheel } from '../testing/input.fixture.ts'
import 'rowan-grid/styles.css'

const TALL = { style: { height: 400 } }
const box = (element) => element.getBoundingClientRect()
const bodyTop = () => box(document.querySelector('.rowan-header')).bottom
const rows = () => [...document.querySelectorAll('[data-id]')]
const inSight = (id) =>
  row(id) !== null && box(row(id)).top >= bodyTop() - 1 && box(row(id)).bottom <= box(scroller()).bottom + 1
const topRow = () => rows().find((one) => box(one).bottom > bodyTop() + 1 && box(one).top <= bodyTop() + 1)
/** How far the rows have been scrolled, read from the screen alone. */
const offset = () => Number(topRow()?.dataset.row) * 28 + Math.round(bodyTop() - box(topRow() ?? scroller()).top)

async function scrollTo(top) {
  scroller().scrollTop = top
  await frames()
}

class Numbers extends ItemModel<number> {
  rowCount = (parent) => (parent === null ? 5_000_000 : 0)
  child = (_, at) => at
  parent = () => null
  data = (node, _, role) => (role === 'display' ? `Row ${node}` : undefined)
  row = (node) => node
  find = (id) => id
}

describe.each([1, 2])('five million rows at pixel ratio %i', (deviceScaleFactor) => {
  test('the thumb, End and reveal each reach the last; the wheel and the arrows skip none', async ({
    onTestFinished,
    skip,
  }) => {
    if (deviceScaleFactor !== devicePixelRatio) {
      skip(!hasCdp)
      await cdp().send('Emulation.setDeviceMetricsOverride', { width: 0, height: 0, mobile: false, deviceScaleFactor })
      onTestFinished(() => cdp().send('Emulation.clearDeviceMetricsOverride'))
    }
    const ref = { current: null }
    render(<TreeGrid ref={ref} aria-label="Numbers" model={new Numbers()} {...TALL} />)
    await scrollTo(scroller().scrollHeight)
    expect(inSight('4999999')).toBe(true)
    await scrollTo(scroller().scrollHeight / 2)
    const middle = offset()
    expect(middle / 28 / 5_000_000).toBeCloseTo(0.5, 2)
    await moveTo(spot(scroller()))
    for (let turn = 0; turn < 5; turn++) await wheel(0, 120)
    await expect.poll(() => offset() - middle).toBeGreaterThanOrEqual(600 / deviceScaleFactor - 2)
    expect(offset() - middle).toBeLessThanOrEqual(602)
    await user.click(rows()[8])
    const start = Number(focused())
    await user.keyboard('{ArrowDown>20/}')
    expect([focused(), inSight(focused())]).toEqual([String(start + 20), true])
    await user.keyboard('{End}')
    expect(inSight('4999999')).toBe(true)
    await user.keyboard('{Home}')
    expect(offset()).toBe(0)
    act(() => void ref.current.reveal(4_999_999))
    expect([inSight('4999999'), rows().length < 30]).toEqual([true, true])
  })
})

test('the focused row outlasts scrolling, and a key comes back to it', async () => {
  mount(numbered(10_000), TALL)
  await user.click(cell('r3', 2))
  await scrollTo(100_000)
  expect([focused(), inSight('r3')]).toEqual(['r3:2', false])
  await user.keyboard('{ArrowDown}')
  expect([focused(), inSight('r4')]).toEqual(['r4:2', true])
})

test('a draft outlasts scrolling', async () => {
  const grid = mount(numbered(10_000), { ...TALL, editable: true })
  await user.click(cell('r1'))
  await user.keyboard('dra')
  await scrollTo(100_000)
  await scrollTo(0)
  await user.keyboard('ft{Enter}')
  expect(grid.saved()).toMatch(/^r0 draft r2/)
})

test('rows that arrive above do not move what is on screen, except at the very top', async () => {
  const start = numbered(1000)
  const grid = mount(start, TALL)
  await scrollTo(500 * 28 + 5)
  const before = box(row('r502')).top
  grid.set({ data: [...numbered(100, 'new'), ...start] })
  expect(box(row('r502')).top).toBe(before)
  await frames()
  expect(box(row('r502')).top).toBe(before)
  await scrollTo(0)
  grid.set({ data: [...numbered(100, 'newer'), ...start] })
  expect(topRow().dataset.id).toBe('newer0')
})

test('it fills a parent with a height, and otherwise grows with its rows up to a maximum', () => {
  const grid = (count) => <TreeGrid aria-label="Items" data={numbered(count)} />
  render(
    <>
      <div style={{ height: 900 }}>{grid(2)}</div>
      <div style={{ height: 100 }}>{grid(200)}</div>
      <div style={{ display: 'flex', flexDirection: 'column', height: 300 }}>
        <div style={{ flex: 'none', height: 50 }} />
        {grid(200)}
      </div>
      <div>{grid(2)}</div>
      <div>{grid(200)}</div>
    </>,
  )
  expect(screen.getAllByRole('treegrid').map((one) => one.offsetHeight)).toEqual([898, 98, 248, 86, 560])
})

test('a grid in a hidden tab fills in when it is shown', async () => {
  const grid = mount(numbered(1000), { style: { display: 'none', height: 1500 } })
  grid.set({ style: { height: 1500 } })
  await expect.poll(() => inSight('r50')).toBe(true)
})

test.each([
  ['computed', (node) => 28 + (node.id.length % 2) * 20],
  ['measured', 'auto'],
])('%s heights leave no gap and no overlap, down to the last row', async (_, rowHeight) => {
  const data = numbered(3000).map((item, at) => ({ ...item, name: 'line\n'.repeat(at % 4) + item.id }))
  mount(data, { ...TALL, rowHeight })
  const seams = () =>
    rows()
      .slice(2)
      .map((one, at) => Math.round(box(one).top - box(rows()[at + 1]).bottom))
  await scrollTo(27_000)
  expect(new Set(seams())).toEqual(new Set([0]))
  const watched = topRow()
  const before = box(watched).top
  await scrollTo(scroller().scrollTop - 150)
  expect(Math.round(box(watched).top - before)).toBe(150)
  await user.click(watched)
  await user.keyboard('{End}')
  await frames()
  expect([inSight('r2999'), row('r2999').offsetHeight > 40]).toEqual([true, true])
})

test('a jump draws only the visible rows, and those beyond the edges once it rests', async () => {
  mount(numbered(3000), TALL)
  scroller().scrollTop = 28_000
  act(() => void scroller().dispatchEvent(new Event('scroll')))
  expect([row('r999'), inSight('r1000')]).toEqual([null, true])
  await expect.poll(() => row('r999')).not.toBeNull()
})

test('a far row that is revealed is drawn with its screen alone, and the rest once that rests', async () => {
  const { ref } = mount(numbered(3000), TALL)
  act(() => void ref.current.reveal('r1000'))
  expect([inSight('r1000'), row('r992')]).toEqual([true, null])
  await expect.poll(() => row('r992')).not.toBeNull()
})

test('a steady scroll renders once for every four rows, and always has rows beyond both edges', () => {
  const onRender = vi.fn()
  render(
    <Profiler id="grid" onRender={onRender}>
      <TreeGrid aria-label="Items" data={numbered(3000)} {...TALL} />
    </Profiler>,
  )
  onRender.mockClear()
  const spare = []
  for (const top of [...Array(160).keys()].map((step) => 7 * (step + 1))) {
    scroller().scrollTop = top
    act(() => void scroller().dispatchEvent(new Event('scroll')))
    spare.push(box(rows().at(-1)).bottom - box(scroller()).bottom)
    if (top > 4 * 28) spare.push(bodyTop() - box(rows()[0]).top)
  }
  expect(onRender).toHaveBeenCalledTimes(10)
  expect(Math.min(...spare)).toBeGreaterThanOrEqual(4 * 28 - 1)
})

test('a model that loads by range gets no more than four rows beyond an edge', async () => {
  const model = Object.assign(new Numbers(), { [FETCH_RANGE]: async () => {} })
  render(<TreeGrid aria-label="Numbers" model={model} {...TALL} />)
  await scrollTo(7)
  expect(rows().filter((one) => box(one).top > box(scroller()).bottom)).toHaveLength(4)
})

test('ancestors stick above their rows, and never hide the focused one', async () => {
  mount(
    [{ id: 'top', name: 'top', children: [{ id: 'mid', name: 'mid', children: numbered(100) }] }, ...numbered(50, 'z')],
    { ...TALL, stickyAncestors: true },
  )
  const stuck = () => [...document.querySelectorAll('[data-stuck]')].map((one) => one.textContent)
  expect(stuck()).toEqual([])
  await scrollTo(1000)
  expect(stuck()).toEqual(['top', 'mid'])
  await user.click(cell('r40'))
  await user.keyboard('{ArrowUp>10/}')
  expect(box(row('r30')).top).toBe(bodyTop() + 56)
  await user.click(document.querySelectorAll('[data-stuck] [data-part=toggle]')[1])
  expect([shown().split(' ').slice(0, 3), stuck()]).toEqual([['top', 'mid', 'z0'], []])
})

describe.each(['ltr', 'rtl'])('in %s', (dir) => {
  const start = dir === 'ltr' ? 'left' : 'right'
  const sign = dir === 'ltr' ? 1 : -1
  const header = (index) => document.querySelector(`[role=columnheader][aria-colindex="${index}"]`)

  test.each([0, 200])(
    'with %i more columns the header follows the body, and pinning, indents and arrows mirror',
    async (more) => {
      const columns = [
        { ...COLUMNS[0], pinned: true },
        COLUMNS[1],
        ...Array.from({ length: more }, (_, at) => ({ id: `c${at}`, value: () => at })),
      ]
      render(
        <div dir={dir}>
          <TreeGrid aria-label="Items" data={items('a(b)')} columns={columns} selectionMode="cells" />
        </div>,
      )
      await user.click(cell('a'))
      await user.keyboard(dir === 'ltr' ? '{ArrowRight}' : '{ArrowLeft}')
      expect(box(chevron('a'))[start] * sign).toBeLessThan(box(cell('b').querySelector('.rowan-toggle'))[start] * sign)
      await user.keyboard('{End}')
      await frames()
      const last = more + 2
      expect(box(header(last)).x).toBe(box(cell('a', last)).x)
      expect(box(cell('a', last)).left).toBeGreaterThanOrEqual(box(scroller()).left)
      expect(box(cell('a', last)).right).toBeLessThanOrEqual(box(scroller()).right)
      expect([box(cell('b'))[start], box(header(1))[start]]).toEqual([box(scroller())[start], box(scroller())[start]])
      expect(row('b').children.length).toBeLessThan(15)
    },
  )
})

test('a refetch that passes through no rows keeps the place', async () => {
  const grid = mount(numbered(1000), TALL)
  await scrollTo(5000)
  grid.set({ data: [] })
  await frames()
  grid.set({ data: numbered(1000) })
  await frames()
  expect(offset()).toBe(5000)
})

test('the page scrolls to a focused row that is below its fold', async () => {
  mount(numbered(100), { style: { height: 2000 } })
  await user.click(cell('r1'))
  await user.keyboard('{PageDown}')
  expect(box(document.activeElement).bottom).toBeLessThanOrEqual(innerHeight + 1)
  expect(scrollY).toBeGreaterThan(500)
})

test('a row that is revealed in a hidden tab is visible once that is shown', async () => {
  const grid = mount(numbered(1000), { style: { display: 'none', height: 200 } })
  act(() => void grid.ref.current.reveal('r500'))
  grid.set({ style: { height: 200 } })
  await expect.poll(() => inSight('r500')).toBe(true)
})

test('the view goes with a row that a write sorts away, and comes back to an editor that is typed in', async () => {
  mount(
    numbered(300).map((item, size) => ({ ...item, size })),
    { ...TALL, editable: true, defaultSort: [{ column: 'size' }] },
  )
  await user.click(cell('r3', 2))
  await user.keyboard('{Delete}1')
  expect(inSight('r3')).toBe(true)
  await scrollTo(0)
  await user.keyboard('2')
  await frames()
  expect(inSight('r3')).toBe(true)
})

test("a jump reuses the rows' elements, but a renderer's state stays with its row", async () => {
  mount(numbered(1000), {
    style: { height: 650 },
    columns: [{ field: 'name', render: ({ id }) => <input defaultValue={id} /> }],
  })
  const element = row('r5')
  await scrollTo(10_000)
  expect([element.isConnected, element.dataset.id === 'r5']).toEqual([true, false])
  expect(rows().map((one) => one.querySelector('input').value)).toEqual(shown().split(' '))
})

test.each(['ltr', 'rtl'])('in %s, text starts and numbers end at their own side, whatever the script', (dir) => {
  render(
    <div dir={dir}>
      <TreeGrid aria-label="Items" data={items('oak=1 אלון=2')} columns={COLUMNS} />
    </div>,
  )
  const side = (id, column) => {
    const range = document.createRange()
    range.selectNodeContents(cell(id, column).querySelector('.rowan-text'))
    const { x, width } = box(cell(id, column))
    return box(range).x < x + width / 2 ? 'left' : 'right'
  }
  const [start, end] = dir === 'ltr' ? ['left', 'right'] : ['right', 'left']
  expect([side('oak', 1), side('אלון', 1), side('oak', 2)]).toEqual([start, start, end])
})
