import { expect, test } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import { cell, focused, mount } from '../../core/testing/grid.fixture.tsx'
import { drag, frames, moveTo, pressAt, release, type Spot, spot } from '../../core/testing/input.fixture.ts'
import 'rowan-grid/styles.css'

const handle = (): Element => document.querySelector('.rowan-fill-handle') as Element
const onHandle = (): Spot => spot(handle(), 6)

async function selectSeries(text: string, props: object = {}): Promise<ReturnType<typeof mount>> {
  const grid = mount(text, { editable: true, selectionMode: 'cells', ...props })
  await user.click(cell('c', 2))
  await user.keyboard('{Shift>}{ArrowDown}{/Shift}')
  return grid
}

test('dragging the handle continues a series down and up, and selects what it filled', async () => {
  const grid = await selectSeries('a b c=10 d=20 e f', { draggable: true })
  await drag(onHandle(), spot(cell('f', 2), 20))
  await expect.poll(grid.saved).toBe('a b c=10 d=20 e=30 f=40')
  await drag(onHandle(), spot(cell('a', 2), 20))
  await expect.poll(grid.saved).toBe('a=-10 b=0 c=10 d=20 e=30 f=40')
  expect([document.querySelectorAll('[aria-selected=true]').length, focused()]).toEqual([6, 'c:2'])
})

test('the cells to fill are outlined, and Escape leaves them as they were', async () => {
  const grid = await selectSeries('c=1 d=2 e f')
  await pressAt(onHandle())
  await moveTo(spot(cell('f', 2), 20))
  await expect.poll(() => document.querySelectorAll('[data-filling]').length).toBe(2)
  await user.keyboard('{Escape}')
  await release()
  await frames()
  expect([grid.saved(), document.querySelector('[data-filling]')]).toEqual(['c=1 d=2 e f', null])
})

test.each([
  ['ltr', 'right', undefined],
  ['rtl', 'left', undefined],
  ['ltr', 'right', 'end'],
] as const)('%s, the handle is at the bottom %s of the range (pinned: %s)', async (dir, side, pinned) => {
  document.body.dir = dir
  try {
    await selectSeries('c=1 d=2', {
      rowHeight: 'auto',
      columns: [
        { field: 'name', width: pinned ? 2000 : 100 },
        { field: 'size', pinned },
      ],
    })
    await frames()
    const [corner, box] = [handle(), cell('d', 2)].map((element) => element.getBoundingClientRect()) as [
      DOMRect,
      DOMRect,
    ]
    expect(Math.abs(corner[side] - box[side]) + Math.abs(corner.bottom - box.bottom)).toBeLessThan(2)
  } finally {
    document.body.dir = ''
  }
})
