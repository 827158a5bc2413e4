import { screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import { mount, scroller } from '../../core/testing/grid.fixture.tsx'
import { drag, frames, moveTo, pressAt, release, spot } from '../../core/testing/input.fixture.ts'
import 'rowan-grid/styles.css'

const box = (element) => element.getBoundingClientRect()
const handle = (name) => screen.getByRole('columnheader', { name }).querySelector('[data-part=resize]')
const column = (id, look) => ({ id, header: id, value: () => id, ...look })
const LAYOUTS = {
  'after a flex column': [column('A', { flex: 1, width: 60 }), column('B', { width: 100 }), column('C', { width: 60 })],
  'among flex columns': ['A', 'B', 'C'].map((id) => column(id, { flex: 1, width: 50 })),
  'pinned to the end': [column('A', { flex: 1, width: 60 }), column('B', { width: 100, pinned: 'end' })],
  'pinned to the end, with room to spare': [column('A', { width: 60 }), column('B', { width: 100, pinned: 'end' })],
  'pinned to the end, over other columns': [column('A', { width: 900 }), column('B', { width: 100, pinned: 'end' })],
}

for (const direction of ['ltr', 'rtl'])
  test.each(Object.keys(LAYOUTS))(`a resize handle follows the pointer, ${direction}: %s`, async (layout) => {
    mount('a', { columns: LAYOUTS[layout], style: { width: 640, direction } })
    await frames()
    const [x, y] = spot(handle('B'), 3)
    await pressAt([x, y])
    for (const by of [30, -30]) {
      await moveTo([x + by, y])
      await expect.poll(() => Math.abs(spot(handle('B'), 3)[0] - x - by)).toBeLessThan(1.5)
    }
    await release()
    await frames()
    expect(Math.abs(spot(handle('B'), 3)[0] - x + 30)).toBeLessThan(1.5)
  })

test('it follows while a column narrows at the end of the scroll', async () => {
  mount('a', {
    columns: [column('A', { width: 900 }), column('B', { width: 200 }), column('C', { width: 60 })],
    style: { width: 640 },
  })
  scroller().scrollLeft = 2000
  await frames()
  const [x, y] = spot(handle('B'), 3)
  await pressAt([x, y])
  await moveTo([x - 50, y])
  await frames()
  expect(spot(handle('B'), 3)[0]).toBeCloseTo(x - 50, 0)
  await release()
})

test('in the chooser a drag reorders and a click hides', async () => {
  mount('a', { columns: ['A', 'B', 'C'].map((id) => column(id)), style: { width: 640 } })
  const option = (name) => screen.getByRole('option', { name })
  await user.click(screen.getByRole('columnheader', { name: 'A' }), { button: 'right' })
  await user.click(screen.getByText('Columns…'))
  await frames(10)
  await drag(spot(option('C')), spot(option('A')))
  await user.click(option('B'))
  expect(screen.getAllByRole('columnheader').map(({ textContent }) => textContent)).toEqual(['C', 'A'])
  expect(box(screen.getByRole('dialog')).height).toBeLessThan(250)
})
