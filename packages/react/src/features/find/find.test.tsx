import { act, render, screen, waitFor, within } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { CountedNumbers } from '../../core/testing/counted.fixture.ts'
import { cell, focused, items, mount, numbered, shown } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid } from '../../index.ts'

const FIND = '{Control>}f{/Control}'
const status = () => within(screen.getByRole('group', { name: 'Find' })).getByRole('status').textContent
const marks = () => [...document.querySelectorAll('mark')].map(({ textContent }) => textContent).join(' ')

function place() {
  const found = document.querySelector('[data-found]')
  return found ? `${found.parentElement.dataset.id}:${found.ariaColIndex} ${status()}` : status()
}

async function walk(keys) {
  const places = []
  for (const key of keys) await user.keyboard(key).then(() => places.push(place()))
  return places
}

test('Enter steps through the cells in the order shown, opens branches and hides no row', async () => {
  mount('a1=1 b(c d1) e=21', {
    findable: true,
    defaultExpanded: [],
    defaultSort: [{ column: 'name', descending: true }],
  })
  await user.tab()
  expect(await walk([`${FIND}1`, '{Enter}', '{Enter}', '{Enter}', '{Enter}', '{Shift>}{Enter}{/Shift}'])).toEqual([
    'e:2 1 of 4',
    'd1:1 2 of 4',
    'a1:1 3 of 4',
    'a1:2 4 of 4',
    'e:2 1 of 4',
    'a1:2 4 of 4',
  ])
  expect([shown(), marks()]).toEqual(['e b d1 c a1', '1 1 1 1'])
  await user.keyboard('{Escape}')
  expect([focused(), marks(), screen.queryByRole('searchbox')]).toEqual(['a1:2', '', null])
})

test('it starts at the focus, ignores case and accents, and offers the last text again', async () => {
  mount('Café x cafe', { findable: true })
  await user.click(cell('x'))
  expect(await walk([`${FIND}CAFE`, 's', `{Escape}${FIND}`, 'x'])).toEqual([
    'cafe:1 2 of 2',
    'No matches',
    'No matches',
    'x:1 1 of 1',
  ])
})

test('it leaves out hidden columns and filtered rows, and follows changes without moving', async () => {
  const { set, ref } = mount('p(a1 b1=1) a2=1', { findable: true, filter: 'a', view: { version: 1, hidden: ['size'] } })
  await user.tab()
  expect(await walk([`${FIND}1`])).toEqual(['a1:1 1 of 1'])
  set({ filter: '', view: { version: 1 }, data: items('z1 p(a1 b1=1) a2=1') })
  expect(place()).toBe('a1:1 2 of 5')
  act(() => void ref.current.model.setData(ref.current.model.find('a1'), 0, 'gone'))
  expect([place(), ...(await walk(['{Enter}']))]).toEqual(['4 found', 'b1:1 2 of 4'])
})

test('Ctrl+F is the browser’s without findable, and saves an open editor with it', async () => {
  const { set, saved } = mount('a', { editable: true })
  await user.click(cell('a'))
  await user.keyboard(FIND)
  expect(screen.queryByRole('searchbox')).toBeNull()
  set({ findable: true })
  expect([await walk([`new${FIND}ew`]), saved()]).toEqual([['a:1 1 of 1'], 'new'])
})

test('a long search runs in slices, and takes the steps that were asked for meanwhile', async () => {
  mount(numbered(20_000), { findable: true })
  await user.tab()
  await user.keyboard(FIND)
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => 20 * now++)
  await user.paste('r1999')
  expect(status()).toMatch(/…$/)
  await user.keyboard('{Shift>}{Enter}{/Shift}')
  clock.mockRestore()
  await waitFor(() => expect(place()).toBe('r19999:1 11 of 11'))
})

test('of a model that has only counted its rows, it searches the loaded ones', async () => {
  render(<TreeGrid aria-label="Numbers" model={new CountedNumbers(1e9)} findable />)
  await user.tab()
  expect(await walk([`${FIND}77`])).toEqual(['77:1 1 of 1 in loaded rows'])
})
