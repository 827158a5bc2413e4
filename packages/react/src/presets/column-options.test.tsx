import { act, fireEvent, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { exportModel } from 'rowan-grid/table'
import { expect, test, vi } from 'vitest'
import { cell, focused, mount, shown } from '../core/testing/grid.fixture.tsx'

const NAME = { field: 'name' }
const SIZE = { field: 'size', type: 'number' }
const OPEN = { id: 'open', render: ({ item }) => <button type="button">Open {item.name}</button> }
const notice = () => document.querySelector('[data-tone=info]')?.textContent

function clip(type, text = '') {
  const data = { 'text/plain': text, 'text/html': '' }
  const clipboardData = { getData: (key) => data[key], setData: (key, value) => Object.assign(data, { [key]: value }) }
  fireEvent[type](document.activeElement, { clipboardData })
  return data['text/plain']
}

test('renderHeader draws the label; Enter goes into its control and Space still sorts', async () => {
  const onClick = vi.fn()
  const renderHeader = ({ column, text }) => <button type="button" onClick={onClick}>{`${column}: ${text}`}</button>
  mount('b a', { columns: [{ ...NAME, renderHeader }] })
  await user.click(screen.getByText('name: Name'))
  expect([onClick.mock.calls.length, shown()]).toEqual([1, 'b a'])
  await user.click(cell('b'))
  await user.keyboard('{ArrowUp}{Enter}{Enter}{Escape} ')
  expect([onClick.mock.calls.length, shown()]).toEqual([2, 'a b'])
})

test('a header whose renderer throws shows its text', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  mount('a', { columns: [{ ...NAME, renderHeader: () => JSON.parse('{') }] })
  expect(screen.getByRole('columnheader').textContent).toBe('Name')
})

test.each([{ ...SIZE, sortable: false }, OPEN])('nothing in the header sorts by %o', async (column) => {
  const onSortChange = vi.fn()
  mount('b=2 a=1', { columns: [NAME, column], onSortChange })
  await user.click(screen.getAllByRole('columnheader')[1])
  await user.keyboard('{Enter}{Shift>}{F10}{/Shift}')
  expect([screen.getByRole('menu').textContent.includes('Sort'), onSortChange.mock.calls]).toEqual([false, []])
})

test('a column with only id and render is not searched, copied, pasted into or exported', async () => {
  const { ref, set, saved } = mount('a=1 b=2', { columns: [NAME, OPEN, SIZE], editable: true, selectionMode: 'cells' })
  expect(cell('a', 2).textContent).toBe('Open a')
  await user.click(cell('a'))
  await user.keyboard('{Control>}a{/Control}')
  expect(clip('copy').trim().split(/\r?\n/)).toEqual(['a\t1', 'b\t2'])
  await user.click(cell('b'))
  clip('paste', 'c\t3')
  expect(saved()).toBe('a=1 c=3')
  const csv = new TextDecoder().decode(await exportModel(ref.current.model, { format: 'csv' }))
  expect(csv.trim().split('\r\n')).toEqual(['Name,Size', 'a,1', 'c,3'])
  set({ filter: 'open' })
  expect(shown()).toBe('')
})

test('render keeps the highlight through content', () => {
  mount('apple pear', { columns: [{ ...NAME, render: ({ content }) => <b>{content}</b> }], filter: 'pp' })
  expect(cell('apple').querySelector('b mark').textContent).toBe('pp')
})

test('with fixedStructure values change, and rows, columns and headers do not', async () => {
  const { saved } = mount('a=1 b=2', { editable: true, fixedStructure: true })
  await user.click(cell('b'))
  clip('paste', 'c\t3')
  await user.keyboard(
    '{Insert}{Control>}{Enter}{Delete}]{Shift>}d{/Shift}{/Control}{Alt>}{ArrowUp}{/Alt}{Shift>}{F2}{/Shift}',
  )
  expect([saved(), screen.getAllByRole('columnheader').length, screen.queryByRole('textbox')]).toEqual([
    'a=1 c=3',
    2,
    null,
  ])
  await user.keyboard('{Shift>}{F10}{/Shift}')
  expect(screen.getByRole('menu').textContent).not.toMatch(/Insert|Remove|Duplicate|Indent|Move|Rename/)
})

test.each(['x', '{F2}', '{Enter}', '{Delete}'])(
  '%s on a read-only cell says why, until the focus moves',
  async (key) => {
    const columns = [
      NAME,
      { ...SIZE, aggregate: 'sum' },
      { id: 'twice', value: () => 2 },
      { field: 'id' },
      { ...NAME, id: 'n', editable: false },
    ]
    mount('a(b=1)', { editable: true, columns })
    await user.click(cell('a', 2))
    const said = []
    for (const _ of [2, 3, 4, 5]) {
      expect(notice()).toBeUndefined()
      await user.keyboard(key)
      said.push(notice())
      await user.keyboard('{ArrowRight}')
    }
    expect(said).toEqual([/total/, /worked out/, /identifies/, /locked/].map((text) => expect.stringMatching(text)))
  },
)

test('a row that somebody went to under a search stays in view, however the search is cleared', async () => {
  const { set, ref } = mount('a(needle) b', { defaultExpanded: [], filter: 'nee' })
  await user.click(cell('needle'))
  for (const filter of ['ne', 'n', '']) set({ filter })
  act(() => ref.current.focus())
  expect([shown(), focused()]).toEqual(['a needle b', 'needle'])
})

test('a filter or a group on a column that only renders says so, and the grid goes on without it', () => {
  const columns = [{ field: 'name' }, { id: 'open', render: () => 'Open' }]
  mount('a b', { columns, groupBy: ['open'], columnFilters: [{ column: 'open', in: ['Open'] }] })
  expect(shown()).toBe('a b')
  expect(document.querySelector('.rowan-notices').textContent).toMatch(/(by "open": the column only renders.*){2}/)
})
