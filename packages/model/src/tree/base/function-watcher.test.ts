import { describe, expect, test } from 'vitest'
import { checkModel, SortFilterModel, type TreeItem, TreeModel, type TreeModelOptions } from '../../index.ts'
import { ReadOnlyTreeModel } from '../../internal.ts'
import { type Item, nested, shown } from '../tree.fixture.ts'

type Options = TreeModelOptions<Item>

const size = (item: Item) => item.size ?? 0
const computed = (value: (item: Item) => unknown): Options => ({ columns: [{ id: 'x', value, aggregate: 'sum' }] })
const many = (count: number): Item[] => [
  { id: 'top', children: Array.from({ length: count }, (_, row) => ({ id: `r${row}`, size: 1 })) },
]

describe.each([
  ['TreeModel', TreeModel],
  ['ReadOnlyTreeModel', ReadOnlyTreeModel],
])('a new function in a %s', (_, Model) => {
  function open(options: Options, data = nested('a(b=1 c=2 d=3) e(f=9)')) {
    const model = new Model<Item>({ data, ...options })
    const changes: string[] = []
    model.subscribe(({ type }) => changes.push(type))
    const cell = (id: string) => model.data(model.find(id) as TreeItem<Item>, 0, 'edit')
    return { model, changes, cell }
  }

  /** All that a sorted, filtered view shows. */
  function picture(view: SortFilterModel<TreeItem<Item>>, parent: TreeItem<Item> | null = null): unknown[] {
    return Array.from({ length: view.rowCount(parent) }, (_, row) => {
      const node = view.child(parent, row) as TreeItem<Item>
      return [node.id, view.data(node, 0, 'display'), view.flags(node, 0), view.hasChildren(node), picture(view, node)]
    })
  }

  const kinds: [string, (n: number) => Options, string, string?][] = [
    ['value', (n) => computed((item) => size(item) * n), 'columns'],
    ['value of another type', (n) => ({ columns: [{ id: 'x', value: (item) => (n > 0 ? item.id : 5) }] }), 'columns'],
    ['aggregate', (n) => ({ columns: [{ field: 'size', aggregate: (values) => values.at(n) }] }), 'columns'],
    [
      'format',
      (n) => ({ columns: [{ field: 'size', format: (value) => (value * n > 1 ? 'big' : 'small') }] }),
      'columns',
      'big',
    ],
    ['sort role', (n) => ({ columns: [{ field: 'size', roles: { sort: (item) => size(item) * n } }] }), 'columns'],
    [
      'sortGroup role',
      (n) => ({ columns: [{ field: 'size', roles: { sortGroup: (item) => size(item) * n } }] }),
      'columns',
    ],
    ['flags', (n) => ({ columns: [{ field: 'size' }], flags: () => ({ checkable: n > 0 }) }), 'columns'],
    [
      'children',
      (n) => ({ ...computed(size), children: (item) => item.children?.filter((one) => size(one) * n > -2) }),
      'reset',
    ],
    ['id', (n) => ({ ...computed(size), id: (item) => item.id + n }), 'reset'],
    [
      'hasChildren',
      (n) => ({ ...computed(size), loadChildren: () => [], hasChildren: (item) => size(item) === n }),
      'reset',
    ],
  ]

  test.each(kinds)('%s: a view shows what a fresh one would', (_, options, change, filter) => {
    const { model, changes } = open(options(1))
    const viewOf = (source: typeof model) =>
      new SortFilterModel(source, { sort: [{ column: source.columnId(0) }], filter })
    const view = viewOf(model)
    checkModel(view)
    const before = picture(view)
    model.configure(options(1))
    expect(changes).toEqual([])
    model.configure(options(-1))
    model.configure(options(-1))
    expect(changes).toEqual([change])
    expect(picture(view)).toEqual(picture(viewOf(open(options(-1)).model)))
    expect(picture(view)).not.toEqual(before)
  })

  test('it may read a variable that was changed in place', () => {
    let rate = 1
    const options = () => computed((item) => size(item) * rate)
    const { model, cell } = open(options(), many(100))
    expect(cell('top')).toBe(100)
    rate = 2
    model.configure(options())
    expect(cell('top')).toBe(200)
  })

  test('a difference in one row is found if that row was read, or once it is', async () => {
    const options = (id: string) => computed((item) => (item.id === id ? 2 : 1))
    const { model, cell } = open(options(''), many(5000))
    expect([cell('top'), cell('r3000')]).toEqual([5000, 1])
    model.configure(options('r3000'))
    expect(cell('top')).toBe(5001)

    const later = open(options(''), many(5000))
    later.cell('top')
    later.model.configure(options('r4000'))
    expect(later.cell('r4000')).toBe(2)
    await null
    expect([later.cell('top'), later.changes]).toEqual([5001, ['columns']])
  })

  test('one that computes the same costs a bounded number of calls', async () => {
    let calls = 0
    const options = () => computed((item) => calls++ * 0 + size(item))
    const { model, changes, cell } = open(options(), many(20_000))
    for (let row = 0; row < 1000; row++) cell(`r${row}`)
    cell('top')
    calls = 0
    model.configure(options())
    await null
    expect([cell('top'), changes]).toEqual([20_000, []])
    expect(calls).toBeLessThan(400)
  })

  test('one that comes with new data is not run on the old rows', () => {
    const options = (data: Item[], rate: number): Options => {
      const byId = new Map(data.map((item) => [item.id, item]))
      return { data, ...computed((item) => size(byId.get(item.id) as Item) * rate) }
    }
    const first = options(nested('a=1 b=2 c=3'), 1)
    const model = new Model(first)
    const view = new SortFilterModel(model, { filter: '4' })
    const next = options(first.data?.slice(1) ?? [], 2)
    model.configure(next)
    model.update(next.data ?? [])
    expect(shown(view)).toBe('b=2')
  })

  test('a look, a throw and a result that is never the same send nothing', () => {
    let count = 0
    const options = (color: string): Options => ({
      columns: [
        { field: 'name', roles: { background: () => color } },
        { id: 'count', value: () => count++ },
        { id: 'date', value: () => new Date(0) },
        { id: 'broken', value: () => JSON.parse('{') },
      ],
    })
    const { model, changes } = open(options('red'))
    model.configure(options('blue'))
    expect(changes).toEqual([])
  })
})

test('edits and undo outlast a new value function, and a row that comes back has its new total', () => {
  const model = new TreeModel({ data: nested('a(b=1) c'), ...computed(size) })
  const a = model.find('a') as TreeItem<Item>
  model.insert(a, 1, nested('d=2'))
  model.insert(null, 2, nested('e=1'))
  expect(model.data(a, 0, 'edit')).toBe(3)
  model.removeRows(null, 0, 1)
  model.configure(computed((item) => size(item) * 2))
  model.history.undo()
  expect([shown(model), model.data(a, 0, 'edit')]).toEqual(['a(b=1 d=2) c e=1', 6])
})
