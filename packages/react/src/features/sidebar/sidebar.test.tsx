import { fireEvent, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { chevron, focused, items, numbered, row, shown } from '../../core/testing/grid.fixture.tsx'
import { createTreeGrid, createTreeView, sidebar } from '../../core-entry.ts'
import { link, mountPages, Pages } from './sidebar.fixture.tsx'

const user = userEvent.setup()
const active = () => shown('[aria-current=page]')

test('a plain click and Enter navigate once, with the URL alone, and neither rename nor open', async () => {
  const { onNavigate } = mountPages('a(b) c', { editable: true })
  await user.click(link('a'))
  await user.keyboard('{ArrowDown}{Enter}')
  expect([onNavigate.mock.calls, shown(), focused(), location.hash]).toEqual([[['#a'], ['#c']], 'a c', 'c', ''])
  await user.click(chevron('a'))
  expect([onNavigate.mock.calls.length, shown(), shown('[aria-selected]')]).toEqual([2, 'a b c', ''])
})

test.each(['ctrlKey', 'metaKey', 'shiftKey', 'altKey'])('a click with %s is left to the browser', (key) => {
  const { onNavigate } = mountPages('a b', { selectionMode: 'multiple' })
  const isAllowed = fireEvent.click(link('b'), { [key]: true, detail: 1 })
  expect([isAllowed, onNavigate.mock.calls, shown('[aria-selected=true]')]).toEqual([true, [], ''])
  location.hash = ''
})

test('a URL that can run a script makes no link', async () => {
  const unsafe = [
    'javascript:alert(1)',
    'JaVaScRiPt:alert(1)',
    ' \u0001\njavascript:alert(1)',
    'java\tscr\r\nipt:alert(1)',
    '\ufeff\u00a0java\0script :alert(1)',
    'vbscript:msgbox(1)',
    'data:text/html,<script>alert(1)</script>',
    'blob:null/1',
    'view-source:javascript:alert(1)',
    ['javascript:alert(1)'],
    new URL('javascript:alert(1)'),
  ]
  const safe = ['/javascript:guide', 'javascript', '?to=data:1', 'https://example.com/a b', 'mailto:a@example.com']
  const urls = [...unsafe, ...safe]
  const { onNavigate } = mountPages(numbered(urls.length, ''), { href: ({ id }) => urls[id] })
  expect([...document.querySelectorAll('a')].map((each) => each.getAttribute('href'))).toEqual(safe)
  await user.click(screen.getByText('0'))
  await user.keyboard('{Enter}{ArrowDown}'.repeat(urls.length))
  expect(onNavigate.mock.calls.flat()).toEqual(safe)
})

test("a screen reader's click on the row follows its link", () => {
  const { onNavigate } = mountPages('a b', { selectionMode: 'multiple' })
  fireEvent.click(row('b'))
  expect(onNavigate.mock.calls).toEqual([['#b']])
})

test('with nothing selected, commands act on the current link', async () => {
  mountPages('a b c', { editable: true })
  await user.click(link('a'))
  await user.keyboard('{Alt>}{ArrowDown}{/Alt}{ArrowDown}{Control>}{Backspace}{/Control}')
  expect(shown()).toBe('b a')
})

test('a click opens and closes a branch that has no link', async () => {
  const { onNavigate } = mountPages('a(b)', { href: ({ id, children }) => (children ? undefined : `#${id}`) })
  await user.click(screen.getByText('a'))
  expect(shown()).toBe('a b')
  await user.keyboard('{Enter}')
  expect([shown(), onNavigate.mock.calls]).toEqual(['a', []])
})

test('the active row is revealed when it changes, and can then be closed away', async () => {
  const { set } = mountPages('a(b(c)) d(e) f', { activeId: 'c' })
  expect([shown(), active(), shown('[tabindex="0"]')]).toEqual(['a b c d f', 'c', 'c'])
  set({ activeId: 'e' })
  expect([shown(), active(), focused()]).toEqual(['a b c d e f', 'e', undefined])
  await user.click(chevron('d'))
  set({ data: items('a(b(c)) d(e) f g') })
  expect(shown()).toBe('a b c d f g')
})

test('an active row is revealed when it has loaded', async () => {
  const loadChildren = async () => items('b(c)')
  const { onNavigate, set } = mountPages([], { activeId: 'c', loadChildren, hasChildren: ({ id }) => id === 'a' })
  set({ data: items('a') })
  await user.click(chevron('a'))
  await user.click(await screen.findByRole('link', { name: 'c' }))
  expect([active(), onNavigate.mock.calls]).toEqual(['c', [['#c']]])
})

test('a page that was opened from a search still shows after it', async () => {
  const { set } = mountPages('a(b(c)) d', { filter: 'c' })
  await user.click(link('c'))
  set({ activeId: 'c' })
  set({ filter: '' })
  expect(shown()).toBe('a b c d')
})

test('a controlled tree is asked to open the way to the active row', () => {
  const onExpandedChange = vi.fn()
  mountPages('a(b(c))', { activeId: 'c', expanded: [], onExpandedChange })
  expect([shown(), onExpandedChange.mock.calls]).toEqual(['a', [[['a', 'b']]]])
})

test('a server renders the first links and the active one, and they hydrate', () => {
  const errors = vi.spyOn(console, 'error')
  const tree = <Pages data={[...numbered(200), ...items('a(b(c))')]} activeId="c" />
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(tree)
  expect([link('r0').hash, link('c').hash, active()]).toEqual(['#r0', '#c', 'c'])
  const onRecoverableError = vi.fn()
  render(tree, { container, hydrate: true, onRecoverableError })
  expect([shown().endsWith('a b c'), onRecoverableError.mock.calls, errors.mock.calls]).toEqual([true, [], []])
})

test('a link is renamed by F2 and by a double-click, and keeps its icon meanwhile', async () => {
  const { onNavigate } = mountPages('a b', { editable: true, icon: ({ id }) => <i title={`Icon ${id}`} /> })
  await user.dblClick(link('a'))
  expect([screen.getByRole('textbox').value, screen.queryByTitle('Icon a')]).toEqual(['a', expect.anything()])
  await user.keyboard('One{Enter}{ArrowDown}{F2}Two{Enter}')
  expect([link('a').textContent, link('b').textContent, onNavigate.mock.calls]).toEqual(['One', 'Two', [['#a']]])
})

test("a link's context menu copies it and opens it in a new tab", async () => {
  const open = vi.spyOn(window, 'open').mockReturnValue(null)
  const { onNavigate } = mountPages('a b', { editable: true })
  for (const name of ['Copy link', 'Open in new tab']) {
    await user.pointer({ target: link('b'), keys: '[MouseRight]' })
    await user.click(await screen.findByRole('menuitem', { name }))
  }
  const { href } = link('b')
  expect([await navigator.clipboard.readText(), open.mock.calls]).toEqual([href, [[href, '_blank', 'noopener']]])
  expect(onNavigate).not.toHaveBeenCalled()
})

test('an href, icon or action that throws spoils only its own row', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const failFor = (bad: string) => (each) => (each.id === bad ? each.no.such : undefined)
  mountPages('a b c d', { href: failFor('a'), icon: failFor('b'), actions: failFor('c') })
  expect(shown(':has(.rowan-problem)')).toBe('a b c')
})

test('createTreeView makes a sidebar with no header, and createTreeGrid refuses the feature', async () => {
  const Tree = createTreeView({ features: [sidebar] })
  const onNavigate = vi.fn()
  const props = { 'aria-label': 'Pages', data: items('a(b)'), href: ({ id }) => `/${id}`, activeId: 'b' }
  render(<Tree {...props} field="name" onNavigate={onNavigate} />)
  await user.tab()
  await user.keyboard('{Enter}')
  expect([screen.getByRole('tree').textContent, onNavigate.mock.calls]).toEqual(['ab', [['/b']]])
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const Grid = createTreeGrid({ features: [sidebar] })
  expect(render(<Grid {...props} />).container.textContent).toContain('sidebar is a feature for createTreeView')
})
