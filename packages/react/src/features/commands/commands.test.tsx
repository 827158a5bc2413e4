import { render, screen, within } from '@testing-library/react'
import user from '@testing-library/user-event'
import { useRef } from 'react'
import { expect, test, vi } from 'vitest'
import { COLUMNS, cell, focused, items, mount, shown } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, useGridCommands } from '../../index.ts'

const chord = (keys) =>
  keys
    .split('+')
    .reduceRight((inner, key) => (inner ? `{${key}>}${inner}{/${key}}` : key.length > 1 ? `{${key}}` : key), '')
const press = async (...chords) => {
  for (const keys of chords) await user.keyboard(chord(keys))
}
const focusedText = () => document.activeElement.closest('[data-id]').querySelector('.rowan-text').textContent
const headers = () => screen.getAllByRole('columnheader').map((header) => header.textContent)

test.each([
  ['Control+Enter', 'a(b c(d) _ e) f', ''],
  ['Control+Shift+Enter', 'a(b c(_ d) e) f', ''],
  ['Control+Shift+D', 'a(b c(d) c(d) e) f', 'c'],
  ['Control+Backspace', 'a(b e) f', 'e'],
  ['Alt+Shift+ArrowRight', 'a(b(c(d)) e) f', 'c'],
  ['Alt+Shift+ArrowLeft', 'a(b e) c(d) f', 'c'],
  ['Alt+ArrowUp', 'a(c(d) b e) f', 'c'],
  ['Alt+ArrowDown', 'a(b e c(d)) f', 'c'],
])('%s gives %s, as one step whose undo and redo bring back the place', async (keys, want, landing) => {
  const onEdit = vi.fn()
  const grid = mount('a(b c(d) e) f', { editable: true, onEdit, defaultExpanded: ['a'] })
  await user.click(cell('c'))
  await press(keys)
  expect([grid.saved(), focusedText(), onEdit.mock.calls.length]).toEqual([want, landing, 1])
  const place = focused()
  await user.click(cell('f'))
  await press('Control+z')
  expect([grid.saved(), focused(), shown('[aria-selected=true]')]).toEqual(['a(b c(d) e) f', 'c:1', 'c'])
  await press('Control+y')
  expect([grid.saved(), focused(), onEdit.mock.calls.length]).toEqual([want, place, 3])
})

test('commands act on all the selected rows', async () => {
  const grid = mount('a b(x) c d', { editable: true, selectionMode: 'multiple' })
  await user.click(cell('b'))
  await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Alt+Shift+ArrowRight')
  expect(grid.saved()).toBe('a(b(x) c) d')
  await press('Control+a', 'Control+Backspace')
  expect(grid.saved()).toBe('')
  await press('Control+Enter')
  expect([grid.saved(), focusedText()]).toEqual(['_', ''])
})

test('flat rows come out flat, and a new row is made by createItem', async () => {
  const onDataChange = vi.fn()
  const createItem = () => ({ id: 9, name: 'New' })
  render(
    <TreeGrid
      aria-label="Flat"
      data={[{ id: 1, name: 'One', up: null }]}
      parentId="up"
      editable
      createItem={createItem}
      onDataChange={onDataChange}
    />,
  )
  await user.tab()
  await press('Control+Shift+Enter')
  expect(onDataChange).toHaveBeenLastCalledWith([
    { id: 1, name: 'One', up: null },
    { id: 9, name: 'New', up: 1 },
  ])
})

test('a new row shows under a filter until the focus leaves it', async () => {
  mount('oak elm', { editable: true, filter: 'oak', createItem: () => ({ id: 'new', name: '' }) })
  await user.tab()
  await press('Control+Enter')
  expect([shown(), focused()]).toEqual(['oak new', 'new:1'])
  await press('ArrowUp')
  expect(shown()).toBe('oak')
})

test('columns are inserted, renamed and removed, and all of it undone', async () => {
  const grid = mount('a=1', { editable: true })
  await user.click(cell('a'))
  await press('Alt+Shift+C', 'Shift+F2')
  await user.keyboard('Note{Enter}{ArrowDown}hello{Enter}{ArrowRight}')
  await press('Alt+Shift+X')
  expect([headers(), cell('a', 2).textContent, focused()]).toEqual([['Name', 'Note'], 'hello', 'a:2'])
  await press('Control+z', 'Control+z', 'Control+z', 'Control+z')
  expect([headers(), grid.ref.current.model.toData()]).toEqual([['Name', 'Size'], items('a=1')])
})

test('the keyboard drags: between rows, to a depth, into a row, and not at all after Escape', async () => {
  const grid = mount('a b(c) d', { draggable: true, canDrop: ({ parent }) => parent?.id !== 'c' })
  await user.tab()
  await press('Alt+Shift+M', 'ArrowDown', 'ArrowDown', 'Escape')
  expect(grid.saved()).toBe('a b(c) d')
  await press('Alt+Shift+M', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowLeft')
  expect(screen.getByText('Position 3 at the top level')).toBeTruthy()
  await press('Enter')
  expect(grid.saved()).toBe('b(c) a d')
  await press('Alt+Shift+M', 'End', 'ArrowUp', 'Enter')
  expect([grid.saved(), focused()]).toEqual(['b(c) d(a)', 'a'])
})

test('Shift+F10 opens a menu of the commands, which can be added to', async () => {
  const run = vi.fn()
  const grid = mount('a b', {
    editable: true,
    contextMenu: ({ id }, defaults) => [{ label: `Open ${id}`, run }, 'separator', ...defaults],
  })
  await user.tab()
  await press('Shift+F10')
  const menu = within(screen.getByRole('menu'))
  expect(document.activeElement).toBe(menu.getByRole('menuitem', { name: 'Open a' }))
  expect(menu.getByRole('menuitem', { name: 'Move up' }).getAttribute('aria-disabled')).toBe('true')
  await user.click(menu.getByRole('menuitem', { name: 'Move down' }))
  expect([grid.saved(), focused(), screen.queryByRole('menu')]).toEqual(['b a', 'a:1', null])
  await press('Shift+F10', 'Enter')
  expect([run.mock.calls.length, focused()]).toEqual([1, 'a:1'])
})

test('a command can be replaced or turned off', async () => {
  const removeRows = vi.fn()
  const grid = mount('a', { editable: true, commands: { removeRows, insertRow: false } })
  await user.tab()
  await press('Control+Backspace', 'Control+Enter')
  expect([grid.saved(), removeRows.mock.lastCall[0].map((node) => node.id)]).toEqual(['a', ['a']])
})

test('a toolbar reads the commands through a hook', async () => {
  function App() {
    const ref = useRef(null)
    const commands = useGridCommands(ref)
    return (
      <>
        {['indent', 'undo'].map((name) => (
          <button key={name} type="button" disabled={!commands[name].enabled} onClick={commands[name].run}>
            {commands[name].label}
          </button>
        ))}
        <TreeGrid
          ref={ref}
          aria-label="Items"
          data={items('a b')}
          columns={COLUMNS}
          editable
          labels={{ indent: 'Einrücken' }}
        />
      </>
    )
  }
  render(<App />)
  const enabled = () => screen.getAllByRole('button').map((button) => !button.disabled)
  expect(enabled()).toEqual([false, false])
  await user.click(cell('b'))
  await user.click(screen.getByText('Einrücken'))
  expect([enabled(), focused(), shown('[aria-level="2"]')]).toEqual([[false, true], 'b:1', 'b'])
})
