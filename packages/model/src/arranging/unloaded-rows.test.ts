import { expect, test, vi } from 'vitest'
import {
  COLUMN_VALUES,
  FETCH_RANGE,
  GroupModel,
  ItemModel,
  LOADED_RANGES,
  ProxyModel,
  SortFilterModel,
} from '../index.ts'

/** A billion rows, of which two are loaded. */
class Counted extends ItemModel<number> {
  override removeRows = vi.fn(() => true)
  rowCount = (parent: number | null) => (parent === null ? 1e9 : 0)
  child = (_: number | null, row: number) => (row < 2 ? row : undefined)
  parent = () => null
  data = () => undefined
  override async [FETCH_RANGE]() {}
  override [LOADED_RANGES]() {
    return [[0, 2] as const]
  }
}

const REASON = 'A model with [FETCH_RANGE] needs [ARRANGE] to sort, filter or group.'

test.each<[string, (model: SortFilterModel<number>) => void]>([
  ['a sort', (model) => model.setSort([{ column: '0' }])],
  ['a search', (model) => model.setFilter('a')],
  ['a predicate', (model) => model.setFilter(() => true)],
  ['a column filter', (model) => model.setColumnFilters([{ column: '0', min: 1 }])],
])('%s of counted rows is refused at once, and changes nothing', (_, arrange) => {
  const model = new SortFilterModel(new Counted())
  expect(() => arrange(model)).toThrow(REASON)
  expect([model.rowCount(null), model.child(null, 1)]).toEqual([1e9, 1])
})

test('grouping counted rows is refused at once, and changes nothing', () => {
  const model = new GroupModel(new Counted())
  expect(() => model.setGroupBy(['0'])).toThrow(REASON)
  expect([model.rowCount(null), model.child(null, 1)]).toEqual([1e9, 1])
})

test('rows that are not loaded are removed by their numbers', () => {
  const source = new Counted()
  expect(new SortFilterModel(new GroupModel(source)).removeRows(null, 1, 5e8)).toBe(true)
  expect(source.removeRows.mock.calls).toEqual([[null, 1, 5e8]])
})

test('a proxy lists the values of a column only if its source does', async () => {
  const page = { values: [{ value: 'a' }] }
  const listing = new ProxyModel(Object.assign(new Counted(), { [COLUMN_VALUES]: async () => page }))
  expect(await listing[COLUMN_VALUES]?.('0', { start: 0, count: 9, signal: new AbortController().signal })).toBe(page)
  expect(new ProxyModel(new Counted())[COLUMN_VALUES]).toBeUndefined()
})
