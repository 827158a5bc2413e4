import { render, screen, waitFor, within } from '@testing-library/react'
import user from '@testing-library/user-event'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { tableSource } from 'rowan-grid/pivot'
import { PivotGrid } from 'rowan-grid/pivot-grid'
import { expect, test, vi } from 'vitest'

const FACTS = [
  { Land: 'ES', City: 'Alba', Day: '2024-01-05', Amount: 1 },
  { Land: 'ES', City: 'Bera', Day: '2024-04-05', Amount: 20 },
  { Land: 'FR', City: 'Caen', Day: '2024-04-06', Amount: 300 },
]
const SUM = { field: 'Amount', aggregate: 'sum', title: 'S' }
const COUNT = { aggregate: 'count', title: 'N' }
const QUARTERS = [
  { field: 'Day', by: 'year' },
  { field: 'Day', by: 'quarter' },
]

const texts = (elements) => [...elements].map((element) => element.textContent || '-').join(' ')
const lines = (selector) => [...document.querySelectorAll(selector)].map((row) => texts(row.children)).join(' | ')
const headers = () => lines('.rowan-header [role=row]')
const rows = () => lines('[role=row][data-id]')
const button = (name) => screen.getByRole('button', { name })
const pick = async (...names) => {
  for (const name of names) await user.click(within(screen.getAllByRole('menu').at(-1)).getByText(name))
}

async function mount(defaultSpec, props = {}) {
  const view = render(<PivotGrid data={FACTS} defaultSpec={defaultSpec} {...props} />, { wrapper: StrictMode })
  await screen.findByRole('treegrid')
  return view
}

test('it chooses a first layout, and reports no change for that', async () => {
  const onSpecChange = vi.fn()
  await mount(undefined, { onSpecChange })
  expect([headers(), rows()]).toEqual(['Land Grand Total Jan Apr', 'Grand Total 321 1 320 | ES 21 1 20 | FR 300 - 300'])
  expect(onSpecChange).not.toHaveBeenCalled()
})

const closed = { defaultView: { version: 1, collapsed: ['[2024]'] } }
const bare = { columns: QUARTERS, subtotals: { columns: false }, totals: { columns: false } }
test.each([
  ['one measure', { values: [SUM] }, {}, 'Land S', '321'],
  ['measures alone', { values: [SUM, COUNT] }, {}, 'Land S N', '321 3'],
  ['two levels', { columns: QUARTERS, values: [SUM] }, {}, 'Land Grand Total 2024 | Total Q1 Q2', '321 321 1 320'],
  [
    'a closed year',
    { columns: QUARTERS, values: [SUM, COUNT] },
    closed,
    'Land Grand Total 2024 | S N S N',
    '321 3 321 3',
  ],
  ['no subtotals', { ...bare, values: [SUM, COUNT] }, {}, 'Land 2024 | Q1 Q2 | S N S N', '1 1 320 2'],
  ['no subtotals, closed', { ...bare, values: [SUM] }, closed, 'Land 2024', '321'],
])('headers: %s', async (_, spec, props, expected, totals) => {
  await mount({ rows: ['Land'], ...spec }, props)
  expect([headers(), rows().split(' | ')[0]]).toEqual([expected, `Grand Total ${totals}`])
})

test('open branches outlast a new layout, and undo brings the old one back', async () => {
  await mount({ rows: ['Land', 'City'], values: [SUM] }, { defaultExpanded: ['[]', '["ES"]'] })
  await user.click(button('S'))
  await pick('Aggregate', 'Maximum')
  await waitFor(() => expect(rows()).toBe('Grand Total 300 | ES 20 | Alba 1 | Bera 20 | FR 300'))
  await user.keyboard('{Control>}z{/Control}')
  await waitFor(() => expect(rows()).toBe('Grand Total 321 | ES 21 | Alba 1 | Bera 20 | FR 300'))
})

test('a top N follows its measure when the measures move', async () => {
  const onSpecChange = vi.fn()
  await mount({ rows: [{ field: 'Land', top: { count: 1 } }], values: [SUM, COUNT] }, { onSpecChange })
  button('S').focus()
  await user.keyboard('{Alt>}{ArrowDown}{/Alt}')
  expect(onSpecChange.mock.lastCall[0].rows[0].top).toEqual({ count: 1, measure: 1 })
  expect(document.activeElement).toBe(button('S'))
  await waitFor(() => expect(rows()).toBe('Grand Total 3 321 | FR 1 300 | Others 2 21'))
})

test('a range adds up without its subtotals, and a what-if is restored', async () => {
  await mount({ rows: ['Land', 'City'], values: [SUM] }, { defaultExpanded: 2 })
  await user.click(screen.getByText('321'))
  await user.keyboard('{Control>}a{/Control}')
  expect(document.querySelector('.rowan-pivot-figures').textContent.trim()).toBe(
    'Without subtotals Sum 321 Average 107 Count 3',
  )
  await user.click(screen.getByText('20'))
  await user.keyboard('{Shift>}{F10}{/Shift}')
  await pick('What if', 'Simulate a change…')
  await user.click(button('Apply'))
  expect(rows()).toMatch(/^Grand Total 323 \| ES 23/)
  await user.click(button('Restore'))
  expect(rows()).toMatch(/^Grand Total 321 \| ES 21/)
})

test('a range filter refuses to end before it starts', async () => {
  await mount({ rows: ['Land'], values: [SUM], filters: [{ field: 'Amount', min: 10 }] })
  await user.click(within(screen.getByRole('list', { name: 'Active filters' })).getAllByRole('button')[0])
  await user.type(screen.getByLabelText('Up to'), '5{Enter}')
  expect(screen.getByRole('alert').textContent).toBe('The range ends before it starts.')
  await user.keyboard('0{Enter}')
  await waitFor(() => expect(rows()).toBe('Grand Total 20 | ES 20'))
})

test('a slow source keeps its last result, and can be cancelled and tried again', async () => {
  const memory = tableSource(FACTS)
  const source = { ...memory, pivot: vi.fn(memory.pivot) }
  await mount({ rows: ['Land'], values: [SUM] }, { source })
  expect(source.pivot).toHaveBeenCalledOnce()
  source.pivot.mockReturnValueOnce(new Promise(() => {}))
  await user.click(button('Transpose'))
  await user.click(await screen.findByText('Cancel', {}, { timeout: 5000 }))
  expect(source.pivot.mock.lastCall[1].signal.aborted).toBe(true)
  expect(rows()).toBe('Grand Total 321 | ES 21 | FR 300')
  await user.click(button('Retry'))
  await waitFor(() => expect(rows()).toBe('Grand Total 321 21 300'))
})

test('a display stored in version 1 opens, and labels reach the cube', async () => {
  const stored =
    '{"version":1,"format":{"decimalMarker":",","decimalPlaces":1,"stats":true},"shading":"bars","panel":false}'
  const labels = { total: 'Gesamt', valueTitle: ({ field }) => `Mittel von ${field}` }
  await mount(
    { rows: ['Land'], values: [{ field: 'Amount', aggregate: 'avg' }] },
    { defaultDisplay: JSON.parse(stored), labels },
  )
  expect([headers(), rows()]).toEqual(['Land Mittel von Amount', 'Gesamt 107,0 | ES 10,5 | FR 300,0'])
  expect([...document.querySelectorAll('.rowan-pivot-shade > span')].map(({ style }) => style.width)).toEqual([
    '3.5%',
    '100%',
  ])
  expect(screen.queryByRole('searchbox')).toBeNull()
})

test('it renders on a server, and waits for data that comes later', async () => {
  expect(renderToString(<PivotGrid data={FACTS} />)).toContain('role="toolbar"')
  const spec = { rows: ['Land'], values: [SUM] }
  const { rerender } = await mount(spec, { data: [] })
  rerender(<PivotGrid data={FACTS} defaultSpec={spec} />)
  await waitFor(() => expect(rows()).toBe('Grand Total 321 | ES 21 | FR 300'))
})

test('the members of a wide branch are not made until it is opened', async () => {
  const data = Array.from({ length: 500 }, (_, City) => ({ Land: 'ES', City }))
  const cube = await tableSource(data).pivot({ rows: ['Land', 'City'] })
  const child = vi.spyOn(cube.rows, 'child')
  await mount(cube.spec, { source: { ...tableSource(data), pivot: async () => cube } })
  expect(rows()).toBe('Grand Total 500 | ES 500')
  expect(child.mock.calls.filter(([parent]) => parent?.getKey() === 'ES')).toEqual([])
})

test('it says when the filters leave no facts', async () => {
  await mount({ rows: ['Land'], filters: [{ field: 'Amount', min: 1000 }] })
  expect(screen.getByText('No facts pass the filters.').getAttribute('role')).toBe('status')
})

test('the format panel rewrites the numbers without asking the source again', async () => {
  const memory = tableSource(FACTS)
  const source = { ...memory, pivot: vi.fn(memory.pivot) }
  await mount({ rows: ['Land'], values: [{ ...SUM, aggregate: 'avg' }] }, { source })
  await user.click(button('Format'))
  await user.selectOptions(screen.getByLabelText('Decimal mark'), 'Comma')
  await user.selectOptions(screen.getByLabelText('Decimals'), '1')
  expect(rows()).toBe('Grand Total 107,0 | ES 10,5 | FR 300,0')
  expect(source.pivot).toHaveBeenCalledOnce()
})
