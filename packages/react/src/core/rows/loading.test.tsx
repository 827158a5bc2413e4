import { act, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test } from 'vitest'
import { chevron, focused, items, mount, numbered, row, shown } from '../testing/grid.fixture.tsx'

function lazy(start, props = {}) {
  const requests = []
  const loadChildren = (item, { cursor }) =>
    new Promise((resolve, reject) => requests.push({ id: item?.id, cursor, resolve, reject }))
  const grid = mount(start, {
    defaultExpanded: [],
    loadChildren,
    hasChildren: (item) => !item.id.startsWith('x'),
    ...props,
  })
  return { ...grid, requests, answer: (page) => act(async () => requests.at(-1).resolve(page)) }
}

test('a branch shows a loading row, then its children, and other rows keep their elements', async () => {
  const { requests, answer } = lazy('a b')
  const below = row('b')
  await user.click(chevron('a'))
  expect([screen.getAllByText('Loading…').length, requests.length]).toEqual([1, 1])
  await answer(items('x1 x2'))
  expect([shown(), screen.queryByText('Loading…'), row('b') === below]).toEqual(['a x1 x2 b', null, true])
})

test('a failure shows its reason, and Retry tries again', async () => {
  const { requests, answer } = lazy('a')
  await user.click(chevron('a'))
  await act(async () => requests[0].reject(new Error('Offline')))
  expect([screen.getAllByText('Could not load: Offline').length, requests.length]).toEqual([1, 1])
  await user.click(screen.getByRole('button', { name: 'Retry' }))
  await answer(items('x1'))
  expect(shown()).toBe('a x1')
})

test('Load more works by keyboard, and hands the focus to the first new row', async () => {
  const { requests, answer } = lazy('a b')
  await user.tab()
  await user.keyboard('{ArrowRight}')
  await answer({ children: items('x1'), cursor: 'next' })
  expect(requests).toHaveLength(1)
  await user.keyboard('{ArrowDown}{ArrowDown}{Enter}')
  await answer({ children: items('x2 x3'), cursor: 'last' })
  expect([requests[1].cursor, shown(), focused()]).toEqual(['next', 'a x1 x2 x3 b', 'x2'])
})

test.each([
  ['later', false],
  ['at the same time', true],
])('the focus stays on the row that replaced its loading row when rows above it come %s', async (_, isTogether) => {
  const { requests } = lazy('a b', { defaultExpanded: ['a', 'b'] })
  await user.tab()
  await user.keyboard('{End}')
  const answer = (id, text) => requests.find((request) => request.id === id).resolve(items(text))
  if (!isTogether) await act(async () => answer('b', 'x8 x9'))
  await act(async () => {
    answer('a', 'x1 x2 x3')
    answer('b', 'x8 x9')
  })
  expect([shown(), focused()]).toEqual(['a x1 x2 x3 b x8 x9', 'x8'])
})

test('the focus can go straight from one Load more to another', async () => {
  const { answer } = lazy('a', { defaultExpanded: ['a', 'b'] })
  await answer({ children: items('x1 x2 b'), cursor: 'next' })
  await answer({ children: items('x3'), cursor: 'next' })
  await user.click(row('x3'))
  await user.keyboard('{ArrowDown}{ArrowDown}')
  expect(document.activeElement.closest('[data-row]').dataset).toMatchObject({ kind: 'status', row: '6' })
})

test('expand-all loads only the branches on screen', async () => {
  const { requests } = lazy(numbered(1000), { defaultExpanded: 'all' })
  await act(async () => {})
  expect(requests.length).toBeGreaterThan(5)
  expect(requests.length).toBeLessThan(20)
})

test('the top rows load too, and an empty answer gives the empty state', async () => {
  const { answer } = lazy('')
  await screen.findByText('Loading…')
  await answer([])
  expect(screen.getByRole('status').textContent).toBe('No rows')
})

test.each([
  ['the top rows', () => null],
  ['a branch', (model) => model.find('a')],
])('a reload of %s shows while it is slow, and with Retry if it fails', async (_, parentIn) => {
  const { ref, requests, answer } = lazy('')
  await answer([...items('a'), ...numbered(100, 'x')])
  await user.click(chevron('a'))
  await answer(numbered(100, 'xa'))
  const { model } = ref.current
  const spinners = () => document.querySelectorAll('[data-glyph=spinner]').length
  act(() => void model.reload(parentIn(model)))
  expect(spinners()).toBe(1)
  await act(async () => requests.at(-1).reject(new Error('Offline')))
  expect([spinners(), screen.getByRole('alert').textContent]).toEqual([0, 'Could not load: OfflineRetry'])
  await user.click(screen.getByRole('button', { name: 'Retry' }))
  await answer(items('xnew'))
  expect([shown().includes('xnew'), screen.queryByRole('alert')]).toEqual([true, null])
})
