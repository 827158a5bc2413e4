import { expect, test, vi } from 'vitest'
import { ListModel } from '../arranging/list-model.fixture.ts'
import { GroupModel, SortFilterModel, TreeModel } from '../index.ts'
import { ArrangedModel, TotalsModel } from '../internal.ts'
import { dice, nested, open, shown } from '../tree/tree.fixture.ts'

const columnsWith = (aggregate, more?) => [{ field: 'name' }, { field: 'size', type: 'number', aggregate, ...more }]

function totalled(text, options, aggregate = 'sum', more?) {
  const { model: source, node } = open(text, { columns: columnsWith(aggregate, more) })
  return { source, node, model: new SortFilterModel(source, options) }
}

function grandTotal(sizes, aggregate) {
  const source = new TreeModel({ data: sizes.map((size) => ({ size })), columns: columnsWith(aggregate) })
  const model = new SortFilterModel(source)
  return [model.headerData(1, 'total'), model.headerData(1, 'totalText')]
}

test.each([
  [undefined, 30, 130],
  ['shown', 10, 10],
  ['all', 31, 131],
])('with aggregateOver %s, a branch shows %i and the footer %i', (aggregateOver, branch, footer) => {
  const options = { filter: 'oak', columnFilters: [{ column: 'size', min: 10 }], aggregateOver }
  const { model, node } = totalled('a(oak=10 b=20 oak2=1) c=100', options)
  expect([model.data(node('a'), 1, 'edit'), model.headerData(1, 'total')]).toEqual([branch, footer])
})

test('an average is over the rows, sums are compensated, and blanks stay blank', () => {
  expect(totalled('a(b=1 c=1 d=1) e(f=5)', {}, 'avg').model.headerData(1, 'total')).toBe(2)
  expect(grandTotal([1e100, 1, -1e100], 'sum')).toEqual([1, '1'])
  expect(grandTotal([0.1, 0.2, -0.3], 'sum')[1]).toBe('0')
  expect(grandTotal([9007199254740993n, 2n], 'sum')).toEqual([9007199254740995n, '9,007,199,254,740,995'])
  expect(grandTotal([null, undefined], 'sum')).toEqual([undefined, ''])
  expect(grandTotal([null, 4], 'count')).toEqual([1, '1'])
})

test('a filtered branch keeps the format that takes its item', () => {
  const format = (size, item) => `${size} in ${item.name}`
  const { model, node } = totalled('a(b=1 c=2)', { columnFilters: [{ column: 'size', min: 2 }] }, 'sum', { format })
  expect([model.data(node('a'), 1, 'display'), model.headerData(1, 'totalText')]).toEqual(['2 in a', '2'])
})

test('sorting goes by the total that is shown', () => {
  const { model } = totalled('a(b=9 c=100) d(e=20)', { sort: [{ column: 'size' }] })
  expect(shown(model)).toBe('d(e=20) a(b=9 c=100)')
  model.setColumnFilters([{ column: 'size', below: 50 }])
  expect(shown(model)).toBe('a(b=9) d(e=20)')
})

test('any model declares an aggregate in its header, and an option overrides it', () => {
  const source = new ListModel(nested('a(b=1000 c=2000)'), columnsWith('sum'))
  const a = source.find('a')
  const model = new SortFilterModel(source)
  expect([model.data(a, 1, 'display'), model.flags(a, 1).editable, model.setData(a, 1, 5)]).toEqual([
    '3,000',
    false,
    false,
  ])
  const other = new SortFilterModel(source, { aggregates: { size: 'max', name: (names) => names.join('+') } })
  expect([other.data(a, 1, 'edit'), other.headerData(1, 'aggregate'), other.headerData(0, 'totalText')]).toEqual([
    2000,
    'max',
    'b+c',
  ])
})

test.each([
  [{ aggregates: { szie: 'sum' } }, 'Cannot total "szie": there is no such column.'],
  [{ aggregates: { size: 'mean' } }, 'there is no aggregate "mean"'],
  [{ aggregateOver: 'visible' }, 'aggregateOver must be'],
])('%j is refused', (options, message) => {
  expect(() => totalled('a', options)).toThrow(message)
})

test('an inline function adds up again only if it gives other results', () => {
  const totals = new TotalsModel(open('a=1 b=2').model)
  const model = new ArrangedModel(totals)
  const render = (rate) => totals.configure({ aggregates: { size: (sizes) => sizes.length * rate } })
  render(1)
  expect(model.headerData(1, 'total')).toBe(2)
  const listener = vi.fn()
  model.subscribe(listener)
  render(1)
  expect(listener).not.toHaveBeenCalled()
  render(3)
  expect([listener.mock.calls.length, model.headerData(1, 'total')]).toEqual([1, 6])
})

test('totals over rows that are not loaded are blank, even where a filter hides their branch', async () => {
  const source = new TreeModel({
    data: [{ id: 'a', name: 'x', children: [{ id: 'b', size: 5, children: [] }, { id: 'lazy' }] }],
    columns: columnsWith('sum'),
    loadChildren: () => [{ id: 'c', size: 7, children: [] }],
  })
  const model = new SortFilterModel(new GroupModel(source, { groupBy: ['name'] }), {
    columnFilters: [{ column: 'size', min: 1 }],
  })
  const totals = () => [
    model.data(source.find('a'), 1, 'edit'),
    model.data(model.child(null, 0), 1, 'edit'),
    model.headerData(1, 'total'),
  ]
  expect(totals()).toEqual([undefined, undefined, undefined])
  await source.fetchMore(source.find('lazy'))
  expect(totals()).toEqual([12, 12, 12])
})

test('groups have no totals until the last page of top rows has come', async () => {
  const loadChildren = (_, { cursor = 0 }) => ({
    children: [{ id: cursor, name: 'x', size: 2, children: [] }],
    cursor: cursor < 1 ? 1 : undefined,
  })
  const source = new TreeModel({ columns: columnsWith('sum'), loadChildren })
  const model = new GroupModel(source, { groupBy: ['name'] })
  const totals = () => [model.data(model.child(null, 0), 1, 'edit'), model.headerData(1, 'total')]
  await model.fetchMore(null)
  expect(totals()).toEqual([undefined, undefined])
  await model.fetchMore(null)
  expect(totals()).toEqual([4, 4])
})

test('the grand total costs nothing until it is read, and is announced from then on', () => {
  const value = vi.fn((item) => item.size)
  const columns = [{ field: 'size' }, { id: 'sum', value, aggregate: 'sum' }]
  const source = new TreeModel({ data: nested('a=1 b=2'), columns })
  const node = (id) => source.find(id)
  value.mockClear()
  const model = new SortFilterModel(source)
  const headers = []
  model.subscribe((change) => change.type === 'header' && headers.push(model.headerData(change.column, 'total')))
  source.setData(node('a'), 0, 3)
  expect([headers, value.mock.calls]).toEqual([[], []])
  expect(model.headerData(1, 'total')).toBe(5)
  source.setData(node('a'), 0, 4)
  expect(headers).toEqual([6])
})

test.each(['sum', 'min', 'max'])(
  'an edit under groups, a filter and a footer reads one block of rows: %s',
  (aggregate) => {
    const value = vi.fn((item) => item.size)
    const data = Array.from({ length: 50_000 }, (_, id) => ({ id, size: id, kind: id % 2 }))
    const source = new TreeModel({
      data,
      columns: [{ field: 'kind' }, { field: 'size' }, { id: 'copy', value, aggregate }],
    })
    const model = new SortFilterModel(new GroupModel(source, { groupBy: ['kind'] }), {
      columnFilters: [{ column: 'size', min: 0 }],
    })
    const read = () => [model.data(model.child(null, 0), 2, 'edit'), model.headerData(2, 'total')]
    read()
    value.mockClear()
    source.setData(source.child(null, 0), 1, 10)
    source.setData(source.child(null, 49_999), 1, 11)
    const even = (49_998 * 25_000) / 2 + 10
    expect(read()).toEqual({ sum: [even, even + 25_000 ** 2 - 49_988], min: [2, 1], max: [49_998, 49_998] }[aggregate])
    expect(value.mock.calls.length).toBeLessThanOrEqual(2 * 256)
  },
)

test('the total of a long list follows random inserts, removals, moves and edits', () => {
  const roll = dice(7)
  let id = 0
  const items = (count) => Array.from({ length: count }, () => ({ id: ++id, size: roll(1000), kind: roll(2) }))
  for (const groupBy of [[], ['kind']]) {
    const source = new TreeModel({
      data: items(9000),
      columns: [{ field: 'kind' }, { field: 'size', aggregate: 'sum' }],
    })
    const model = new SortFilterModel(new GroupModel(source, { groupBy }), {
      columnFilters: [{ column: 'size', min: 300 }],
    })
    for (let turn = 0; turn < 120; turn++) {
      const last = source.rowCount(null) - 1
      const row = [0, last, roll(last), 256 * roll(10)][roll(4)]
      const count = roll(4) ? 1 : 1 + roll(600)
      const steps = [
        () => source.insert(null, row + roll(2), items(count)),
        () => source.removeRows(null, row, Math.min(count, last + 1 - row)),
        () => source.moveRows([source.child(null, row)], null, roll(last)),
        () => source.setData(source.child(null, row), 1, roll(1000)),
        () => source.setData(source.child(null, row), 0, roll(2)),
      ]
      steps[roll(5)]()
      expect(model.headerData(1, 'total')).toBe(
        source.toData().reduce((sum, { size }) => sum + (size < 300 ? 0 : size), 0),
      )
    }
  }
})

test('a chain 100,000 deep is added up, and follows an edit at its end', () => {
  const data = Array.from({ length: 100_000 }, (_, id) => ({ id, up: id ? id - 1 : null, size: 1 }))
  const source = new TreeModel({ data, parentId: 'up', columns: [{ field: 'size', aggregate: 'sum' }] })
  const model = new SortFilterModel(source)
  expect(model.headerData(0, 'total')).toBe(1)
  source.setData(source.find(99_999), 0, 2)
  expect(model.headerData(0, 'total')).toBe(2)
})

test('a column of plain numbers shows its new total rounded', () => {
  const source = new TreeModel({ data: [{ size: 0.1 }, { size: 1000.2 }] })
  expect(new SortFilterModel(source, { aggregates: { size: 'sum' } }).headerData(0, 'totalText')).toBe('1,000.3')
})

test('a new aggregateOver does not run the filter again', () => {
  const filter = vi.fn((node) => node.id === 'b')
  const { model } = totalled('a(b=1 c=2)', { filter })
  filter.mockClear()
  model.setAggregateOver('shown')
  expect([model.headerData(1, 'total'), filter.mock.calls]).toEqual([1, []])
})

test('data that contains itself is refused by id', () => {
  const loop = { id: 'loop', children: [] }
  const rows = Array.from({ length: 3000 }, (_, id) => ({ id, size: 1 }))
  const source = new TreeModel({ data: [...rows, loop], columns: columnsWith('sum') })
  loop.children.push({ id: 'inner', children: [loop] })
  expect(() => new SortFilterModel(source).headerData(1, 'total')).toThrow(
    'The data has a cycle at the row with id "loop".',
  )
})
