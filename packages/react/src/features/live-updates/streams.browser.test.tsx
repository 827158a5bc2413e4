import { Profiler } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { COLUMNS, cell, items } from '../../core/testing/grid.fixture.tsx'
import { frames } from '../../core/testing/input.fixture.ts'
import { TreeGrid, TreeModel } from '../../index.ts'

test('a lone change is drawn at once, and a stream of them once for a frame', async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', undefined)
  const model = new TreeModel({ data: items('a=0'), columns: COLUMNS })
  const host = document.body.appendChild(document.createElement('div'))
  const root = createRoot(host)
  onTestFinished(() => {
    root.unmount()
    host.remove()
    vi.unstubAllGlobals()
  })
  let renders = 0
  root.render(
    <Profiler id="grid" onRender={() => renders++}>
      <TreeGrid aria-label="Items" model={model} />
    </Profiler>,
  )
  await expect.poll(() => host.textContent).toContain('0')
  await frames()
  const send = async (value) => model.receive([{ type: 'set', id: 'a', column: 'size', value }])
  await send(1)
  expect(cell('a', 2).textContent).toBe('1')
  renders = 0
  for (let value = 2; value <= 200; value++) await send(value)
  await frames(1)
  expect([cell('a', 2).textContent, renders < 20]).toEqual(['200', true])
})
