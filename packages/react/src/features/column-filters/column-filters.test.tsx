import { render, screen } from '@testing-library/react'
import { renderToString } from 'react-dom/server'
import {
  ARRANGE,
  type Arrangement,
  FETCH_RANGE,
  ItemModel,
  LOADED_RANGES,
  SortFilterModel,
  TreeModel,
} from 'rowan-grid/model'
import { expect, test, vi } from 'vitest'
import { COLUMNS, items, mount, shown } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid } from '../../index.ts'

const BIG = [{ column: 'size', min: 2 }]

test('rows that pass show under their ancestors, and closed branches stay closed', () => {
  const onExpandedChange = vi.fn()
  const grid = mount('a(b=1 c=2) d(e=3) f=1', { defaultExpanded: ['a'], columnFilters: BIG, onExpandedChange })
  expect(shown()).toBe('a c d')
  grid.set({ columnFilters: [] })
  expect(shown()).toBe('a b c d f')
  expect(onExpandedChange).not.toHaveBeenCalled()
})

test('column filters and the text filter both hold, also over new data', () => {
  const grid = mount('ab=1 ac=2 d=3', { defaultColumnFilters: BIG, filter: 'a' })
  expect(shown()).toBe('ac')
  grid.set({ data: items('ab=5 ac=1 d=3') })
  expect(shown()).toBe('ab')
})

test.each([
  [{ column: 'weight', min: 1 }, /Cannot filter by "weight"/],
  [{ column: 'name', like: 'a' }, /there is no "like"/],
  [{ column: 'name', in: 'a' }, /"in" must be an array/],
  [null, /Cannot filter by/],
])('%j shows a message, and the other filters hold', (bad, message) => {
  const grid = mount('a=1 b=2', { columnFilters: [bad as never, ...BIG] })
  expect(screen.getByRole('alert').textContent).toMatch(message)
  expect(shown()).toBe('b')
  grid.set({ columnFilters: BIG })
  expect(screen.queryByRole('alert')).toBeNull()
})

test('columnFilters that is no array shows a message', () => {
  mount('a b', { columnFilters: { size: 1 } as never })
  expect(screen.getByRole('alert').textContent).toBe('columnFilters must be an array.')
  expect(shown()).toBe('a b')
})

test('a filter waits for columns that are inferred from later rows', () => {
  const grid = mount('', { columns: undefined, defaultColumnFilters: BIG })
  expect(screen.queryByRole('alert')).toBeNull()
  grid.set({ data: items('a=1 b=2') })
  expect(shown()).toBe('b')
})

test('another model gets the filters too', () => {
  const grid = (text: string) => (
    <TreeGrid aria-label="Items" model={new TreeModel({ data: items(text) })} defaultColumnFilters={BIG} />
  )
  render(grid('a=1 b=2')).rerender(grid('c=3 d=1'))
  expect(shown()).toBe('c')
})

test('a model that arranges itself is asked for the valid filters', () => {
  const model = new TreeModel({ data: items('a=1 b=2') })
  const arrange = vi.fn(({ columnFilters }: Arrangement) => new SortFilterModel(model, { columnFilters }))
  model[ARRANGE] = arrange
  render(<TreeGrid aria-label="Items" model={model} columnFilters={[...BIG, { column: 'weight', min: 1 }]} />)
  expect(shown()).toBe('b')
  expect(arrange.mock.lastCall?.[0].columnFilters).toEqual(BIG)
})

test('a server renders the filtered rows', () => {
  const html = renderToString(
    <TreeGrid aria-label="Items" data={items('a=1 b=2')} columns={COLUMNS} filterable defaultColumnFilters={BIG} />,
  )
  expect(html.match(/data-id="\w"/g)).toEqual(['data-id="b"'])
})

test.each([{ sort: [{ column: '0' }] }, { filter: 'a' }, { columnFilters: [{ column: '0', min: 1 }] }])(
  '%j on a billion counted rows shows a message, and the rows as they are',
  (props) => {
    class Counted extends ItemModel<number> {
      rowCount = (parent: number | null) => (parent === null ? 1e9 : 0)
      child = (_: number | null, row: number) => (row < 2 ? row : undefined)
      parent = () => null
      data = () => undefined
      override [FETCH_RANGE] = () => new Promise<void>(() => {})
      override [LOADED_RANGES] = () => [[0, 2] as const]
    }
    render(<TreeGrid aria-label="Items" model={new Counted()} {...props} />)
    expect(screen.getByRole('alert').textContent).toMatch('needs [ARRANGE]')
    expect(shown()).toBe('0 1')
  },
)
