import { expect, test } from 'vitest'
import { server, userEvent as user } from 'vitest/browser'
import { cell, focused, mount, numbered, row, scroller } from '../../core/testing/grid.fixture.tsx'
import { frames } from '../../core/testing/input.fixture.ts'
import 'rowan-grid/styles.css'

const box = (element) => element.getBoundingClientRect()
// Millions of pixels down, Firefox reports a box only to about half a pixel.
const near = (pixels) => (server.browser === 'firefox' ? expect.closeTo(pixels, -0.3) : pixels)

test('pinned rows stay at the edges of a million, and no focused row hides under them', async () => {
  mount(numbered(1_000_000), { style: { height: 300 }, pinnedRows: { top: ['r5'], bottom: ['r6'] } })
  await user.click(cell('r6'))
  await user.keyboard('{ArrowUp}')
  await frames()
  expect([focused(), box(row('r999999')).bottom]).toEqual(['r999999', near(box(row('r6')).top)])
  await user.keyboard('{PageUp}{PageUp}')
  await frames()
  expect([box(row('r5')).top, box(document.activeElement).top, box(row('r6')).bottom]).toEqual([
    near(box(document.querySelector('.rowan-header')).bottom),
    near(box(row('r5')).bottom),
    near(box(scroller()).bottom),
  ])
})

test('the message for no matches, and a notice, lie between the pinned rows', async () => {
  const pinnedRows = { top: ['r1'], bottom: ['r2'] }
  mount(numbered(9), { style: { height: 400 }, pinnedRows, filter: 'nothing', sort: [{ column: 'unknown' }] })
  await frames()
  const [message, notice] = ['.rowan-empty', '.rowan-notice'].map((selector) => box(document.querySelector(selector)))
  expect([message.top, message.bottom]).toEqual([box(row('r1')).bottom, box(row('r2')).top])
  expect(notice.bottom).toBeLessThan(box(row('r2')).top)
})
