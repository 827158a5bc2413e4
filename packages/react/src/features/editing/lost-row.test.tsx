import { act, fireEvent, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { describe, expect, test, vi } from 'vitest'
import { COLUMNS, cell, chevron, focused, items, mount, shown } from '../../core/testing/grid.fixture.tsx'

const alert = () => screen.getByRole('alert').textContent
const INSERT = '{Control>}{Enter}{/Control}'

describe.each(['single', 'multiple', 'cells'] as const)('when the focused row goes, in %s mode', (selectionMode) => {
  test('typing changes nothing, and the draft stays on offer, until somebody moves', async () => {
    const onEdit = vi.fn()
    const grid = mount('a b c d', { editable: true, selectionMode, onEdit })
    await user.click(cell('b'))
    await user.keyboard('hel')
    grid.set({ data: items('a c d') })
    await user.keyboard('lx{Backspace}o{Enter}more{Enter}')
    expect([onEdit.mock.calls, alert()]).toEqual([[], expect.stringContaining('You had typed: hello more')])
    await user.keyboard('{ArrowDown}new{Enter}')
    expect([grid.saved(), alert()]).toEqual(['a c new', expect.stringContaining('hello more')])
  })

  test('no command, paste or cut reaches the row that takes its place', async () => {
    const grid = mount('a=1 b=2 c=3', { editable: true, selectionMode })
    await user.click(cell('b', 2))
    grid.set({ data: items('a=1 c=3') })
    await user.keyboard('{Delete}{F2}{Enter}{Control>}{Backspace}d{Enter}{/Control}{Alt>}{ArrowUp}{/Alt}')
    fireEvent.paste(document.activeElement, {
      clipboardData: { getData: (type) => (type === 'text/plain' ? '9' : '') },
    })
    fireEvent.cut(document.activeElement, { clipboardData: { setData() {} } })
    expect([grid.saved(), screen.queryByRole('spinbutton')]).toEqual(['a=1 c=3', null])
    await user.keyboard('{Escape}7{Enter}')
    expect(grid.saved()).toBe('a=1 c=7')
  })
})

test.each([
  ['before', '', 'name'],
  ['after', 'na', 'me'],
])('a new row that is refused %s its first letter gives its name to no other', async (_, first, rest) => {
  const saves = []
  const grid = mount('a b', { editable: true, onEdit: () => new Promise((_, reject) => saves.push(reject)) })
  await user.click(cell('a'))
  await user.keyboard(INSERT + first)
  await act(async () => saves[0](new Error('No room.')))
  await user.keyboard(`${rest}{Enter}`)
  expect([grid.saved(), saves.length]).toEqual(['a b', 1])
  expect(alert()).toMatch(/^Not saved: No room. \(1 new row\) .* You had typed: name/)
})

test.each([
  ['into a closed branch', { defaultExpanded: [] }, 'a(x b1) c1'],
  ['out of the filter', { filter: '1' }, 'a(x) gone c1'],
])('when news takes the focused row %s, keys reach no other', async (_, props, text) => {
  const grid = mount('a(x) b1 c1', { editable: true, selectionMode: 'cells', ...props })
  await user.click(cell('b1'))
  grid.set({ data: items(text).map((item) => (item.id === 'gone' ? { ...item, id: 'b1' } : item)) })
  await user.keyboard('{Delete}{Control>}{Backspace}{/Control}z{Enter}')
  expect(grid.saved()).toBe(text)
})

test('the editor comes back with its row', async () => {
  const grid = mount('a b c', { editable: true })
  await user.click(cell('b'))
  await user.keyboard('hel')
  grid.set({ data: items('a c') })
  await user.keyboard('l')
  grid.set({ data: items('a c b') })
  await user.keyboard('o{Enter}')
  expect([grid.saved(), screen.queryByRole('alert')]).toEqual(['a c hello', null])
})

test('the draft of an editor of the user’s is offered too', async () => {
  const editor = ({ typed }) => <input defaultValue={typed} />
  const grid = mount('a b', { editable: true, columns: [{ ...COLUMNS[0], editor }] })
  await user.click(cell('a'))
  await user.keyboard('x{End}yz')
  grid.set({ data: items('b') })
  expect(alert()).toContain('You had typed: xyz')
})

test('a row that goes while nobody is in the grid holds nobody up', async () => {
  const grid = mount('a b', { editable: true })
  await user.click(cell('a'))
  await user.click(document.body)
  grid.set({ data: items('b') })
  await user.tab()
  await user.keyboard('x{Enter}')
  expect(grid.saved()).toBe('x')
})

test('with a whole row focused, typing names the row that was just inserted', async () => {
  const grid = mount('a(b) nut', { editable: true })
  await user.click(chevron('a'))
  await user.keyboard(`${INSERT}new{Enter}`)
  expect(grid.saved()).toBe('a(b) new nut')
})

describe('a menu acts on the row that was clicked', () => {
  const choose = async (id, name) => {
    await user.pointer({ keys: '[MouseRight]', target: cell(id) })
    await user.click(screen.getByRole('menuitem', { name }))
  }

  test.each([undefined, () => {}])('although `selected` stays on another', async (onSelectedChange) => {
    const grid = mount('a b c', { editable: true, selected: ['a'], onSelectedChange })
    await choose('b', /Remove rows/)
    await choose('c', /Duplicate/)
    expect(grid.saved()).toBe('a c c')
  })

  test('although it cannot be selected', async () => {
    const grid = mount('a b', {
      editable: true,
      defaultSelected: ['a'],
      flags: ({ id }) => ({ selectable: id === 'a' }),
    })
    await choose('b', /Remove rows/)
    expect(grid.saved()).toBe('a')
  })

  test('and on the whole selection if that holds it', async () => {
    const grid = mount('a b c', { editable: true, selectionMode: 'multiple', selected: ['a', 'b'] })
    await choose('b', /Remove rows/)
    expect(grid.saved()).toBe('c')
  })
})

describe('under a filter', () => {
  const TREE = 'a(oak1 x y) b(c(oak2 z)) d'

  test('select-all takes the matches alone, and reports just those', async () => {
    const onSelectedChange = vi.fn()
    const grid = mount(TREE, { editable: true, selectionMode: 'multiple', filter: 'oak', onSelectedChange })
    await user.click(chevron('a'))
    await user.keyboard('{Control>}a{/Control}')
    expect(onSelectedChange.mock.lastCall).toEqual([['oak1', 'oak2']])
    await user.keyboard('{Delete}')
    expect(grid.saved()).toBe('a(x y) b(c(z)) d')
  })

  test('removing hidden rows asks first, and again if they have become more', async () => {
    const grid = mount(TREE, { editable: true, filter: 'oak' })
    const question = () => screen.getByRole('alertdialog').textContent
    await user.click(cell('a'))
    await user.keyboard('{Control>}{Backspace}{/Control}')
    expect(question()).toContain('Remove 4 rows? The filter hides 2 of them.')
    await user.keyboard('{Enter}')
    expect([grid.saved(), focused()]).toEqual([TREE, 'a:1'])
    await user.keyboard('{Control>}{Backspace}{/Control}')
    grid.set({ data: items(TREE.replace('x', 'w x')) })
    await user.click(screen.getByRole('button', { name: 'Remove rows' }))
    expect(question()).toContain('Remove 5 rows?')
    await user.click(screen.getByRole('button', { name: 'Remove rows' }))
    expect([grid.saved(), shown(), focused()]).toEqual(['b(c(oak2 z)) d', 'b c oak2', 'b:1'])
  })
})

test('Fill down from a branch that has no value says so, and wipes nothing', async () => {
  const grid = mount('a(b=5)', { editable: true })
  await user.click(cell('b', 2))
  await user.keyboard('{Control>}d{/Control}')
  expect([grid.saved(), alert()]).toEqual(['a(b=5)', expect.stringContaining('is a branch')])
})
