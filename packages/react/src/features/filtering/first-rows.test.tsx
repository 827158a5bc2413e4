import { act, fireEvent } from '@testing-library/react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { focused, mount, row, scroller, shown } from '../../core/testing/grid.fixture.tsx'

const data = Array.from({ length: 8000 }, (_, at) => ({ id: `r${at}`, name: at % 2 ? 'odd' : 'even', size: 1 }))
const rowCount = () => Number(scroller().getAttribute('aria-rowcount')) - 1
const isBusy = () => scroller().getAttribute('aria-busy') === 'true'

// The clock leaps at each reading, so a pass takes several tasks, and the test runs them one at a time.
beforeEach(() => {
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100))
  vi.stubGlobal('MessageChannel', undefined)
  vi.useFakeTimers({ toFake: ['setTimeout'] })
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

function search(props = {}, filter = 'odd') {
  const grid = mount(data, props)
  act(() => vi.runAllTimers())
  grid.set({ filter })
  act(() => vi.advanceTimersToNextTimer())
  return grid
}

test.each([
  ['text', 'odd'],
  ['a predicate', (item) => item.name === 'odd'],
])('a long search by %s shows its first rows before it has found the rest', (_, filter) => {
  search({}, filter)
  expect([shown().slice(0, 8), isBusy()]).toEqual(['r1 r3 r5', true])
  expect(rowCount()).toBeLessThan(4000)
  act(() => vi.runAllTimers())
  expect([shown().slice(0, 8), isBusy(), rowCount()]).toEqual(['r1 r3 r5', false, 4000])
})

test('a key acts on the whole result', () => {
  search()
  act(() => row('r1').focus())
  fireEvent.keyDown(row('r1'), { key: 'End' })
  expect(focused()).toBe('r7999')
})

test.each([
  ['shown', (grid) => grid.shown().rowCount(null), 4000],
  ['selectedIds', (grid) => grid.selectedIds().length, 4000],
  ['reveal', (grid) => grid.reveal('r7999'), true],
])('ref.%s() acts on the whole result', (_, call, wanted) => {
  const { ref } = search({ selectionMode: 'multiple', defaultSelected: 'all' })
  act(() => expect(call(ref.current)).toBe(wanted))
})

test('the status bar never gives the count of only the first rows', () => {
  search({ statusBar: true })
  const text = () => document.querySelector('.rowan-status-bar').textContent.trim()
  expect([shown().slice(0, 2), text()]).toEqual(['r1', '8,000 rows'])
  act(() => vi.runAllTimers())
  act(() => vi.runAllTimers())
  expect(text()).toBe('4,000 of 8,000 rows')
})

test('the old rows stay where totals follow the search', () => {
  search({ aggregateOver: 'shown' })
  expect([shown().slice(0, 5), isBusy()]).toEqual(['r0 r1', true])
})

test('a predicate that is written anew does not cut the result short', () => {
  const isOdd = () => (item) => item.name === 'odd'
  const { set } = search({}, isOdd())
  act(() => vi.runAllTimers())
  set({ filter: isOdd() })
  act(() => vi.advanceTimersToNextTimer())
  expect([isBusy(), rowCount()]).toEqual([true, 4000])
})
