import { screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { cell, mount, numbered } from '../../core/testing/grid.fixture.tsx'
import { copy, paste } from './clipboard.fixture.tsx'

const CELLS = { editable: true, selectionMode: 'cells' }

const named = (...names) => names.map((name, at) => ({ id: `r${at}`, name }))
const names = (grid) => grid.ref.current.model.toData().map((item) => item.name)

test.each([
  ['a final line end adds no row', 'x\r\ny\r\n', 'x=1 y=2 c=3'],
  ['any line ends do', 'x\ry\nz', 'x=1 y=2 z=3'],
  ['cells are converted', 'x\t1,234.5\ny\t(7)', 'x=1234.5 y=-7 c=3'],
  ['a bare quote is text', '"x" y\n5"', '"x" y=1 5"=2 c=3'],
  [
    'an HTML table serves where there is no text',
    { 'text/html': '<table><tr><td>x &amp; <b>y</b><td>9</table>' },
    'x & y=9 b=2 c=3',
  ],
])('pasting: %s', async (_, clip, want) => {
  const grid = mount('a=1 b=2 c=3', CELLS)
  await user.click(cell('a'))
  paste(clip)
  expect(grid.saved()).toBe(want)
})

test('awkward cells come back exactly, and none can run as a formula', async () => {
  const awkward = ['a\tb', 'c\nd', '""', '"q"', '=1+1', '@x', "'=kept", '<i>', '']
  const grid = mount(named(...awkward, ...awkward.map(() => 'old')), CELLS)
  await user.click(cell('r0'))
  await user.keyboard(`{Shift>}{ArrowDown>${awkward.length - 1}/}{/Shift}`)
  const clip = copy()
  expect(clip['text/plain']).toContain("\r\n'=1+1\r\n'@x\r\n")
  expect(clip['text/html']).toContain('<td>&lt;i&gt;</td>')
  await user.click(cell(`r${awkward.length}`))
  paste(clip)
  expect(names(grid)).toEqual([...awkward, ...awkward])
})

test('a negative number is copied as it is, and a cut clears', async () => {
  const grid = mount('a=-5000', CELLS)
  await user.click(cell('a', 2))
  expect([copy('cut')['text/plain'], grid.saved()]).toEqual(['-5000', 'a'])
})

test('one value fills a range', async () => {
  const grid = mount('a b c', CELLS)
  await user.click(cell('a'))
  await user.keyboard('{Shift>}{ArrowDown}{ArrowRight}{/Shift}')
  paste('7')
  expect(grid.saved()).toBe('7=7 7=7 c')
})

test('a paste says how many cells it skipped, and why', async () => {
  const grid = mount('a(b=1 c=2)', {
    ...CELLS,
    columns: [{ field: 'name' }, { field: 'size', type: 'number', aggregate: 'sum' }],
  })
  await user.click(cell('a', 2))
  paste('1\nmany\n5\n6\n7')
  expect(grid.saved()).toBe('a(b=1 c=5)')
  expect(screen.getByRole('alert').textContent).toBe(
    'Changed 1 cell, skipped 4. Past the last row or column (2); Read-only (1); Not a number (1).',
  )
})

test('whole rows copy with their subtrees, under fresh ids, also from another page', async () => {
  const grid = mount('a(b=1) c', { editable: true })
  await user.click(cell('a'))
  const clip = copy()
  expect(clip['text/plain']).toBe('a\t\r\nb\t1')
  await user.click(cell('c'))
  paste(clip)
  copy('cut')
  paste({ ...clip, 'text/plain': 'as another page wrote it' })
  expect(grid.saved()).toBe('a(b=1) c a(b=1)')
  const [first, , pasted] = grid.ref.current.model.toData()
  expect(new Set([first.id, first.children[0].id, pasted.id, pasted.children[0].id]).size).toBe(4)
})

// What version 1 put on the clipboard. Later releases must paste it.
const VERSION_1 =
  '{"version":1,"rows":[{"cells":{"name":"old"},"content":{"version":1,"item":{"id":"x","name":"old","day":"2024-01-02T00:00:00.000Z"},"dates":["day"]},"parent":-1},{"cells":{"name":"below"},"parent":0}]}'

test('rows that version 1 copied paste whole', async () => {
  const grid = mount('a', { editable: true })
  await user.click(cell('a'))
  paste({ 'text/plain': 'old', 'text/html': `<table data-rowan-rows='${VERSION_1}'><tr><td>old</td></tr></table>` })
  expect(grid.saved()).toBe('a old(below)')
  expect(grid.ref.current.model.toData()[1].day).toEqual(new Date('2024-01-02'))
})

test('a read-only grid copies, but neither cuts nor pastes', async () => {
  const grid = mount('a', { selectionMode: 'cells' })
  await user.click(cell('a'))
  expect(copy('cut')['text/plain']).toBe('a')
  paste('x')
  expect(grid.saved()).toBe('a')
})

test('10,000 × 10 cells in a sorted grid are one onEdit call and one undo step', async () => {
  const onEdit = vi.fn()
  const data = numbered(10_000)
  const columns = Array.from({ length: 10 }, (_, at) => ({ field: at ? `c${at}` : 'name' }))
  const grid = mount(data, { ...CELLS, columns, onEdit, defaultSort: [{ column: 'name' }] })
  await user.click(cell('r0'))
  paste(data.map((_, down) => columns.map((_, across) => `${(down * 7919) % 10_000}.${across}`).join('\t')).join('\n'))
  expect(onEdit.mock.calls.map(([edits]) => edits.length)).toEqual([100_000])
  expect(grid.ref.current.model.find('r9999').item.c9).toBe('2081.9')
  await user.keyboard('{Control>}z{/Control}')
  expect([grid.ref.current.model.toData(), grid.ref.current.model.history.canUndo]).toEqual([data, false])
})
