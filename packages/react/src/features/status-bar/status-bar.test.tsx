import { act, render, waitFor } from '@testing-library/react'
import user from '@testing-library/user-event'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { CountedNumbers } from '../../core/testing/counted.fixture.ts'
import { cell, items, mount, numbered } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, TreeModel } from '../../index.ts'

const says = (text) =>
  waitFor(() =>
    expect(document.querySelector('.rowan-status-bar').textContent.replace(/\s+/g, ' ').trim()).toMatch(text),
  )
const ALL = '{Control>}a{/Control}'
const CELLS = { statusBar: true, selectionMode: 'cells' }
const NAME = { field: 'name' }

async function selectAll(id = 'a') {
  await user.click(cell(id))
  await user.keyboard(ALL)
}

test('it counts the rows at every depth, those that a filter leaves, and the selected ones', async () => {
  const flags = ({ id }) => ({ selectable: id !== 'd' })
  const { set } = mount('a(b c) d', { statusBar: true, selectionMode: 'multiple', defaultExpanded: [], flags })
  await says(/^4 rows$/)
  await selectAll()
  await says(/^4 rows 3 selected$/)
  set({ filter: 'c' })
  await says(/^2 of 4 rows 2 selected$/)
  set({ data: items('a(b c e) d') })
  await says(/^2 of 5 rows 2 selected$/)
  set({ filter: '', data: items('a') })
  await says(/^1 row 1 selected$/)
})

test('a long selection counts only the rows that exist', async () => {
  mount(numbered(30), {
    statusBar: true,
    selectionMode: 'multiple',
    selected: numbered(50)
      .map(({ id }) => id)
      .slice(10),
  })
  await says(/^30 rows 20 selected$/)
})

test("a range's figures are formatted as its column, and follow an edit", async () => {
  const columns = [NAME, { field: 'size', format: { style: 'currency', currency: 'USD' } }]
  const { ref } = mount('a=1000 b=0.5 c', { ...CELLS, columns })
  await selectAll()
  await says('Count 5 Sum $1,000.50 Average $500.25 Min $0.50 Max $1,000.00')
  act(() => void ref.current.model.setData(ref.current.model.find('c'), 1, -1))
  await says('Count 6 Sum $999.50')
  await user.click(cell('a'))
  await says(/^3 rows$/)
})

test('sums are exact', async () => {
  mount('a=0.1 b=0.2 c=-0.3', { ...CELLS, columns: [NAME, { field: 'size' }] })
  await selectAll()
  await says('Sum 0 Average 0 ')
})

test.each([
  ['open', {}],
  ['closed', { defaultExpanded: [] }],
  ['closed, with a part pinned', { defaultExpanded: [], pinnedRows: { bottom: ['b', 'c'] } }],
  ['pinned', { pinnedRows: { bottom: ['a'] } }],
])('a total is never added to its parts: %s', async (_, props) => {
  mount('a(b=1 c=2) d=4', { ...CELLS, columns: [NAME, { field: 'size', aggregate: 'sum' }], ...props })
  await selectAll()
  await says('Sum 7 ')
})

test("a branch's own value is no total", async () => {
  mount('a=8(b=1)', CELLS)
  await selectAll()
  await says('Sum 9 ')
})

test('nor is a summary column added to its parts, under a group or a nested header', async () => {
  const values = { Year: 3, Q1: 1, Q2: 2 }
  const columns = [
    NAME,
    ...Object.entries(values).map(([id, value]) => ({
      id,
      value: () => value,
      headerGroup: 'Y',
      summary: id === 'Year',
    })),
  ]
  const model = new TreeModel({ data: items('a'), columns })
  const view = render(<TreeGrid aria-label="Grouped" data={items('a')} columns={columns} {...CELLS} />)
  await selectAll()
  await says('Sum 3 ')
  view.unmount()
  model.columnTree = new TreeModel({ data: items('Year(Q1 Q2)') })
  render(<TreeGrid aria-label="Nested" model={model} {...CELLS} />)
  await selectAll()
  await says('Sum 3 ')
})

test('rows that are only counted are counted, without being read', async () => {
  const model = new CountedNumbers(1e9)
  render(
    <TreeGrid
      aria-label="Numbers"
      model={model}
      statusBar
      selectionMode="multiple"
      selected={{ all: true, except: [1] }}
    />,
  )
  await says('1,000,000,000 rows 999,999,999 selected')
  expect(model.reads).toBeLessThan(2000)
})

test('a server renders the counts of rows, unless there are very many', () => {
  const html = (props) => renderToString(<TreeGrid aria-label="Items" data={items('a(b) c')} statusBar {...props} />)
  expect(html()).toContain('>3 rows<')
  expect(html({ filter: 'c' })).toContain('>1 of 3 rows<')
  expect(html({ data: numbered(30_000) })).not.toContain(' rows<')
})
