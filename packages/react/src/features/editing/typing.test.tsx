import { act, fireEvent, render, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test } from 'vitest'
import { COLUMNS, cell, focused, items, mount, shown } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, TreeModel } from '../../index.ts'

fireEvent.paste(document.activeElement, {
  clipboardData: { getData: (format) => (format === 'text/plain' ? text : '') },
})

test('typing on a read-only cell goes nowhere', async () => {
  const grid = mount('a(b=1) 1st=2', { editable: true, columns: [COLUMNS[0], { ...COLUMNS[1], aggregate: 'sum' }] })
  await user.click(cell('a', 2))
  await user.keyboard('150{Enter}')
  expect([grid.saved(), focused()]).toEqual(['a(b=1) 1st=2', 'a:2'])
})

test('typing waits for a new child whose parent is slow to open', async () => {
  const grid = mount('a', { editable: true, expanded: [] })
  await user.tab()
  await user.keyboard('{Control>}{Shift>}{Enter}{/Shift}{/Control}x{Escape}')
  grid.set({ expanded: ['a'] })
  await user.keyboard('new{Enter}')
  expect(grid.saved()).toBe('a(new)')
})

test('an editor that commits on blur gets the first letter, Enter and a click away', async () => {
  const editor = ({ text, typed, commit }) => (
    <input defaultValue={typed ?? text} onBlur={(event) => commit(event.target.value)} />
  )
  const grid = mount('a b c', { editable: true, columns: [{ field: 'name', editor }] })
  await user.tab()
  await user.keyboard('x{End}1{Enter}y{End}2')
  await user.click(cell('c'))
  expect([grid.saved(), focused()]).toEqual(['x1 y2 c', 'c:1'])
})

test('slow storage holds nobody up, and its refusal brings the draft back', async () => {
  const model = new TreeModel({ data: items('a b c'), columns: COLUMNS })
  const writes = []
  model.setData = (node, _, value) =>
    new Promise((resolve, reject) => writes.push({ told: `${node.id} ${value}`, resolve, reject }))
  render(<TreeGrid aria-label="Slow" model={model} editable />)
  await user.tab()
  await user.keyboard('one{Enter}two{Enter}')
  expect([writes.map(({ told }) => told), shown(':has([aria-busy])')]).toEqual([['a one', 'b two'], 'a b'])
  await act(async () => writes[0].reject(new Error('Taken')))
  expect([screen.getByRole('textbox', { description: 'Taken' }).value, focused()]).toEqual(['one', 'a:1'])
})

test('a choice is found by several letters', async () => {
  const grid = mount('oak', {
    editable: true,
    columns: [{ field: 'name', type: 'choice', choices: ['steel', 'stone', 'tin', 'oak'] }],
  })
  await user.tab()
  await user.keyboard('sto{Enter}')
  expect(grid.saved()).toBe('stone')
})

test('Tab goes on across after an edit, until Escape', async () => {
  mount('a b', { editable: true })
  await user.tab()
  await user.keyboard('x{Tab}{Tab}')
  expect(focused()).toBe('b:1')
  await user.keyboard('{Escape}{Tab}')
  expect(focused()).toBeUndefined()
})

test('closing the branch around an editor commits it', async () => {
  const grid = mount('a(b)', { editable: true })
  await user.click(cell('b'))
  await user.keyboard('draft')
  act(() => grid.ref.current.collapse('a'))
  expect(grid.saved()).toBe('a(draft)')
})

test('an open editor closes unsaved when the grid stops being editable', async () => {
  const grid = mount('a', { editable: true })
  await user.tab()
  await user.keyboard('x')
  grid.set({ editable: false })
  await user.keyboard('{Enter}')
  expect(grid.saved()).toBe('a')
})
