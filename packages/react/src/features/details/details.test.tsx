import { act, fireEvent, render, screen, within } from '@testing-library/react'
import user from '@testing-library/user-event'
import { useState } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { cell, focused, items, mount, numbered, row, shown } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, TreeModel } from '../../index.ts'

const about = ({ item }) => <p>About {item.name}</p>
const toggle = (id) => within(row(id)).queryByRole('button', { name: 'Details' })
/** The rows, with a panel as its text in brackets. */
const lines = () =>
  [...document.querySelectorAll('[data-kind]')].map((one) => one.dataset.id ?? `[${one.textContent}]`).join(' ')

test('a panel opens by a click or Shift+Enter, apart from the children, and is reported by id', async () => {
  const onOpenDetailsChange = vi.fn()
  mount('a(b) c', { renderDetail: about, onOpenDetailsChange })
  await user.click(toggle('a'))
  expect([lines(), toggle('a').ariaExpanded, shown('[aria-selected=true]')]).toEqual(['a [About a] b c', 'true', ''])
  await user.keyboard('{ArrowLeft}')
  expect(lines()).toBe('a [About a] c')
  await user.keyboard('{ArrowDown}')
  expect(document.activeElement.dataset.kind).toBe('detail')
  await user.keyboard('{Shift>}{Enter}{/Shift}')
  expect([lines(), focused()]).toEqual(['a c', 'a'])
  expect(onOpenDetailsChange.mock.calls).toEqual([[['a']], [[]]])
})

test('a panel follows its row through sorting, filtering, new data and a new id', () => {
  const onOpenDetailsChange = vi.fn()
  const { set, ref } = mount('b a', { renderDetail: about, defaultOpenDetails: ['b', 'later'], onOpenDetailsChange })
  set({ sort: [{ column: 'name' }] })
  expect(lines()).toBe('a b [About b]')
  set({ filter: 'a', data: items('a b later') })
  expect(lines()).toBe('a later [About later]')
  act(() => void ref.current.model.changeId('later', 'real'))
  expect([lines(), onOpenDetailsChange.mock.calls]).toEqual(['a real [About later]', [[['b', 'real']]]])
})

test('the props decide which panels there are', async () => {
  const { set } = mount('a b', { renderDetail: about, openDetails: ['a', 'b'], hasDetail: ({ id }) => id === 'a' })
  await user.click(toggle('a'))
  expect([lines(), toggle('b')]).toEqual(['a [About a] b', null])
  set({ renderDetail: () => 'Other' })
  expect(lines()).toBe('a [Other] b')
  set({ renderDetail: undefined })
  expect([lines(), toggle('a')]).toEqual(['a b', null])
  set({ openDetails: 'all' })
  expect(screen.getByRole('alert').textContent).toBe('openDetails must be an array of row ids.')
})

test('state in a panel stays with its row when a sort replaces the screenful', async () => {
  function Panel({ id }) {
    const [first] = useState(id)
    return `${first}=${id}`
  }
  const data = numbered(200)
  const { set } = mount(data, { renderDetail: Panel, openDetails: data.map(({ id }) => id) })
  set({ sort: [{ column: 'name', descending: true }] })
  const panels = [...document.querySelectorAll('[data-kind=detail]')].map(({ textContent }) => textContent)
  expect(panels).toContain('r199=r199')
  expect(panels.filter((text) => !/^(.+)=\1$/.test(text))).toEqual([])
})

test('a renderer that throws spoils only its panel', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  mount('a b', {
    defaultOpenDetails: ['a', 'b'],
    renderDetail: (one) => (one.id === 'a' ? JSON.parse('{') : about(one)),
  })
  expect(lines()).toBe('a [Cannot show these details] b [About b]')
})

test('a grid in a panel keeps its keys, clicks, edits and clipboard; Enter goes in and Escape comes out', async () => {
  const person = user.setup()
  const inner = new TreeModel({ data: items('x y'), columns: [{ field: 'name' }] })
  const onSelectedChange = vi.fn()
  const { saved } = mount('a b', {
    editable: true,
    findable: true,
    defaultOpenDetails: ['a'],
    onSelectedChange,
    renderDetail: () => <TreeGrid aria-label="Inner" model={inner} editable />,
  })
  await person.click(cell('x'))
  await person.keyboard('{ArrowDown}z{Enter}{Control>}f{/Control}')
  const setData = vi.fn()
  fireEvent.copy(document.activeElement, { clipboardData: { setData } })
  expect([focused(), shown('[aria-selected=true]'), setData.mock.calls[0][1].trim()]).toEqual(['y:1', 'y', 'z'])
  await person.keyboard('{Escape}')
  expect(document.activeElement.dataset.kind).toBe('detail')
  await person.keyboard('{Enter}')
  expect([focused(), saved(), onSelectedChange.mock.calls]).toEqual(['y:1', 'a b', []])
})

test('a server renders open panels, of any model', () => {
  const grid = (
    <TreeGrid
      aria-label="Items"
      model={new TreeModel({ data: items('a') })}
      renderDetail={about}
      defaultOpenDetails={['a']}
    />
  )
  expect(renderToString(grid)).toMatch(/data-kind="detail".*About/)
  render(grid)
  expect(lines()).toBe('a [About a]')
})

test('a panel keeps what was typed in it, and the focus, when its row gets a new id', async () => {
  const { ref } = mount('draft b', { renderDetail: () => <input aria-label="Note" />, defaultOpenDetails: ['draft'] })
  await user.type(screen.getByRole('textbox'), 'Call')
  act(() => void ref.current.model.changeId('draft', 'real'))
  await user.keyboard(' first')
  expect([shown(), screen.getByRole('textbox').value]).toEqual(['real b', 'Call first'])
})
