import { act } from '@testing-library/react'
import { expect, test } from 'vitest'
import { cdp } from 'vitest/browser'
import { cell, items, mount, numbered, row, scroller } from '../../core/testing/grid.fixture.tsx'
import { frames, hasCdp } from '../../core/testing/input.fixture.ts'
import type { TreeModel } from '../../index.ts'
import { mountRemote, settle } from '../../presets/remote.fixture.tsx'
import 'rowan-grid/styles.css'

const columns = [{ field: 'name' }, { field: 'size', type: 'number', aggregate: 'sum' }] as const
const LIVE = { columns, flashChanges: true, style: { height: 400 } }

const marks = () => [...document.querySelectorAll<HTMLElement>('.rowan-flash')]
/** Each flashing cell as its row's id, its column and the direction. */
const flashing = () =>
  marks()
    .map((mark) => {
      const { id, kind } = mark.closest<HTMLElement>('.rowan-row').dataset
      return `${id ?? kind}:${mark.parentElement.ariaColIndex}:${mark.dataset.direction}`
    })
    .join(' ')
const set = (id, column, value) => ({ type: 'set', id, column, value }) as const
const receive = ({ ref }, ...edits) => act(() => (ref.current.model as TreeModel<object>).receive(edits))

async function endFlashes() {
  for (const mark of marks()) mark.getAnimations()[0].finish()
  await expect.poll(flashing).toBe('')
}

test('received values flash by direction, with the totals above them, and then fade', async () => {
  const grid = mount('a(b=1 c=2) d=5', { ...LIVE, footer: true })
  await frames()
  expect(flashing()).toBe('')
  receive(grid, set('b', 'size', 3), set('c', 'name', 'x'), set('d', 'size', 1))
  expect(flashing()).toBe('a:2:up b:2:up c:1:other d:2:down footer:2:down')
  await endFlashes()
})

test('a number that keeps turning shows no direction, until it slows down', () => {
  const grid = mount('a=1', LIVE)
  const after = (value, milliseconds) => {
    for (const mark of marks()) mark.getAnimations()[0].currentTime = milliseconds
    receive(grid, set('a', 'size', value))
    return marks()[0].dataset.direction
  }
  expect([after(2, 0), after(3, 20), after(1, 20), after(4, 20), after(2, 500)].join()).toBe('up,up,other,other,down')
})

test('new data flashes only what differs, and moves no text', async () => {
  const grid = mount('a=1 b=2', { ...LIVE, flat: true })
  const left = () => cell('a').querySelector('.rowan-text').getBoundingClientRect().left
  const before = left()
  grid.set({ data: [{ id: 'a', name: 'z', size: 1 }, ...items('b=1 c=3')] })
  expect([flashing(), left()]).toEqual(['a:1:other b:2:down', before])
  grid.set({ flashChanges: false })
  grid.set({ data: items('a=7') })
  expect(flashing()).toBe('')
})

test('sorting, filtering and another locale flash nothing', async () => {
  const grid = mount('a(b=1000 c=2) d=5', { ...LIVE, footer: true })
  grid.set({ sort: [{ column: 'size' }] })
  grid.set({ columnFilters: [{ column: 'size', min: 3 }] })
  grid.set({ locale: 'de' })
  expect([cell('a', 2).textContent, flashing()]).toEqual(['1.000', ''])
})

test('a flash moves with its row, and stays behind when the element passes to another', async () => {
  const data = numbered(500).map((item, size) => ({ ...item, size }))
  const grid = mount(data, { ...LIVE, sort: [{ column: 'size' }], style: { height: 560 } })
  await frames()
  receive(grid, set('r5', 'size', -1), set('r300', 'size', 300.5))
  expect([row('r5').dataset.row, flashing()]).toEqual(['0', 'r5:2:down'])
  scroller().scrollTop = 295 * 28
  await expect.poll(() => row('r300')).not.toBeNull()
  expect(flashing()).toBe('')
})

test('the totals of groups and of sticky ancestors flash', async () => {
  const children = numbered(100).map((item) => ({ ...item, size: 1 }))
  const grid = mount([{ id: 'a', name: 'a', children }], { ...LIVE, groupBy: ['name'], stickyAncestors: true })
  await frames()
  scroller().scrollTop = 1000
  await expect.poll(() => document.querySelectorAll('[data-stuck]').length).toBe(2)
  receive(grid, set('r99', 'size', 2))
  expect(document.querySelectorAll('[data-stuck] .rowan-flash[data-direction=up]')).toHaveLength(2)
})

test('rows on a server flash for news and for a refresh, but not for loading or another order', async () => {
  let rows = [1, 2].map((size) => ({ id: `r${size}`, name: 'x', size }))
  const source = { rows: async () => ({ items: rows, total: 2 }), totals: async () => ({ size: 3 }) }
  const grid = await mountRemote({ source, columns } as never, { flashChanges: true, footer: true })
  await grid.set({ sort: [{ column: 'name' }] })
  expect([scroller().querySelector('[data-kind=footer]').textContent, flashing()]).toEqual(['Total3', ''])
  rows = [rows[0], { ...rows[1], size: 9 }]
  receive(grid, set('r2', 'size', 9))
  expect(flashing()).toBe('r2:2:up')
  await endFlashes()
  rows = [{ ...rows[0], size: 0 }, rows[1]]
  void grid.ref.current.model.reload(null)
  await settle()
  await expect.poll(flashing).toBe('r1:2:down')
})

test.runIf(hasCdp)('with reduced motion a flash does not fade, and in forced colours it is an outline', async () => {
  const emulate = (features) => cdp().send('Emulation.setEmulatedMedia', { features })
  const grid = mount('a=1', LIVE)
  receive(grid, set('a', 'size', 2))
  const [mark] = marks()
  const [fade] = mark.getAnimations()
  fade.pause()
  fade.currentTime = 800
  const style = getComputedStyle(mark)
  expect(Number(style.opacity)).toBeLessThan(0.5)
  try {
    await emulate([
      { name: 'prefers-reduced-motion', value: 'reduce' },
      { name: 'forced-colors', value: 'active' },
    ])
    await expect.poll(() => [style.opacity, style.borderTopStyle]).toEqual(['1', 'dashed'])
  } finally {
    await emulate([])
  }
})
