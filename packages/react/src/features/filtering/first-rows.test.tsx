import { act, fireEvent } from '@testing-library/react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { cell, focused, mount, row, scroller, shown } from '../../core/testing/grid.fixture.tsx'
import { ToolLoader } from '../../core/tools/tool-loader.ts'
import { active, input, mountSelect } from '../tree-select/select.fixture.tsx'

const data = Array.from({ length: 8000 }, (_, at) => ({ id: `r${at}`, name: at % 2 ? 'odd' : 'even', size: 1 }))
const branch = [{ id: 'top', name: 'top', children: data }]
const rowCount = () => Number(scroller().getAttribute('aria-rowcount')) - 1
const isBusy = () => scroller().getAttribute('aria-busy') === 'true'

// The clock leaps at each reading, so a pass takes several tasks, and the test runs them one at a time.
beforeEach(() => {
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100))
  vi.stubGlobal('MessageChannel', undefined)
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

function search(props = {}, filter = 'odd', rows = data, prepare = () => {}) {
  const grid = mount(rows, props)
  prepare(grid)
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

test('the first rows are marked, so that they do not dim, and the rest of the result does not draw them again', () => {
  const render = vi.fn(({ text }) => text)
  const grid = search({ columns: [{ field: 'name', render }] })
  const isMarked = () => scroller().hasAttribute('data-partial')
  expect([isBusy(), isMarked()]).toEqual([true, true])
  render.mockClear()
  act(() => vi.runAllTimers())
  expect([rowCount(), isMarked(), render.mock.calls]).toEqual([4000, false, []])
  grid.set({ filter: 'even' })
  act(() => vi.advanceTimersToNextTimer())
  grid.set({ filter: 'nothing' })
  expect([shown().slice(0, 5), isBusy(), isMarked()]).toEqual(['r0 r2', true, false])
})

test('a focused row that the search has yet to find is not reported as another', () => {
  const onFocusChange = vi.fn()
  search({ onFocusChange }, 'odd', data, ({ ref }) => act(() => void ref.current.reveal('r7999')))
  expect([isBusy(), row('r7999')]).toEqual([true, null])
  act(() => vi.runAllTimers())
  expect(new Set(onFocusChange.mock.calls.map(([cell]) => cell.id))).toEqual(new Set(['r7999']))
})

test.each([true, false])('a key acts on the whole result (the tools have loaded: %s)', (isReady) => {
  vi.spyOn(ToolLoader.prototype, 'isReady', 'get').mockReturnValue(isReady)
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

test('a click without a press, as a screen reader makes it, checks the whole of a branch', () => {
  const onCheckedChange = vi.fn()
  search({ checkable: true, onCheckedChange }, 'odd', branch)
  fireEvent.click(row('top').querySelector('[data-part=check]'))
  expect(onCheckedChange.mock.lastCall[0].length).toBe(4000)
})

test("such a click on the header's checkbox selects the whole result", () => {
  const onSelectedChange = vi.fn()
  search({ selectionMode: 'multiple', selectionCheckboxes: true, onSelectedChange })
  fireEvent.click(document.querySelector('[data-part=selectAll]'))
  expect(onSelectedChange.mock.lastCall[0].length).toBe(4000)
})

test('a touch, which may become a drag or open a menu, finishes the search', () => {
  search({ draggable: true, editable: true })
  fireEvent.pointerDown(cell('r1'), { pointerType: 'touch', button: 0 })
  expect(rowCount()).toBe(4000)
  fireEvent.pointerUp(cell('r1'), { pointerType: 'touch' })
})

test("Copy in the browser's menu takes the whole selection", () => {
  search({ selectionMode: 'multiple', defaultSelected: ['r1', 'r7999'] })
  const copied = {}
  act(() => row('r1').focus())
  fireEvent.copy(row('r1'), { clipboardData: { setData: (format, text) => (copied[format] = text) } })
  expect(copied['text/plain'].trim().split('\n').length).toBe(2)
})

test('a range of cells far down survives a search that keeps its rows', () => {
  const onRangeChange = vi.fn()
  const rows = data.map((item, at) => (at < 7000 ? item : { ...item, name: 'odd' }))
  search({ selectionMode: 'cells', onRangeChange }, 'odd', rows, ({ ref }) => {
    act(() => ref.current.reveal('r7500'))
    fireEvent.mouseDown(cell('r7500'))
    fireEvent.mouseDown(cell('r7502'), { shiftKey: true })
  })
  act(() => vi.runAllTimers())
  expect(onRangeChange.mock.lastCall[0].rowCount).toBe(3)
})

test('so does a range that is made while the search runs', () => {
  const onRangeChange = vi.fn()
  const rows = data.map((item, at) => (at < 7000 ? item : { ...item, name: 'odd' }))
  const { ref, set } = mount(rows, { selectionMode: 'cells', onRangeChange })
  act(() => ref.current.reveal('r7500'))
  set({ filter: 'odd' })
  fireEvent.mouseDown(cell('r7500'))
  fireEvent.mouseDown(cell('r7502'), { shiftKey: true })
  while (isBusy()) act(() => vi.advanceTimersToNextTimer())
  expect(onRangeChange.mock.lastCall[0].rowCount).toBe(3)
})

test.each(['before', 'during'])('Find, opened %s the search, ends on a match beyond the first rows', (when) => {
  const { set } = mount([...data, { id: 'last', name: 'odd last' }], { findable: true })
  const open = () => fireEvent.keyDown(row('r1'), { key: 'f', ctrlKey: true })
  act(() => vi.runAllTimers())
  if (when === 'before') open()
  set({ filter: 'odd' })
  if (when === 'during') open()
  act(() => vi.advanceTimersToNextTimer())
  fireEvent.change(document.querySelector('.rowan-find input'), { target: { value: 'last' } })
  for (let turn = 0; turn < 3; turn++) act(() => vi.runAllTimers())
  expect(document.querySelector('.rowan-find [role=status]').textContent).toBe('1 of 1')
})

function searchSelect(props) {
  const select = mountSelect({ data: branch, ...props })
  fireEvent.keyDown(input(), { key: 'ArrowDown' })
  act(() => vi.runAllTimers())
  fireEvent.change(input(), { target: { value: 'odd' } })
  act(() => vi.advanceTimersToNextTimer())
  expect([shown().slice(0, 9), isBusy()]).toEqual(['top r1 r3', true])
  return select
}

test('in a TreeSelect, a click on a half-searched branch picks all its matches', () => {
  const { onChange } = searchSelect({ multiple: true })
  fireEvent.click(row('top'))
  expect(onChange.mock.lastCall[0].length).toBe(4000)
})

test('in a TreeSelect, End goes to the last match', () => {
  searchSelect()
  for (const key of ['ArrowDown', 'End']) fireEvent.keyDown(input(), { key })
  expect(active()).toBe('r7999')
})

test('in a TreeSelect, Enter picks the best match', () => {
  const { onChange } = searchSelect()
  fireEvent.keyDown(input(), { key: 'Enter' })
  act(() => vi.runAllTimers())
  expect(onChange.mock.calls.map(([id]) => id)).toEqual(['r1'])
})

test('clearing the search half-way brings all the rows back', () => {
  search().set({ filter: '' })
  act(() => vi.runAllTimers())
  expect([shown().slice(0, 5), isBusy(), rowCount()]).toEqual(['r0 r1', false, 8000])
})

test('rows that change half-way are in the result', () => {
  search().set({ data: [{ ...data[0], name: 'odd' }, ...data.slice(1), { id: 'new', name: 'odd' }] })
  act(() => vi.runAllTimers())
  expect([shown().slice(0, 8), isBusy(), rowCount()]).toEqual(['r0 r1 r3', false, 4002])
})
