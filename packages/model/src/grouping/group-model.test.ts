import { expect, test, vi } from 'vitest'
import { ListModel } from '../arranging/list-model.fixture.ts'
import { checkModel, GroupModel, SortFilterModel, TreeModel } from '../index.ts'
import {
  ArrangedModel,
  asView,
  Checks,
  columnTest,
  GroupingModel,
  itemFilter,
  splitGroupBy,
  TotalsModel,
  VisibleRows,
} from '../internal.ts'

const ORDERS = [
  { id: 'a', land: 'fr', state: 'open', day: '2024-03-04', amount: 10 },
  { id: 'b', land: 'de', state: 'open', day: '2023-11-30', amount: 250 },
  { id: 'c', land: 'fr', state: 'paid', day: '2024-01-09', amount: 30 },
  { id: 'd', land: null, state: 'paid', day: null, amount: null },
]
const COLUMNS = [
  { field: 'id' },
  { field: 'land' },
  { field: 'state' },
  { field: 'day' },
  { field: 'amount', aggregate: 'sum' },
]

/** `fr(a c)` is the group labelled fr, with the rows a and c. */
function shown(model, parent = null) {
  return Array.from({ length: model.rowCount(parent) }, (_, row) => {
    const node = model.child(parent, row)
    const name = model.data(node, 0, 'group') ? model.data(node, 0, 'display') : model.id(node)
    return model.rowCount(node) > 0 ? `${name}(${shown(model, node)})` : name
  }).join(' ')
}

function grouped(groupBy, options = {}) {
  const source = new TreeModel({ data: ORDERS, columns: COLUMNS, ...options })
  const model = new GroupModel(source, { groupBy, locale: 'en-US' })
  checkModel(model)
  const changes = []
  model.subscribe(asView(({ type }) => type === 'data' || changes.push(type)))
  const edits = []
  source.history.subscribe((event) => event.type === 'do' && edits.push(event.edits.map(({ type }) => type).join()))
  const at = (...rows) => rows.reduce((parent, row) => model.child(parent, row), null)
  return { source, model, changes, edits, at, node: (id) => source.find(id) }
}

test('rows keep their nodes, under groups with ids, counts and totals', () => {
  const { model, at, node } = grouped(['land', 'state'])
  expect(shown(model)).toBe('de(open(b)) fr(open(a) paid(c)) (blank)(paid(d))')
  expect(at(1, 1, 0)).toBe(node('c'))
  expect(model.id(at(1, 1))).toBe('group:[["land",null,"fr"],["state",null,"paid"]]')
  expect(model.find('group:[["land",null,null]]')).toBe(at(2))
  expect(model.data(at(1), 0, 'group')).toEqual({
    column: 'land',
    by: null,
    key: 'fr',
    label: 'fr',
    count: 2,
    path: [['land', null, 'fr']],
  })
  expect([model.data(at(1), 4, 'edit'), model.data(at(2), 4, 'display'), model.headerData(4, 'total')]).toEqual([
    40,
    '',
    290,
  ])
})

test.each([
  [
    [
      { column: 'day', by: 'year' },
      { column: 'day', by: 'month' },
    ],
    '2023(Nov(b)) 2024(Jan(c) Mar(a)) (blank)((blank)(d))',
  ],
  [
    [
      { column: 'day', by: 'fiscalYear', fiscalStart: 3 },
      { column: 'day', by: 'quarter' },
    ],
    'FY 2024(Q3(b) Q4(c)) FY 2025(Q1(a)) (blank)((blank)(d))',
  ],
  [[{ column: 'amount', bins: { size: 100 } }], '0 to <100(a c) 200 to <300(b) (blank)(d)'],
  [[], 'a b c d'],
])('%j gives %s', (groupBy, groups) => {
  expect(shown(grouped(groupBy).model)).toBe(groups)
})

test('blanks share one group, and other keys stay apart', () => {
  const data = [null, undefined, '', 'null', 1, '1', '__proto__'].map((land, id) => ({ id, land }))
  expect(shown(grouped(['land'], { data }).model)).toBe('1(4) __proto__(6) 1(5) null(3) (blank)(0 1 2)')
})

test('a top row takes its subtree along, in any model', () => {
  const data = [{ id: 'a', land: 'fr', children: [{ id: 'b', land: 'de', amount: 3 }] }]
  const model = new GroupModel(new ListModel(data, COLUMNS), { groupBy: ['land'] })
  expect([shown(model), model.data(model.child(null, 0), 4, 'edit')]).toEqual(['fr(a(b))', 3])
})

test('groups sort by total or by key', () => {
  const model = new SortFilterModel(grouped(['land']).model, { sort: [{ column: 'amount' }] })
  expect(shown(model)).toBe('fr(a c) de(b) (blank)(d)')
  model.setSort([{ column: 'land', descending: true }])
  expect(shown(model)).toBe('fr(a c) de(b) (blank)(d)')
  model.setSort([{ column: 'state', descending: true }])
  expect(shown(model)).toBe('de(b) fr(c a) (blank)(d)')
})

test('editing a key moves the row, and undo moves it back', () => {
  const { model, changes, at, node } = grouped(['land'])
  const france = at(1)
  model.setData(node('b'), 1, 'uk')
  expect([shown(model), changes]).toEqual(['fr(a c) uk(b) (blank)(d)', ['insert', 'move', 'remove']])
  model.history.undo()
  expect(shown(model)).toBe('de(b) fr(a c) (blank)(d)')
  model.setGroupBy(['land', 'state'])
  expect(at(1)).toBe(france)
})

test('moving rows into a group sets its columns, as one step', () => {
  const { model, edits, at, node } = grouped(['land', 'state'])
  expect(model.moveRows([node('c')], at(0, 0), 1)).toBe(true)
  expect([shown(model), edits]).toEqual(['de(open(b c)) fr(open(a)) (blank)(paid(d))', ['set,set']])
  model.history.undo()
  expect(model.moveRows([at(1)], at(2), 0)).toBe(true)
  expect(shown(model)).toBe('de(open(b)) (blank)(open(a) paid(c d))')
})

test('a row goes to the place that is named in its new group', () => {
  const { model, at, node } = grouped(['land'])
  model.moveRows([node('d')], at(1), 1)
  expect(shown(model)).toBe('de(b) fr(a d c)')
})

test('a group with a date part takes no rows, and one inside it only rows of that date', () => {
  const { model, at, node } = grouped([{ column: 'day', by: 'year' }, 'state'])
  expect([model.flags(at(1), 0).droppable, model.flags(at(1, 0), 0).droppable]).toEqual([false, true])
  expect([model.moveRows([node('b')], at(1), 0), model.moveRows([node('b')], at(1, 0), 0)]).toEqual([false, false])
  expect(model.moveRows([node('c')], at(1, 0), 1)).toBe(true)
})

test('if one row refuses the key, nothing changes', () => {
  const validate = (_, item) => (item.id === 'a' || item.id === 'b' ? undefined : 'No.')
  const { model, source, at, node } = grouped(['land'], { columns: COLUMNS.with(1, { field: 'land', validate }) })
  expect([model.moveRows([node('a'), node('c')], at(0), 0), model.insertRows(at(0), 0, 1)]).toEqual([false, false])
  expect([source.toData(), source.history.canUndo]).toEqual([ORDERS, false])
})

test('new rows and copies get the keys of their group, and are there at once', () => {
  const { model, at, node } = grouped(['land', 'state'])
  model.history.batch(() => {
    model.insertRows(at(1, 1), 0, 1)
    expect(at(1, 1, 0).item).toMatchObject({ land: 'fr', state: 'paid' })
  })
  model.insertCopies(at(0, 0), 1, model.copyRows([node('c')]))
  expect(at(0, 0, 1).item).toMatchObject({ land: 'de', state: 'open', amount: 30 })
  model.history.undo()
  model.history.undo()
  expect(shown(model)).toBe('de(open(b)) fr(open(a) paid(c)) (blank)(paid(d))')
})

test('removing a group removes the rows that show in it, and no hidden one', () => {
  const { model: groups, source } = grouped(['land'])
  const model = new SortFilterModel(groups, { columnFilters: [{ column: 'state', in: ['open'] }] })
  expect(model.data(model.child(null, 1), 0, 'group').count).toBe(1)
  model.removeRows(null, 1, 1)
  expect(source.toData().map(({ id }) => id)).toEqual(['b', 'c', 'd'])
})

test('callbacks that take an item or a node are never called for a group', () => {
  const seen = new Set()
  const note = (item) => void seen.add(item.id)
  const amount = { field: 'amount', aggregate: 'sum', format: (_, item) => note(item), roles: { icon: note } }
  const { model: groups } = grouped(['amount'], { flags: note, columns: COLUMNS.with(4, amount) })
  for (const filter of [(node) => !note(node.item), itemFilter((item) => !note(item))])
    checkModel(new SortFilterModel(groups, { filter }))
  expect([...seen].sort()).toEqual(['a', 'b', 'c', 'd'])
})

test.each([
  ['lnad', 'Cannot group by "lnad": there is no such column.'],
  [{ column: 'day', by: 'decade' }, 'Cannot group by "day": "by" must be one of year, fiscalYear,'],
  [{ column: 'amount', bins: { size: 0 } }, '"bins" must be like { size: 100, start: 0 }.'],
  [{ column: 'day', by: 'year', bins: { size: 1 } }, 'not both'],
])('%j is refused, and the groups stay', (level, message) => {
  const { model, source } = grouped(['state'])
  expect(() => model.setGroupBy([level])).toThrow(message)
  expect(shown(model)).toBe('open(a b) paid(c d)')
  expect(splitGroupBy(source, [level, 'land'])).toEqual({
    valid: ['land'],
    messages: [expect.stringContaining(message)],
  })
})

function gridStack(source) {
  const groups = new GroupingModel(source)
  return { groups, top: new ArrangedModel(new TotalsModel(groups)) }
}

test('grouping, filtering, totals, counting and checking make no nodes, and a filter or sort does not group again', () => {
  const value = vi.fn((item) => item.id % 3)
  const data = Array.from({ length: 3000 }, (_, id) => ({ id, size: 1 }))
  const source = new TreeModel({
    data,
    columns: [{ field: 'id' }, { id: 'kind', value }, { field: 'size', aggregate: 'sum' }],
  })
  const { groups, top } = gridStack(source)
  groups.setGroupBy(['kind'])
  value.mockClear()
  top.setFilters({ narrowing: columnTest([{ column: 'id', below: 300 }]) }, Infinity)
  top.setSort([{ column: 'size' }])
  const checks = Checks.from([]).toggled(top, top.source, top.child(null, 0), true)
  expect([new VisibleRows(top, () => true).count, top.headerData(2, 'total'), checks.ids(source).length]).toEqual([
    303, 300, 100,
  ])
  expect([source.child(null, 0).tree.nodes.size, value.mock.calls.length]).toEqual([1, 0])
})

test('a stack hears its model only from connect() on, and then catches up', () => {
  const source = new TreeModel({ data: ORDERS, columns: COLUMNS })
  const subscribe = vi.spyOn(source, 'subscribe')
  const { groups, top } = gridStack(source)
  top.setFilters({ filter: 'open' }, Infinity)
  groups.setGroupBy(['land'])
  expect([shown(top), subscribe.mock.calls.length]).toEqual(['de(b) fr(a)', 0])
  source.setData(source.find('b'), 1, 'fr')
  top.connect()
  expect(shown(top)).toBe('fr(a b)')
})

test('a stack shows a GroupModel as it is', () => {
  const { top } = gridStack(grouped(['land']).model)
  checkModel(top)
  top.setFilters({ filter: 'open' }, Infinity)
  const france = top.child(null, 1)
  expect([shown(top), top.data(france, 0, 'group').count, top.data(france, 4, 'edit')]).toEqual(['de(b) fr(a)', 1, 40])
})

test('rows without ids are totalled and keep their place', () => {
  const data = ['fr', 'de'].map((land) => ({ land, children: [{ amount: 1 }, { amount: land === 'fr' ? 5 : 7 }] }))
  const source = new TreeModel({ data, columns: COLUMNS.slice(1) })
  const options = { columnFilters: [{ column: 'amount', min: 2 }], sort: [{ column: 'amount' }] }
  const model = new SortFilterModel(new GroupModel(source, { groupBy: ['state'] }), options)
  const group = model.child(null, 0)
  const totals = () => [group, model.child(group, 0), model.child(group, 1)].map((node) => model.data(node, 3, 'edit'))
  expect(totals()).toEqual([12, 5, 7])
  model.setData(model.child(model.child(group, 0), 0), 3, 9)
  expect(totals()).toEqual([16, 7, 9])
})

test('a column whose function throws leaves nothing half done', () => {
  let fails = false
  const value = (item) => {
    if (fails && item.id === 'c') throw new Error('No rate.')
    return item.amount
  }
  const source = new TreeModel({ data: ORDERS, columns: [...COLUMNS, { id: 'net', value, aggregate: 'sum' }] })
  const groups = new GroupModel(source, { groupBy: ['land'] })
  const model = new SortFilterModel(groups)
  fails = true
  expect(() => model.headerData(5, 'total')).toThrow('No rate.')
  expect(() => model.setColumnFilters([{ column: 'net', min: 20 }])).toThrow('No rate.')
  fails = false
  model.setFilter('')
  expect([shown(model), model.headerData(5, 'total')]).toEqual(['de(b) fr(a c) (blank)(d)', 290])
  fails = true
  expect(() => groups.setGroupBy(['land', 'net'])).toThrow('No rate.')
  expect(shown(model)).toBe('a b c d')
})

test('a row keeps its group and its totals when its id changes', () => {
  const { model, source, at, node } = grouped(['land'])
  expect(model.data(at(1), 4, 'edit')).toBe(40)
  source.changeId('a', 'z')
  source.setData(node('z'), 4, 11)
  expect([shown(model), model.data(at(1), 4, 'edit')]).toEqual(['de(b) fr(z c) (blank)(d)', 41])
})
