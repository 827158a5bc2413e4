import { expect, test, vi } from 'vitest'
import { ListModel } from '../arranging/list-model.fixture.ts'
import { GroupModel, SortFilterModel, TreeModel } from '../index.ts'
import { columnValues } from '../internal.ts'

const DATA = [
  { id: 1, land: 'fr', price: 1200, at: new Date(2024, 2, 4, 9), children: [{ id: 2, land: 'de', price: 5 }] },
  { id: 3, land: 'fr', price: 5, at: new Date(2024, 2, 4, 17) },
  { id: 4, land: '', price: 30, at: new Date(2023, 11, 31, 23) },
]
const source = new TreeModel({
  data: DATA,
  columns: [{ field: 'land' }, { field: 'price', aggregate: 'sum' }, { field: 'at' }],
})
const lines = async (...args) => (await columnValues(...args)).map(({ value, text, count }) => [value, text, count])

test('values come in order with their text and count, from the rows’ own values, and blank comes last', async () => {
  expect(await lines(source, 'price')).toEqual([
    [5, '5', 2],
    [30, '30', 1],
    [1200, '1,200', 1],
  ])
  const lands = [
    ['de', 'de', 1],
    ['fr', 'fr', 2],
    [null, '', 1],
  ]
  expect(await lines(source, 'land')).toEqual(lands)
  expect(await lines(new GroupModel(source, { groupBy: ['price'] }), 'land')).toEqual(lands)
  expect(await lines(new ListModel(DATA, [{ field: 'land' }]), 'land')).toEqual(lands)
})

test('dates are listed by day, and each line filters to its count', async () => {
  const days = await lines(source, 'at', { locale: 'en-US' })
  expect(days).toEqual([
    ['2023-12-31', 'Dec 31, 2023', 1],
    ['2024-03-04', 'Mar 4, 2024', 2],
    [null, '', 1],
  ])
  for (const [value, , count] of days)
    expect(new SortFilterModel(source, { columnFilters: [{ column: 'at', in: [value] }] }).rowCount(null)).toBe(count)
})

test('the other filters narrow the list, and the column’s own do not', async () => {
  const columnFilters = [
    { column: 'land', in: ['de'] },
    { column: 'price', max: 5 },
    { column: 'gone', in: [] },
  ]
  expect(await lines(source, 'land', { columnFilters })).toEqual([
    ['de', 'de', 1],
    ['fr', 'fr', 1],
  ])
  expect(await lines(source, 'price', { filter: 'fr' })).toEqual([
    [5, '5', 1],
    [1200, '1,200', 1],
  ])
  expect((await lines(source, 'price', { filter: 'fr', keepDescendants: true }))[0]).toEqual([5, '5', 2])
})

test('an unknown column is refused by name', async () => {
  await expect(columnValues(source, 'lnad')).rejects.toThrow(
    'Cannot list the values of "lnad": there is no such column.',
  )
})

function many(value) {
  const data = Array.from({ length: 6000 }, (_, id) => ({ id, size: (id * 7919) % 600 }))
  return new TreeModel({ data, columns: [{ id: 'size', type: 'number', value }] })
}

test('it works in slices, sorting included, and starts again after a change', async () => {
  const model = many((item) => item.size)
  const listing = columnValues(model, 'size', { slice: -1 })
  model.removeRows(null, 0, 600)
  expect((await listing).map(({ value, count }) => [value, count])).toEqual(
    Array.from({ length: 600 }, (_, size) => [size, 9]),
  )
})

test('an abort stops the work', async () => {
  const value = vi.fn((item) => item.size)
  const controller = new AbortController()
  const model = many(value)
  value.mockClear()
  const listing = columnValues(model, 'size', { slice: -1, signal: controller.signal })
  controller.abort(new Error('Closed'))
  await expect(listing).rejects.toThrow('Closed')
  expect(value.mock.calls.length).toBeLessThan(3000)
})

test('a long list is in the order that a sort gives, and tells its progress', async () => {
  const names = Array.from(
    { length: 20_000 },
    (_, at) => `${['ch', 'C', 'h', 'é', 'E'][at % 5]}${(at * 7919) % 20_011}`,
  )
  const model = new TreeModel({ data: names.map((name, id) => ({ id, name })), columns: [{ field: 'name' }] })
  const steps: number[] = []
  // In Czech, "ch" comes after "h", which the rough sort does not know.
  const values = await columnValues(model, 'name', { locale: 'cs', slice: 0.5, onProgress: (done) => steps.push(done) })
  expect(values.map(({ value }) => value)).toEqual(names.toSorted(new Intl.Collator('cs', { numeric: true }).compare))
  expect(steps.length).toBeGreaterThan(0)
  expect(steps).toEqual(steps.toSorted((a, b) => a - b))
})
