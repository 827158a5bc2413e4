import { act, render, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { describe, expect, test, vi } from 'vitest'
import { COLUMNS, cell, focused, items, mount, shown, written } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, TreeModel, TreeView } from '../../index.ts'

function server() {
  const saves = []
  return {
    saves,
    onEdit: (edits) => new Promise((resolve, reject) => saves.push({ edits, resolve, reject })),
    accept: (save) => act(async () => saves[save].resolve()),
    refuse: (save) => act(async () => saves[save].reject(new Error('No.'))),
  }
}

const modelOf = (grid) => grid.ref.current.model as TreeModel<unknown>

test('saveInOrder sends a gesture once the earlier ones have settled, with the ids of that time', async () => {
  const { saves, onEdit, accept } = server()
  const createItem = () => ({ id: 'draft', name: '' })
  const grid = mount('a', { editable: true, onEdit, saveInOrder: true, createItem })
  await user.click(cell('a'))
  await user.keyboard('{Control>}{Enter}{/Control}new{Enter}')
  expect(saves.length).toBe(1)
  act(() => modelOf(grid).changeId('draft', 7))
  await accept(0)
  expect(saves[1].edits).toEqual([{ type: 'set', id: 7, column: 'name', value: 'new', previous: '' }])
  expect(shown(':has([aria-busy])')).toBe('7')
})

test('saveInOrder also holds for a model without a history', async () => {
  const { saves, onEdit, refuse } = server()
  const model = Object.assign(new TreeModel({ data: items('a b'), columns: COLUMNS }), { history: undefined })
  model.setData = () => true
  render(<TreeGrid aria-label="Rows" model={model} editable onEdit={onEdit} saveInOrder />)
  await user.tab()
  await user.keyboard('x{Enter}y{Enter}')
  expect(saves.length).toBe(1)
  await refuse(0)
  expect([saves.length, screen.getByRole('alert').textContent]).toEqual([2, 'Not saved: No. (Name of “a”)'])
})

test('a gesture that waits goes to the onEdit of its own document, and each refusal is named', async () => {
  const [first, second] = [server(), server()]
  const grid = mount('a b', { editable: true, onEdit: first.onEdit, saveInOrder: true })
  await user.click(cell('a'))
  await user.keyboard('x{Enter}y{Enter}')
  grid.set({ onEdit: second.onEdit })
  await first.refuse(0)
  await first.refuse(1)
  expect([second.saves, screen.getByRole('alert').textContent]).toEqual([
    [],
    'Not saved: No. (Name of “a”)\nNot saved: No. (Name of “b”)',
  ])
})

test('news reaches onDataChange, but neither onEdit nor undo', () => {
  const onEdit = vi.fn()
  const grid = mount('a b', { editable: true, onEdit })
  act(() => modelOf(grid).receive([{ type: 'move', ids: ['b'], parentId: 'a', row: 0 }]))
  expect([grid.saved(), onEdit.mock.calls, modelOf(grid).history.canUndo]).toEqual(['a(b)', [], false])
})

test('a refused removal brings a branch back open, and names it', async () => {
  const { onEdit, refuse } = server()
  mount('a(b(c)) d', { editable: true, onEdit, defaultExpanded: ['a', 'b'] })
  await user.click(cell('a'))
  await user.keyboard('{Control>}{Backspace}{/Control}')
  await refuse(0)
  expect([shown(), screen.getByRole('alert').textContent]).toEqual(['a b c d', 'Not saved: No. (“a”)'])
})

describe('changeId', () => {
  test('keeps the open editor, its element and its caret', async () => {
    const grid = mount('a b', { editable: true })
    await user.click(cell('a'))
    await user.keyboard('hlo{ArrowLeft}{ArrowLeft}')
    const input = document.activeElement
    act(() => modelOf(grid).changeId('a', 'real'))
    await user.keyboard('el')
    expect(document.activeElement).toBe(input)
    await user.keyboard('{Enter}{Control>}z{/Control}{Control>}y{/Control}')
    expect([grid.saved(), shown()]).toEqual(['hello b', 'real b'])
  })

  test.each([false, true])('tells each state that held the id (controlled: %s)', (isControlled) => {
    const told = []
    const [onExpandedChange, onSelectedChange, onCheckedChange] = ['open', 'selected', 'checked'].map(
      (name) => (ids) => told.push(`${name} ${ids}`),
    )
    const state = isControlled
      ? { expanded: ['a'], selected: ['a'], checked: ['a'] }
      : { defaultExpanded: ['a'], defaultSelected: ['a'], defaultChecked: ['a'] }
    const grid = mount('a(b) c', { checkable: true, onExpandedChange, onSelectedChange, onCheckedChange, ...state })
    act(() => modelOf(grid).changeId('c', 'C'))
    expect(told).toEqual([])
    act(() => modelOf(grid).changeId('a', 'A'))
    act(() => modelOf(grid).changeId('b', 'B'))
    expect(told).toEqual(['open A', 'selected A', 'checked b', 'checked B'])
    expect([shown(), shown('[aria-selected=true]')]).toEqual(['A B C', 'A'])
  })
})

describe('a parent that lags', () => {
  test('takes no edit back with its late copies', async () => {
    const copies = []
    const draw = (data) => (
      <TreeGrid
        aria-label="Rows"
        data={data}
        columns={COLUMNS}
        editable
        onDataChange={(next) => copies.push(structuredClone(next))}
      />
    )
    const view = render(draw(items('a=1')))
    await user.click(cell('a', 2))
    await user.keyboard('10{Enter}20{Enter}')
    expect(copies.map(written)).toEqual(['a=10', 'a=20'])
    for (const copy of copies) {
      view.rerender(draw(copy))
      expect(cell('a', 2).textContent).toBe('20')
    }
  })

  test('gets quick clicks added up, and has the last word', async () => {
    const asked = []
    const grid = mount('a b c d', { checkable: true, checked: [], onCheckedChange: (ids) => asked.push(ids) })
    const check = (name) => user.click(screen.getByRole('checkbox', { name: `Check ${name}` }))
    await check('a')
    await check('b')
    grid.set({ checked: [...asked[0]] })
    await check('c')
    grid.set({ checked: ['b'] })
    await check('d')
    expect(asked.map(String)).toEqual(['a', 'a,b', 'a,b,c', 'b,d'])
  })
})

test('in a TreeView, typing names the row that was just inserted', async () => {
  const onDataChange = vi.fn()
  render(<TreeView aria-label="Pages" data={items('a nut')} field="name" editable onDataChange={onDataChange} />)
  await user.tab()
  await user.keyboard('{Control>}{Enter}{/Control}new{Enter}')
  expect([written(onDataChange.mock.lastCall[0]), focused()]).toEqual([
    'a new nut',
    expect.not.stringMatching(/^(a|nut)$/),
  ])
})
