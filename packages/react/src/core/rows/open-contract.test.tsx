import { act, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { StrictMode } from 'react'
import { expect, test, vi } from 'vitest'
import { ARRANGE, FETCH_RANGE, ItemModel, LOADED_RANGES, TreeGrid } from '../../index.ts'
import { focused, row, shown } from '../testing/grid.fixture.tsx'

const user = userEvent.setup()

/** The numbers below `count`, with just the four methods that a model needs. */
class Numbers extends ItemModel {
  calls = 0
  constructor(count, descending = false) {
    super()
    Object.assign(this, { count, descending })
  }
  rowCount(parent) {
    return parent === null ? this.count : 0
  }
  child(parent, at) {
    this.calls++
    return parent === null && at >= 0 && at < this.count ? (this.descending ? this.count - 1 - at : at) : undefined
  }
  parent() {
    return null
  }
  data(node, _, role) {
    return role === 'display' ? `n${node}` : undefined
  }
}

/** Its rows come when `answer` or `fail` is called. */
class Remote extends Numbers {
  loaded = []
  requests = []
  child(parent, at) {
    return this.loaded.some(([start, end]) => at >= start && at < end) ? super.child(parent, at) : undefined
  }
  row(node) {
    return this.child(null, node) === undefined ? -1 : node
  }
  [LOADED_RANGES](parent) {
    return parent === null ? this.loaded.toSorted((a, b) => a[0] - b[0]) : []
  }
  [FETCH_RANGE](_, start, end, signal) {
    return new Promise((resolve, reject) => this.requests.push({ start, end, signal, resolve, reject }))
  }
  get open() {
    return this.requests.filter(({ signal }) => !signal.aborted)
  }
  async answer() {
    const open = this.open.filter((request) => !request.done)
    for (const request of open) request.done = this.loaded.push([request.start, request.end])
    await act(async () => {
      this.emit({ type: 'layout', parent: null })
      for (const { resolve } of open) resolve()
    })
  }
}

test('a closed flat model of three million rows mounts with a few hundred calls of child', () => {
  const model = new Numbers(3_000_000)
  render(<TreeGrid model={model} />)
  expect(shown()).toMatch(/^0 1 2 /)
  expect(model.calls).toBeLessThan(300)
})

test('rows that are only counted show as status rows until they come, and the focus waits on one', async () => {
  const model = new Remote(1_000_000_000)
  render(<TreeGrid model={model} />, { wrapper: StrictMode })
  expect([shown(), document.querySelectorAll('[data-kind=status]').length > 20]).toEqual(['', true])
  expect(model.open.map(({ start, end }) => [start, end])).toEqual([[0, 50]])
  await model.answer()
  await user.click(row('1'))
  await user.keyboard('{End}')
  expect(model.open.map(({ start }) => start)).toEqual([999_999_950])
  await model.answer()
  expect(focused()).toBe('999999999')
})

test('a range that fails says why, and Retry asks again', async () => {
  const model = new Remote(3)
  render(<TreeGrid model={model} />)
  await act(async () => model.requests.pop().reject(new Error('Offline')))
  await user.click(screen.getAllByRole('button', { name: 'Retry' })[0])
  expect(screen.queryByText(/Offline/)).toBeNull()
  await model.answer()
  expect(shown()).toBe('0 1 2')
})

test('a model with ARRANGE is given the whole arrangement once, and the grid does none of it', async () => {
  const arrange = vi.fn(({ sort }) => new Numbers(3, sort.length > 0))
  const model = Object.assign(new Numbers(3), { [ARRANGE]: arrange })
  const props = { model, filter: 'zzz', columnFilters: [{ column: '0', in: [7] }], groupBy: ['0'] }
  const view = render(<TreeGrid {...props} />)
  expect(arrange.mock.calls).toEqual([
    [{ sort: [], filter: 'zzz', columnFilters: props.columnFilters, groupBy: ['0'] }],
  ])
  await user.click(row('0'))
  await user.click(screen.getByRole('columnheader'))
  expect([shown(), shown('[aria-selected=true]'), arrange.mock.calls.length]).toEqual(['2 1 0', '0', 2])
  view.rerender(<TreeGrid {...props} filter={() => false} />)
  expect([screen.getByRole('alert').textContent, shown()]).toEqual([expect.stringContaining('must be text'), '2 1 0'])
})

test('sorting rows that are only counted says that it cannot be done, and the grid goes on', async () => {
  const model = new Remote(1_000_000_000)
  render(<TreeGrid model={model} sort={[{ column: '0' }]} filter="x" groupBy={['0']} footer />)
  await model.answer()
  expect([screen.getAllByRole('alert').length, shown()]).toEqual([3, expect.stringMatching(/^0 1 2 /)])
})
