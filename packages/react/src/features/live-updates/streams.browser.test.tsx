import { Profiler } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { COLUMNS, cell, items } from '../../core/testing/grid.fixture.tsx'
import { frames, moveTo, pressAt, release, spot } from '../../core/testing/input.fixture.ts'
import { TreeGrid, TreeModel } from '../../index.ts'

/** Mounts a grid outside `act`, as a page does. */
async function mount(text: string, props = {}) {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', undefined)
  const model = new TreeModel({ data: items(text), columns: COLUMNS })
  const host = document.body.appendChild(document.createElement('div'))
  const root = createRoot(host)
  onTestFinished(() => {
    root.unmount()
    host.remove()
    vi.unstubAllGlobals()
  })
  const count = { renders: 0 }
  root.render(
    <Profiler id="grid" onRender={() => count.renders++}>
      <TreeGrid aria-label="Items" model={model} {...props} />
    </Profiler>,
  )
  await expect.poll(() => host.textContent).toContain('0')
  await frames()
  const send = async (value) => model.receive([{ type: 'set', id: 'a', column: 'size', value }])
  return { count, send }
}

test('a lone change is drawn at once, and a stream of them once for a frame', async () => {
  const { count, send } = await mount('a=0')
  await send(1)
  expect(cell('a', 2).textContent).toBe('1')
  count.renders = 0
  for (let value = 2; value <= 200; value++) await send(value)
  await frames(1)
  expect([cell('a', 2).textContent, count.renders < 20]).toEqual(['200', true])
})

test('a stream is drawn in a window that gives no frames', async () => {
  const { send } = await mount('a=0')
  vi.stubGlobal('requestAnimationFrame', () => 0)
  for (let value = 1; value <= 20; value++) await send(value)
  await expect.poll(() => cell('a', 2).textContent).toBe('20')
})

test('a press acts on the row that it hit, while a new order waits to be drawn', async () => {
  const { send } = await mount('a=0 b=50 c=60', { defaultSort: [{ column: 'size' }] })
  const at = spot(cell('b', 1))
  await moveTo(at)
  // Only a press can end the wait.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'requestAnimationFrame', 'performance'] })
  onTestFinished(() => void vi.useRealTimers())
  for (const value of [1, 2, 3, 4, 5, 6, 70]) await send(value)
  expect(cell('a', 2).textContent).not.toBe('70')
  await pressAt(at)
  await release()
  expect(document.activeElement.closest('[data-id]').dataset.id).toBe('b')
})
