import { screen, waitFor, within } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { cell, focused, row } from '../core/testing/grid.fixture.tsx'
import { groupId, groupRow, lines, mountOrders } from '../core/testing/orders.fixture.tsx'
import { copy, paste } from '../features/clipboard/clipboard.fixture.tsx'

const GROUPED = { groupBy: ['country'], defaultExpanded: 'all' }
const bar = () => document.querySelector('.rowan-status-bar').textContent.replace(/\s+/g, ' ').trim()
const withBox = (state) =>
  [...document.querySelectorAll(`[data-row]:has([aria-checked=${state}])`)].map(({ dataset }) => lines()[dataset.row])
const ids = (selector) => [...document.querySelectorAll(selector)].map(({ dataset }) => dataset.id).join(' ')

test('pins and panels stay with their rows as groups come and go', () => {
  const { set } = mountOrders({
    pinnedRows: { top: ['c'] },
    renderDetail: ({ id }) => `About ${id}`,
    defaultOpenDetails: ['b'],
    defaultExpanded: 'all',
  })
  for (const groupBy of [['country'], [{ column: 'date', by: 'year' }, 'country'], []]) {
    set({ groupBy })
    expect([ids('.rowan-fixed > *'), ids('[data-id=c]'), row('b').nextSibling.textContent]).toEqual([
      'c',
      'c',
      'About b',
    ])
    expect(document.querySelector('[data-kind=group] [data-part=detail]')).toBeNull()
  }
})

test("a group's box selects its rows, and groups are not counted", async () => {
  const { set } = mountOrders({ ...GROUPED, statusBar: true, selectionMode: 'multiple', selectionCheckboxes: true })
  const all = screen.getByRole('checkbox', { name: 'Select all rows' })
  await user.click(within(groupRow('UK')).getByRole('checkbox'))
  expect([ids('[data-kind=node]:has([aria-checked=true])'), all.ariaChecked]).toEqual(['a c', 'mixed'])
  await waitFor(() => expect(bar()).toBe('5 rows 2 selected'))
  set({ columnFilters: [{ column: 'country', in: ['UK'] }] })
  await waitFor(() => expect([bar(), all.ariaChecked]).toEqual(['2 of 5 rows 2 selected', 'true']))
})

test('unticking one of all rows unticks only its own groups', () => {
  const selected = { all: true, except: ['a'] }
  mountOrders({
    ...GROUPED,
    groupBy: ['country', { column: 'date', by: 'year' }],
    selectionMode: 'multiple',
    selectionCheckboxes: true,
    selected,
  })
  expect([withBox('mixed'), withBox(false)]).toEqual([['UK 2=40'], ['.2024 1=10', '..a=10']])
})

test.each([0, 100])(
  "a group's box is mixed while some of its rows are selected, beside %i other ids",
  async (count) => {
    const { set } = mountOrders({
      groupBy: ['country'],
      selectionMode: 'multiple',
      selectionCheckboxes: true,
      defaultSelected: ['a', 'd', ...Array(count).keys()],
    })
    expect([withBox(false), withBox('mixed'), withBox(true)]).toEqual([['DE 2=25'], ['UK 2=40'], ['FR 1=100']])
    set({ columnFilters: [{ column: 'amount', min: 20 }] })
    expect(withBox(false)).toEqual(['DE 1=20', 'UK 1=30'])
    set({ columnFilters: [] })
    await user.click(within(groupRow('UK')).getByRole('checkbox'))
    expect(withBox(true)).toEqual(['FR 1=100', 'UK 2=40'])
  },
)

test('a range over open and closed groups and the footer adds each row once', async () => {
  mountOrders({ ...GROUPED, footer: true, statusBar: true, selectionMode: 'cells' })
  await user.click(groupRow('DE').querySelector('[data-part=toggle]'))
  await user.click(cell('a', 4))
  await user.keyboard('{Control>} {/Control}')
  await waitFor(() => expect(bar()).toContain('Count 4 Sum 165'))
})

test.each([
  {},
  { sort: [{ column: 'amount', descending: true }] },
  { columnFilters: [{ column: 'amount', max: 30 }] },
  { filter: '2025', sort: [{ column: 'date' }] },
])('find visits just the cells that show a text, from the top down: %j', async (props) => {
  mountOrders({ ...GROUPED, findable: true, ...props })
  const place = (one) => `${lines()[one.parentElement.dataset.row]} ${one.ariaColIndex}`
  const expected = [...document.querySelectorAll('[role=gridcell]')]
    .filter((one) => one.textContent.includes('0'))
    .map(place)
  await user.tab()
  await user.keyboard('{Control>}f{/Control}0')
  const visited = []
  for (const _ of expected) {
    visited.push(place(document.querySelector('[data-found]')))
    await user.keyboard('{Enter}')
  }
  expect([visited, screen.getByText(/ of /).textContent]).toEqual([expected, `1 of ${expected.length}`])
})

test('Enter and Tab after an edit pass over groups and panels, and leave the ticks alone', async () => {
  mountOrders({
    ...GROUPED,
    editable: true,
    selectionMode: 'multiple',
    selectionCheckboxes: true,
    renderDetail: () => 'About',
    defaultOpenDetails: ['e'],
  })
  await user.click(cell('e', 4))
  await user.keyboard('6{Enter}')
  expect(focused()).toBe('d:4')
  await user.keyboard('7{Tab}')
  expect([focused(), ids('[data-kind=node][aria-selected=true]')]).toEqual(['a:2', 'e'])
})

test('a copied range that crosses groups pastes back into the same rows', async () => {
  const person = user.setup()
  const { ref } = mountOrders({ ...GROUPED, editable: true, selectionMode: 'cells' })
  const amounts = () => ref.current.model.toData().map(({ amount }) => amount)
  await person.click(groupRow('DE').lastChild)
  await person.keyboard('{Shift>}{ArrowDown>4/}{/Shift}')
  const clip = copy()
  await person.keyboard('{Delete}')
  expect(amounts()).toEqual([10, null, 30, null, null])
  await person.click(groupRow('DE').lastChild)
  paste(clip)
  expect(amounts()).toEqual([10, 20, 30, 100, 5])
})

test('a paste on a closed group changes no row of the next', async () => {
  const onEdit = vi.fn()
  mountOrders({
    groupBy: ['country'],
    defaultExpanded: [groupId('FR')],
    editable: true,
    selectionMode: 'cells',
    onEdit,
  })
  await user.click(groupRow('DE').lastChild)
  await user.paste('1')
  expect([onEdit.mock.calls, document.querySelector('.rowan-notice').textContent]).toEqual([[], 'Read-only'])
})

test('null stands for a prop that is left out', () => {
  mountOrders({ sort: null, groupBy: null, columnFilters: null, openDetails: null, checked: null, checkable: true })
  expect([ids('[data-row]'), screen.queryByRole('alert')]).toEqual(['a b c d e', null])
})

test('the groups of a boolean column read as its filter does', () => {
  const columns = [{ field: 'id' }, { id: 'large', header: 'Large', value: ({ amount }) => amount > 50 }]
  mountOrders({ columns, groupBy: ['large'] })
  expect(lines()).toEqual(['Large No 4=', 'Large Yes 1='])
})

test('a filter that hides no row leaves one count in the status bar', async () => {
  mountOrders({ statusBar: true, columnFilters: [{ column: 'amount', min: 0 }] })
  await waitFor(() => expect(bar()).toBe('5 rows'))
})
