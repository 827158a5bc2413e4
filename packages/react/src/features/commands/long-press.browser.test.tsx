import { screen } from '@testing-library/react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { mount, row, shown } from '../../core/testing/grid.fixture.tsx'
import { frames, hasCdp, spot, touch } from '../../core/testing/input.fixture.ts'
import 'rowan-grid/styles.css'

/** Rests a finger on a row, in a browser that sends no `contextmenu` event, as on iOS. */
async function longPress(id: string) {
  const hide = (event: Event) => event.stopPropagation()
  addEventListener('contextmenu', hide, true)
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => removeEventListener('contextmenu', hide, true))
  await touch('touchStart', spot(row(id)))
  await frames()
  vi.advanceTimersByTime(500)
  vi.useRealTimers()
}

test.runIf(hasCdp).each([false, true])('a long press opens the menu once, with draggable %s', async (draggable) => {
  const contextMenu = vi.fn(({ id }) => [{ label: `Open ${id}` }])
  mount('a b', { draggable, contextMenu })
  await longPress('b')
  await touch('touchEnd')
  const item = await screen.findByRole('menuitem', { name: 'Open b' })
  await frames()
  expect([document.activeElement, shown('[aria-selected=true]'), contextMenu.mock.calls.length]).toEqual([item, 'b', 1])
})

test.runIf(hasCdp)('a finger that rests and then moves opens no menu', async () => {
  const contextMenu = vi.fn(() => [{ label: 'Open' }])
  mount('a b c', { contextMenu })
  await longPress('a')
  await touch('touchMove', spot(row('c')))
  await touch('touchEnd')
  await frames()
  expect(contextMenu).not.toHaveBeenCalled()
})
