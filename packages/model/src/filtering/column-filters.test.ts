import { afterEach, expect, test, vi } from 'vitest'
import { ListModel } from '../arranging/list-model.fixture.ts'
import { checkModel, FETCH_RANGE, SortFilterModel, TreeModel } from '../index.ts'
import { ArrangedModel, asView, columnTest, splitColumnFilters } from '../internal.ts'
import { open, shown } from '../tree/tree.fixture.ts'

afterEach(() => vi.useRealTimers())

/** The positions of the values that pass. */
function passing(values, tests, column = {}) {
  const data = values.map((value, id) => ({ id, value }))
  const source = new TreeModel({ data, columns: [{ field: 'value', ...column }] })
  const model = new SortFilterModel(source, { columnFilters: [{ column: 'value', ...tests }] })
  return Array.from({ length: model.rowCount(null) }, (_, row) => model.child(null, row).id)
}

const SUMMED = { columns: [{ field: 'name' }, { field: 'size', aggregate: 'sum' }] }

function filtered(text, options, treeOptions?) {
  const opened = open(text, treeOptions)
  const model = new SortFilterModel(opened.model, options)
  checkModel(model)
  return { ...opened, source: opened.model, model }
}

test('null stands for every blank, and other values stay apart', () => {
  const values = [null, undefined, '', 'null', 1, '1']
  expect(passing(values, { in: [null] })).toEqual([0, 1, 2])
  expect(passing(values, { in: ['null', 1] })).toEqual([3, 4])
  expect(passing(values, { notIn: [null, '1'] })).toEqual([3, 4])
  expect(passing(values, { in: [] })).toEqual([])
  expect(passing(values, {})).toHaveLength(6)
})

test('a number range takes numbers however they are held, and no blank or word', () => {
  const values = [0, '12.50', 20n, 30, null, 'TBD', Number.NaN, 9007199254740993n]
  const number = { type: 'number' }
  expect(passing(values, { min: 0, below: 30 }, number)).toEqual([0, 1, 2])
  expect(passing(values, { max: 30, min: 20 }, number)).toEqual([2, 3])
  expect(passing(values, { in: [12.5, '9007199254740993', 'TBD'] }, number)).toEqual([1, 5, 7])
})

test('a day takes all of that day on the local clock, however it is held', () => {
  const late = new Date(2024, 2, 4, 23, 30)
  const values = [
    '2024-03-04',
    '2024-03-04T08:00',
    late,
    late.toISOString(),
    +late,
    new Date(2024, 2, 5, 0, 1),
    'TBD',
    null,
  ]
  const date = { type: 'date' }
  expect(passing(values, { in: ['2024-03-04'] }, date)).toEqual([0, 1, 2, 3, 4])
  expect(passing(values, { max: '2024-03-04' }, date)).toEqual([0, 1, 2, 3, 4])
  expect(passing(values, { min: '2024-03-04T09:00' }, date)).toEqual([2, 3, 4, 5])
  expect(passing(values, { in: ['2024-03-04T08:00', null] }, date)).toEqual([1, 7])
  expect(passing([new Date('2024-03-04'), new Date('2024-03-05')], { in: ['2024-03-04'] })).toEqual([0])
})

test('relative dates count from today', () => {
  vi.useFakeTimers({ now: new Date(2024, 2, 15, 12) })
  const days = ['2024-02-29', '2024-03-01', '2024-03-09', '2024-03-15', '2024-03-16']
  expect(passing(days, { relative: 'lastMonth' })).toEqual([0])
  expect(passing(days, { relative: 'monthToDate' })).toEqual([1, 2, 3])
  expect(passing(days, { relative: { last: 7, unit: 'day' } })).toEqual([2, 3])
})

test('text tests ignore case, and read a choice by its label', () => {
  expect(passing(['Oak tree', 'cloak', null], { contains: 'OAK' })).toEqual([0, 1])
  expect(passing(['Oak tree', 'cloak'], { startsWith: 'oak', endsWith: 'E' })).toEqual([0])
  const choices = [
    { value: 1, label: 'Open' },
    { value: 2, label: 'Paid' },
  ]
  expect(passing([1, 2, null], { contains: 'pai' }, { choices })).toEqual([1])
  expect(passing([true, 'false', 1, null], { in: [true] }, { type: 'boolean' })).toEqual([0, 2])
})

test('a row passes by its own value, never by a total, and shows under its ancestors', () => {
  const columnFilters = [{ column: 'size', min: 10 }]
  expect(shown(filtered('a(b=6 c=7) d(e(f=10) g=1)', { columnFilters }, SUMMED).model)).toBe('d(e(f=10))')
})

test('a row must meet both kinds of filter, and keepDescendants spares it only the text', () => {
  const options = { filter: 'oak', columnFilters: [{ column: 'size', min: 5 }] }
  expect(shown(filtered('oak(a=9 b=1) oak2=7 c=8', options).model)).toBe('oak2=7')
  expect(shown(filtered('oak(a=9 b=1) oak2=7 c=8', { ...options, keepDescendants: true }).model)).toBe(
    'oak(a=9) oak2=7',
  )
})

test('edits and moves are followed without a reset', () => {
  const { model, source, node } = filtered('a(b=1 c=9) d(e=2)', { columnFilters: [{ column: 'size', min: 5 }] })
  const types = new Set()
  model.subscribe(asView(({ type }) => types.add(type)))
  source.setData(node('e'), 1, 6)
  source.moveRows([node('e')], node('a'), 0)
  source.setData(node('b'), 1, 2)
  expect(shown(model)).toBe('a(e=6 c=9)')
  expect([...types].sort()).toEqual(['data', 'insert', 'move', 'remove'])
})

test('an edit tests only its own row', () => {
  const reads = vi.fn((item) => item.size)
  const wide = new TreeModel({
    data: Array.from({ length: 5000 }, (_, id) => ({ id, size: id })),
    columns: [{ field: 'size' }, { id: 'copy', value: reads }],
  })
  const view = new SortFilterModel(wide, { columnFilters: [{ column: 'copy', min: 2500 }] })
  reads.mockClear()
  wide.setData(wide.child(null, 0), 0, 3000)
  expect(view.rowCount(null)).toBe(2501)
  expect(reads.mock.calls.length).toBeLessThan(5)
})

test('a held row stays until it is released', () => {
  const { model, node } = filtered('a=5 b=6', { columnFilters: [{ column: 'size', min: 5 }] })
  model.hold(node('a'))
  model.setData(node('a'), 1, 1)
  expect(shown(model)).toBe('a=1 b=6')
  model.hold(undefined)
  expect(shown(model)).toBe('b=6')
})

test('a filter whose column has gone waits for it to come back', () => {
  const { model, source } = filtered('a=1 b=6', { columnFilters: [{ column: 'size', min: 5 }] })
  source.removeColumns(1, 1)
  expect(shown(model)).toBe('a=1 b=6')
  source.history.undo()
  expect(shown(model)).toBe('b=6')
})

test.each([
  [{ column: 'szie', min: 1 }, 'Cannot filter by "szie": there is no such column. The columns are: name, size.'],
  [{ column: 'size', above: 1 }, 'Cannot filter by "size": there is no "above". Use in, notIn, min,'],
  [{ column: 'size', constructor: 1 }, 'there is no "constructor"'],
  [{ column: 'size', min: '5' }, '"min" must be a number or a date such as "2024-12-31", not "5".'],
  [{ column: 'name', in: 'a' }, '"in" must be an array, not "a".'],
  [{ column: 'name', relative: 'soon' }, '"relative" must be one of today, yesterday,'],
  [{ column: 'name', relative: { last: 0, unit: 'day' } }, '"relative" must be'],
  [null, 'there is no such column'],
])('%j is refused, and the filters stay', (filter, message) => {
  const good = { column: 'size', min: 5 }
  const { model, source } = filtered('a=1 b=6', { columnFilters: [good] })
  expect(() => model.setColumnFilters([filter])).toThrow(message)
  expect(shown(model)).toBe('b=6')
  expect(splitColumnFilters(source, [filter, good])).toEqual({
    valid: [good],
    messages: [expect.stringContaining(message)],
  })
})

test('a model with rows that are only counted is not filtered in part', () => {
  const source = Object.assign(new ListModel([{ id: 'a' }], [{ field: 'id' }]), { [FETCH_RANGE]: async () => {} })
  expect(() => new SortFilterModel(source, { columnFilters: [{ column: 'id', in: ['a'] }] })).toThrow('needs [ARRANGE]')
})

test('a long pass is sliced, keeps the latest of both filters, and is told from a text filter', async () => {
  const data = Array.from({ length: 10_000 }, (_, id) => ({ id, name: id % 2 ? 'odd' : 'even' }))
  const model = new ArrangedModel(new TreeModel({ data, columns: [{ field: 'id' }, { field: 'name' }] }))
  model.setFilters({ narrowing: columnTest([{ column: 'id', below: 10 }]) }, -1)
  expect([model.filtering, model.hidesRows, model.rowCount(null)]).toEqual([true, false, 10_000])
  model.setFilters({ filter: 'odd' }, -1)
  await vi.waitFor(() => expect(model.filtering).toBe(false))
  expect([model.filter, model.rowCount(null)]).toEqual(['odd', 5])
  model.setFilters({ filter: '' }, Infinity)
  expect([model.filter, model.hidesRows, model.rowCount(null)]).toEqual([undefined, true, 10])
})
