import { render, screen } from '@testing-library/react'
import axe from 'axe-core'
import { expect, test } from 'vitest'
import { cdp, userEvent as user } from 'vitest/browser'
import { cell, focused, items, mount } from '../../core/testing/grid.fixture.tsx'
import { hasCdp } from '../../core/testing/input.fixture.ts'
import { TreeView } from '../../index.ts'
import 'rowan-grid/styles.css'

const compose = (text) =>
  cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
const accept = (text) => cdp().send('Input.insertText', { text })

test.runIf(hasCdp)(
  'Korean typed on a focused cell keeps its first syllable, and Enter waits for the composition',
  async () => {
    const grid = mount('a b', { editable: true })
    await user.click(cell('a'))
    for (const text of ['ㅎ', '하', '한']) await compose(text)
    await accept('한')
    for (const text of ['ㄱ', '글']) await compose(text)
    await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 })
    expect(screen.getByRole('textbox').value).toBe('한글')
    await accept('글')
    await user.keyboard('{Enter}')
    expect([grid.saved(), cell('a').textContent, focused()]).toEqual(['한글 b', '한글', 'b:1'])
  },
)

test.runIf(hasCdp)('a cell that was reached by key takes an input method too', async () => {
  const grid = mount('a b', { editable: true })
  await user.click(cell('a'))
  await user.keyboard('{ArrowDown}')
  await expect.poll(() => cell('b').isContentEditable).toBe(true)
  for (const text of ['ㅎ', '하', '한']) await compose(text)
  await accept('한')
  await user.keyboard('{Enter}')
  expect(grid.saved()).toBe('a 한')
})

test.runIf(hasCdp)('text that arrives without a key, as an emoji does, starts an edit', async () => {
  const grid = mount('a', { editable: true })
  await user.click(cell('a'))
  await accept('🌳')
  await user.keyboard('{Enter}')
  expect(grid.saved()).toBe('🌳')
})

test('the real clipboard carries cells within the grid and to and from a text area', async () => {
  const grid = mount('a=1 b=2 c d', { editable: true, selectionMode: 'cells' })
  render(<textarea />)
  await user.click(cell('a'))
  await user.keyboard('{Shift>}{ArrowRight}{ArrowDown}{/Shift}')
  await user.copy()
  await user.click(cell('c'))
  await user.paste()
  expect(grid.saved()).toBe('a=1 b=2 a=1 b=2')
  await user.click(screen.getByRole('textbox'))
  await user.paste()
  expect(screen.getByRole('textbox').value).toBe('a\t1\nb\t2')
  await user.fill(screen.getByRole('textbox'), 'x\t9\n')
  await user.keyboard('{Control>}a{/Control}')
  await user.copy()
  await user.click(cell('a'))
  await user.paste()
  expect(grid.saved()).toBe('x=9 b=2 a=1 b=2')
})

test('rows are cut from the menu and pasted by key, with their subtrees', async () => {
  const grid = mount('a(b) c', { editable: true })
  await user.click(cell('a'), { button: 'right' })
  await user.click(screen.getByRole('menuitem', { name: 'Cut' }))
  expect([grid.saved(), focused()]).toEqual(['c', 'c:1'])
  await user.paste()
  expect(grid.saved()).toBe('c a(b)')
})

test('axe finds nothing in a grid, a tree, a refused edit or a menu', async () => {
  const violations = async () =>
    (await axe.run(document.body, { rules: { region: { enabled: false } } })).violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html}`,
    )
  mount('a(b=1) c', { editable: true, checkable: true, selectionMode: 'multiple', defaultSort: [{ column: 'name' }] })
  render(<TreeView aria-label="Tree" data={items('x(y)')} field="name" checkable defaultExpanded="all" />)
  await user.click(cell('b', 2))
  await user.keyboard('x{Enter}')
  expect(await violations()).toEqual([])
  await user.keyboard('{Escape}{Shift>}{F10}{/Shift}')
  expect([screen.getAllByRole('menu').length, await violations()]).toEqual([1, []])
})

test("a renderer's buttons are no tab stops: Enter goes to one, and Escape comes back", async () => {
  mount('a b', {
    columns: [{ field: 'name' }, { field: 'size', render: ({ id }) => <button type="button">Open {id}</button> }],
  })
  render(<input />)
  await user.click(cell('a'))
  await user.keyboard('{ArrowRight}{ArrowRight}{Enter}')
  expect(document.activeElement.outerHTML).toBe('<button type="button">Open a</button>')
  await user.keyboard('{Escape}')
  expect(document.activeElement).toBe(cell('a', 2))
  await user.tab()
  expect(document.activeElement).toBe(screen.getByRole('textbox'))
})
