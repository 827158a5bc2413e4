import { act, render, waitFor } from '@testing-library/react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { COLUMNS, cell, items } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, TreeModel } from '../../index.ts'

/** A grid on a clock that stands still, so that all changes count as a stream, in a window that gives no frames. */
function mount() {
  vi.spyOn(performance, 'now').mockReturnValue(1000)
  vi.spyOn(window, 'requestAnimationFrame').mockReturnValue(0)
  onTestFinished(() => void vi.restoreAllMocks())
  const model = new TreeModel({ data: items('a=0'), columns: COLUMNS })
  render(<TreeGrid aria-label="Items" model={model} />)
  return async (value) => model.receive([{ type: 'set', id: 'a', column: 'size', value }])
}

const VALUES = ['1', '2', '3', '4', '5', '6', '7', '8']

test('each change of a stream is drawn by the end of its act', async () => {
  const send = mount()
  const drawn = []
  for (const value of VALUES) {
    await act(() => send(Number(value)))
    drawn.push(cell('a', 2).textContent)
  }
  expect(drawn).toEqual(VALUES)
})

test('changes that come while Testing Library waits, as it does in a user event, need no frame', async () => {
  const send = mount()
  const drawn = []
  await waitFor(async () => {
    for (const value of VALUES) {
      await send(Number(value))
      drawn.push(cell('a', 2).textContent)
    }
  })
  expect(drawn).toEqual(VALUES)
})
