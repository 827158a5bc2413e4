import { act, fireEvent, render, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { describe, expect, test, vi } from 'vitest'
import { cell, focused, items, mount, shown } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, TreeView } from '../../index.ts'

const editor = () => document.querySelector('[data-editor] :is(input, select, textarea)')

test('F2, Enter, a double-click and typing each start an edit; Enter goes down and Escape cancels', async () => {
  const grid = mount('a b c d e', { editable: true })
  await user.tab()
  await user.keyboard('{F2}one{Enter}{Enter}{End}2{Enter}three{Enter}')
  expect(focused()).toBe('d:1')
  await user.keyboard('never{Escape}')
  expect([focused(), editor()]).toEqual(['d:1', null])
  await user.dblClick(cell('e'))
  await user.keyboard('five')
  await user.click(cell('a'))
  expect([grid.saved(), focused()]).toEqual(['one b2 three d five', 'a:1'])
})

test('Tab goes across to the next cell that can be edited, and leaving the grid commits', async () => {
  const grid = mount('a(b=1)', {
    editable: true,
    columns: [{ field: 'name' }, { field: 'size', type: 'number', aggregate: 'sum' }],
  })
  await user.click(cell('a'))
  await user.keyboard('x{Tab}y{Tab}7')
  expect(focused()).toBe('b:2')
  await user.click(document.body)
  expect([grid.saved(), cell('a', 2).textContent]).toEqual(['x(y=7)', '7'])
})

test('without `editable` nothing edits', async () => {
  const grid = mount('a')
  await user.click(cell('a', 2))
  await user.keyboard('{F2}x{Delete}{Control>}{Enter}{Backspace}{/Control}')
  expect([grid.saved(), editor()]).toEqual(['a', null])
})

test('a refused value keeps the editor open and says why', async () => {
  const grid = mount('a=1 b', {
    editable: true,
    columns: [
      { field: 'name' },
      { field: 'size', type: 'number', validate: (size) => (size > 9 ? 'Too big' : undefined) },
    ],
  })
  await user.click(cell('a', 2))
  await user.keyboard('lots{Enter}')
  expect(screen.getByRole('alert').textContent).toBe('Not a number')
  await user.keyboard('{Control>}a{/Control}10')
  await user.click(cell('b'))
  expect([screen.getByRole('spinbutton', { description: 'Too big' }).value, focused(), grid.saved()]).toEqual([
    '10',
    'a:2',
    'a=1 b',
  ])
  await user.keyboard('{Backspace}{Backspace}9{Enter}')
  expect(grid.saved()).toBe('a=9 b')
})

test('Enter and Escape leave the editor open while an input method composes', async () => {
  mount('a', { editable: true })
  await user.dblClick(cell('a'))
  for (const key of ['Enter', 'Escape']) fireEvent.keyDown(editor(), { key, isComposing: true })
  fireEvent.keyDown(editor(), { key: 'Enter', keyCode: 229 })
  expect(editor()).not.toBeNull()
})

test('Delete clears, and Ctrl+D fills down, each as one step', async () => {
  const grid = mount('a=1 b=2 c=3', { editable: true, selectionMode: 'cells' })
  await user.click(cell('a', 2))
  await user.keyboard('{Shift>}{ArrowDown}{ArrowDown}{/Shift}{Control>}d{/Control}')
  expect(grid.saved()).toBe('a=1 b=1 c=1')
  await user.keyboard('{Delete}')
  expect(grid.saved()).toBe('a b c')
  await user.keyboard('{Control>}zz{/Control}')
  expect(grid.saved()).toBe('a=1 b=2 c=3')
})

test('a TreeView renames', async () => {
  const onDataChange = vi.fn()
  render(<TreeView aria-label="Names" data={items('a b')} field="name" editable onDataChange={onDataChange} />)
  await user.tab()
  await user.keyboard('{F2}first{Enter}')
  expect([onDataChange.mock.lastCall[0][0].name, focused()]).toEqual(['first', 'a'])
})

describe('editors', () => {
  async function edited(column, value, keys, props = {}) {
    let result = value
    const onDataChange = ([item]) => {
      result = item.value
    }
    const { unmount } = render(
      <TreeGrid
        aria-label="One"
        data={[{ id: 'a', value }]}
        columns={[{ field: 'value', ...column }]}
        editable
        onDataChange={onDataChange}
        {...props}
      />,
    )
    await user.tab()
    await user.keyboard(keys)
    unmount()
    return result
  }

  test.each([
    ["a number in the locale's writing", { type: 'number' }, 1, '1.234,5{Enter}', 1234.5, { locale: 'de-DE' }],
    [
      'a number opened and closed in that locale',
      { type: 'number' },
      1.234,
      '{F2}{End}5{Enter}',
      1.2345,
      { locale: 'de-DE' },
    ],
    [
      'a spin, within bounds',
      { type: 'number', step: 0.1, max: 0.35 },
      0.1,
      '{F2}{ArrowUp}{ArrowUp}{ArrowUp}{ArrowDown}{Enter}',
      0.25,
    ],
    ['a blank number', { type: 'number' }, 1, '{F2}{Backspace}{Enter}', null],
    [
      "a date in the locale's order",
      { type: 'date' },
      '2024-01-01',
      '3/4/2025{Enter}',
      '2025-04-03',
      { locale: 'en-GB' },
    ],
    [
      'a Date, which stays one',
      { type: 'date' },
      new Date(2024, 0, 1),
      '{F2}{End}{Backspace}9{Enter}',
      new Date(2024, 0, 9),
    ],
    ['a boolean', { type: 'boolean' }, false, ' ', true],
    [
      'a choice by its first letter',
      {
        type: 'choice',
        choices: [
          { value: 1, label: 'Low' },
          { value: 2, label: 'High' },
        ],
      },
      1,
      'h{Enter}',
      2,
    ],
    ['a rating', { type: 'rating' }, 1, '{F2}{ArrowRight}{ArrowRight}{Enter}', 3],
    ['a new line', {}, 'ab', '{F2}{End}{ArrowLeft}{Alt>}{Enter}{/Alt}c{Enter}', 'a\ncb'],
    ['cleared text', {}, 'a', '{Delete}', ''],
    ['text with a line break', {}, 'a\nb', '{F2}{End}c{Enter}', 'a\nbc'],
  ])('%s', async (_, column, value, keys, want, props) => {
    expect(await edited(column, value, keys, props)).toEqual(want)
  })

  test("a user's own, which commits or is cancelled", async () => {
    const own = {
      editor: ({ value, commit }) => (
        <button type="button" onClick={() => commit(`${value}!`)}>
          Shout
        </button>
      ),
    }
    expect(await edited(own, 'hey', '{F2}{Enter}{F2}{Escape}{F2}{Enter}')).toBe('hey!!')
  })
})

describe('while a cell is being edited', () => {
  test('new data and a new sort leave the draft with its row', async () => {
    const grid = mount('a b c', { editable: true })
    await user.click(cell('b'))
    await user.keyboard('dra')
    grid.set({ data: items('z c b=5 a') })
    grid.set({ sort: [{ column: 'name' }] })
    await user.keyboard('ft{Enter}')
    expect(grid.saved()).toBe('z c draft=5 a')
  })

  test('its row keeps its place until the focus leaves it', async () => {
    mount('xa xb xc', { editable: true, defaultSort: [{ column: 'name' }], filter: 'x' })
    await user.click(cell('xa'))
    await user.keyboard('xz{Tab}')
    expect([shown(), focused()]).toEqual(['xa xb xc', 'xa:2'])
    await user.keyboard('1{Enter}')
    expect([shown(), focused()]).toEqual(['xb xc xa', 'xb:2'])
    await user.keyboard('{ArrowLeft}gone{Enter}')
    expect([shown(), focused()]).toEqual(['xc xa', 'xc:1'])
  })

  test('a refetch that drops the row gives the draft back', async () => {
    const grid = mount('a b', { editable: true })
    await user.click(cell('b'))
    await user.keyboard('draft')
    grid.set({ data: items('a') })
    expect(screen.getByRole('alert').textContent).toContain('draft')
  })
})

describe('onEdit', () => {
  function saving() {
    const calls = []
    const grid = mount('a=1 b=2', {
      editable: true,
      onEdit: (edits) => new Promise((resolve, reject) => calls.push({ edits, resolve, reject })),
    })
    return { ...grid, calls }
  }

  test('an edit is pending until it is saved, and outlives a refetch', async () => {
    const { calls, set } = saving()
    await user.click(cell('a', 2))
    await user.keyboard('5{Enter}')
    expect(calls.map(({ edits }) => edits)).toEqual([[{ type: 'set', id: 'a', column: 'size', value: 5, previous: 1 }]])
    set({ data: items('a=1 b=3') })
    expect([cell('a', 2).textContent, cell('b', 2).textContent, shown(':has([aria-busy])')]).toEqual(['5', '3', 'a'])
    await act(async () => calls[0].resolve())
    expect(shown(':has([aria-busy])')).toBe('')
    await user.keyboard('{Control>}z{/Control}')
    expect(calls[1].edits).toEqual([{ type: 'set', id: 'a', column: 'size', value: 1, previous: 5 }])
  })

  test('a rejection takes back that gesture alone, and shows its message', async () => {
    const { calls, saved } = saving()
    await user.click(cell('a', 2))
    await user.keyboard('5{Enter}6{Enter}')
    await act(async () => calls[0].reject(new Error('Over budget')))
    expect([saved(), screen.getByRole('alert').textContent, calls.length]).toEqual([
      'a=1 b=6',
      'Not saved: Over budget (Size of “a”)',
      2,
    ])
  })
})
