import { act, render } from '@testing-library/react'
import { createRef, Suspense, startTransition, useState } from 'react'
import { expect, test, vi } from 'vitest'
import { TreeModel, useTreeGrid } from '../../index.ts'
import { numbered, shown } from '../testing/grid.fixture.tsx'

test('a render that React throws away leaves the grid as it was', async () => {
  const model = new TreeModel({ data: numbered(500) })
  const [handle, onFocusChange] = [createRef(), vi.fn()]
  let suspend = () => {}
  function View() {
    const [isSuspended, setSuspended] = useState(false)
    const grid = useTreeGrid({ model, role: 'tree', onFocusChange })
    suspend = () => setSuspended(true)
    handle.current = grid.handle
    if (isSuspended) throw new Promise(() => {})
    return (
      <div {...grid.getGridProps()}>
        {grid.rows.map((row) => (
          <div key={row.key} {...grid.getRowProps(row)} />
        ))}
      </div>
    )
  }
  render(
    <Suspense>
      <View />
    </Suspense>,
  )
  await act(async () => startTransition(suspend))
  expect([shown().split(' ')[0], onFocusChange.mock.calls]).toEqual(['r0', []])
  await act(async () => void handle.current.reveal('r400'))
  expect(shown()).toContain('r399 r400 r401')
  await act(async () => void model.removeRows(null, 400, 1))
  expect(shown()).toContain('r399 r401')
})
