import { screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { cell, chevron, focused, items, mount, numbered, shown } from '../testing/grid.fixture.tsx'

const selected = () => shown('[aria-selected=true]')

async function walk(...steps) {
  for (const [keys, want] of steps) {
    await user.keyboard(keys)
    expect(focused(), keys).toBe(want)
  }
}

test('the grid is one tab stop, which remembers its place', async () => {
  mount('a b c')
  await user.tab()
  await user.keyboard('{ArrowDown}')
  await user.tab()
  expect(document.activeElement).toBe(document.body)
  await user.tab({ shift: true })
  expect([focused(), document.querySelectorAll('[tabindex="0"]').length]).toEqual(['b', 1])
})

test('Right opens a row and then enters its cells; Left retraces that', async () => {
  mount('a(b) c', { defaultExpanded: [] })
  await user.tab()
  await walk(
    ['{ArrowRight}', 'a'],
    ['{ArrowRight}', 'a:1'],
    ['{End}', 'a:2'],
    ['{ArrowRight}', 'a:2'],
    ['{ArrowDown}', 'b:2'],
  )
  await walk(
    ['{Control>}{End}{/Control}', 'c:2'],
    ['{ArrowUp}{Home}', 'b:1'],
    ['{ArrowLeft}', 'b'],
    ['{ArrowLeft}', 'a'],
  )
  await user.keyboard('{ArrowLeft}')
  expect(shown()).toBe('a c')
})

test('Page keys, Home and End reach rows that are not in the DOM', async () => {
  mount(numbered(1000))
  await user.tab()
  await walk(['{PageDown}', 'r24'], ['{End}', 'r999'], ['{PageUp}', 'r975'], ['{Home}', 'r0'])
})

test('* opens the siblings, and no deeper', async () => {
  mount('a(b(c)) d(e)', { defaultExpanded: [] })
  await user.tab()
  await user.keyboard('*')
  expect(shown()).toBe('a b d e')
})

test('typing goes to the next row that starts so, and a repeated letter cycles', async () => {
  const now = vi.spyOn(Date, 'now').mockReturnValue(1e6)
  mount('ash birch Élm elder beech')
  await user.tab()
  await walk(['e', 'Élm'], ['ld', 'elder'])
  now.mockReturnValue(2e6)
  await walk(['b', 'beech'], ['b', 'birch'])
  now.mockRestore()
})

test('Enter activates, or else opens and closes', async () => {
  const grid = mount('a(b)')
  await user.tab()
  await user.keyboard('{Enter}')
  expect(shown()).toBe('a')
  const onActivate = vi.fn()
  grid.set({ onActivate })
  await user.keyboard('{Enter}')
  await user.dblClick(cell('a', 2))
  expect(onActivate.mock.calls.map(([one]) => [one.id, one.item.name, one.column])).toEqual([
    ['a', 'a', 'name'],
    ['a', 'a', 'size'],
  ])
})

test('the focus goes to the branch that closes over it, and to a neighbour when its row is removed', async () => {
  const grid = mount('a(b) c d')
  await user.click(cell('b'))
  grid.set({ expanded: [] })
  expect(focused()).toBe('a')
  await user.click(cell('c'))
  grid.set({ data: items('a(b) d') })
  expect(focused()).toBe('d')
})

test('several rows are selected by Shift, Ctrl and select-all, leaving out disabled ones', async () => {
  const onSelectedChange = vi.fn()
  const person = user.setup()
  mount('a b c d e', { selectionMode: 'multiple', onSelectedChange, flags: (item) => ({ enabled: item.id !== 'c' }) })
  await person.click(cell('b'))
  await person.keyboard('{Shift>}{ArrowDown}{ArrowDown}{/Shift}')
  expect(selected()).toBe('b d')
  await person.keyboard('{Control>}{ArrowDown}{/Control} ')
  expect(selected()).toBe('b d e')
  await person.keyboard('{Meta>}a')
  expect(onSelectedChange).toHaveBeenLastCalledWith('all')
  await person.click(cell('b'))
  expect(onSelectedChange).toHaveBeenLastCalledWith({ all: true, except: ['b'] })
  await person.keyboard('{/Meta}{Shift>}')
  await person.click(cell('a'))
  expect(selected()).toBe('a b')
})

test('a chevron opens without selecting, and "none" selects nothing', async () => {
  const grid = mount('a(b)')
  await user.click(chevron('a'))
  expect([shown(), selected()]).toEqual(['a', ''])
  grid.set({ selectionMode: 'none' })
  await user.click(cell('a'))
  expect(screen.getAllByRole('row')[1].hasAttribute('aria-selected')).toBe(false)
})

test('a range grows with Shift, by row and by column, and is reported', async () => {
  const onRangeChange = vi.fn()
  mount('a b c', { selectionMode: 'cells', onRangeChange })
  const seen = ([range] = onRangeChange.mock.lastCall) => `${range.nodes().map((node) => node.id)} × ${range.columns}`
  await user.click(cell('b'))
  await user.keyboard('{Shift>}{ArrowDown}{ArrowRight}{/Shift}')
  expect([seen(), screen.getAllByRole('gridcell', { selected: true }).length]).toEqual(['b,c × name,size', 4])
  expect(focused()).toBe('b:1')
  await user.keyboard('{ArrowRight}{Control>} {/Control}')
  expect(seen()).toBe('a,b,c × size')
  await user.keyboard('{ArrowUp}{Shift>} {/Shift}')
  expect(seen()).toBe('a × name,size')
})
