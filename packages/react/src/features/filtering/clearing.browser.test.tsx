import { act } from '@testing-library/react'
import { expect, test } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import { cell, focused, mount, numbered, row, scroller } from '../../core/testing/grid.fixture.tsx'
import { frames } from '../../core/testing/input.fixture.ts'
import 'rowan-grid/styles.css'

const box = (element) => element.getBoundingClientRect()

test('clearing a search returns to the same rows and the same focus, though rows have come above them', async () => {
  const data = numbered(2000)
  const { set, ref } = mount(data, { style: { height: 300 } })
  scroller().scrollTop = 28 * 500 + 9
  await frames()
  await user.click(cell('r503', 2))
  const { top } = box(row('r503'))
  for (const props of [
    { filter: 'r1' },
    { filter: 'r19' },
    { data: [...numbered(50, 'n'), ...data] },
    { filter: '' },
  ]) {
    set(props)
    await frames(5)
  }
  act(() => ref.current.focus())
  expect([box(row('r503')).top, focused()]).toEqual([top, 'r503:2'])
})

test.each(['r19', 'nothing'])(
  'clearing a search for %s returns to a place further down than its rows reached',
  async (filter) => {
    const { set } = mount(numbered(300), { style: { height: 300 } })
    scroller().scrollTop = 5000
    await frames()
    set({ filter })
    await frames(5)
    set({ filter: '' })
    await frames(5)
    expect(scroller().scrollTop).toBe(5000)
  },
)
