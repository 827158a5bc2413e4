import { act, fireEvent, render, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { describe, expect, test, vi } from 'vitest'
import { COLUMNS, cell, chevron, focused, items, mount, shown } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, TreeModel } from '../../index.ts'

const REMOVE = '{Control>}{Backspace}{/Control}'
const paste = (text) =>
  fireEvent.paste(document.activeElement, {
    clipboardData: { getData: (format) => (format === 'text/plain' ? text : '') },
  })
const cut = () => fireEvent.cut(document.activeElement, { clipboardData: { setData() {} } })

describe('no gesture touches a row that is not marked', () => {
  test('a command takes the highlighted row, wherever the focus is', async () => {
    const grid = mount('a(b) c', { editable: true })
    await user.click(cell('c'))
    await user.click(chevron('a'))
    await user.keyboard(REMOVE)
    expect(grid.saved()).toBe('a(b)')
  })

  test('select-all leaves a disabled row', async () => {
    const grid = mount('a b', {
      editable: true,
      selectionMode: 'multiple',
      flags: (item) => ({ enabled: item.id !== 'b' }),
    })
    await user.tab()
    await user.keyboard(`{Control>}a{/Control}${REMOVE}`)
    expect(grid.saved()).toBe('b')
  })

  test('a range does not grow when its rows are sorted apart', async () => {
    const grid = mount('a=1 b=2 c=3 d=4', { editable: true, selectionMode: 'cells', defaultSort: [{ column: 'size' }] })
    await user.click(cell('a', 2))
    paste('9\n0')
    await user.keyboard('{Delete}')
    expect(grid.saved()).toBe('a b=0 c=3 d=4')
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

  test('a menu closes with its row', async () => {
    const grid = mount('a b', { editable: true })
    await user.tab()
    await user.keyboard('{Shift>}{F10}{/Shift}')
    grid.set({ data: items('b') })
    expect(screen.queryByRole('menu')).toBeNull()
  })

  test('a paste on a header changes nothing, and in an empty grid says so', async () => {
    const grid = mount('a', { editable: true })
    await user.click(screen.getByText('Name'))
    paste('x')
    expect(grid.saved()).toBe('a')
    await user.keyboard(`{ArrowDown}${REMOVE}`)
    paste('x')
    expect(screen.getByRole('alert').textContent).toContain('skipped 1')
  })
})

describe('cutting', () => {
  test("a cell beside the tree's is cut alone, and rows go through the app's own command", async () => {
    const removeRows = vi.fn()
    const grid = mount('a=1', { editable: true, commands: { removeRows } })
    await user.click(cell('a', 2))
    cut()
    await user.click(cell('a'))
    cut()
    expect([grid.saved(), removeRows.mock.calls.length]).toEqual(['a', 1])
  })

  test('a branch that is not loaded stays, and loads when a row is put in it', async () => {
    mount('a b', {
      editable: true,
      defaultExpanded: [],
      hasChildren: (item) => item.id === 'a',
      loadChildren: async () => items('x'),
    })
    await user.click(cell('a'))
    cut()
    expect([shown(), screen.getByRole('alert').textContent]).toEqual(['a b', expect.stringContaining('not loaded')])
    await user.keyboard('{ArrowDown}{Alt>}{Shift>}{ArrowRight}{/Shift}{/Alt}')
    await screen.findByText('x')
    expect(shown().split(' ').sort()).toEqual(['a', 'b', 'x'])
  })
})

describe('no typing is lost', () => {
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
})

test('a row found under a filter stays in sight without it', async () => {
  const grid = mount('a(b(oak)) c(d)', { defaultExpanded: [], filter: 'oak' })
  await user.click(cell('oak'))
  grid.set({ filter: '' })
  expect([shown(), focused()]).toEqual(['a b oak c', 'oak'])
})

test('a row that arrives under a checked branch is reported', async () => {
  const onCheckedChange = vi.fn()
  const grid = mount('a(b)', { checkable: true, onCheckedChange })
  await user.click(screen.getByRole('checkbox', { name: 'Check a' }))
  grid.set({ data: items('a(b c)') })
  expect(onCheckedChange.mock.calls).toEqual([[['b']], [['b', 'c']]])
})

test('two grids on one model save an edit once, through the grid in which it was made', async () => {
  const model = new TreeModel({ data: items('a'), columns: COLUMNS })
  const saves = [vi.fn(), vi.fn()]
  render(
    ['One', 'Two'].map((label, at) => (
      <TreeGrid key={label} aria-label={label} model={model} editable onEdit={saves[at]} />
    )),
  )
  await user.tab({ shift: true })
  await user.keyboard('x{Enter}{Control>}z{/Control}')
  expect(saves.map((save) => save.mock.calls.length)).toEqual([0, 2])
})

test('a filter that throws says so, and the grid recovers', () => {
  const grid = mount('a=1 b', { filter: (item) => item.size.toFixed() === '1' })
  expect([shown(), screen.getByRole('alert').textContent]).toEqual(['a', expect.stringContaining('The filter failed')])
  grid.set({ filter: undefined })
  expect([shown(), screen.queryByRole('alert')]).toEqual(['a b', null])
})

test('an open editor closes unsaved when the grid stops being editable', async () => {
  const grid = mount('a', { editable: true })
  await user.tab()
  await user.keyboard('x')
  grid.set({ editable: false })
  await user.keyboard('{Enter}')
  expect(grid.saved()).toBe('a')
})
