import { describe, expect, test, vi } from 'vitest'
import { editValue } from '../../contract/values.ts'
import {
  type ComputeRow,
  checkModel,
  GroupModel,
  type ItemModel,
  SortFilterModel,
  type TreeColumn,
  type TreeItem,
  TreeModel,
} from '../../index.ts'
import { CalculatingTreeModel } from '../calculating-tree-model.ts'
import { ReadOnlyTreeModel } from '../read-only-tree-model.ts'

interface Sale {
  id: string
  region?: string
  revenue?: number
  profit?: number
  children?: Sale[]
}

const SALES: Sale[] = [
  {
    id: 'tools',
    region: 'north',
    children: [
      { id: 'saw', region: 'north', revenue: 100, profit: 50 },
      { id: 'drill', region: 'south', revenue: 900, profit: 50 },
    ],
  },
  { id: 'paint', region: 'north', revenue: 1000, profit: 300 },
  { id: 'glue', region: 'south', revenue: 2000, profit: -200 },
]
const [REVENUE, PROFIT, EXTRA] = [2, 3, 4]
const BASE: TreeColumn<Sale>[] = [
  { field: 'id' },
  { field: 'region' },
  { field: 'revenue', aggregate: 'sum' },
  { field: 'profit', aggregate: 'sum' },
]
const MARGIN: TreeColumn<Sale> = { id: 'margin', compute: (row) => row.get('profit') / row.get('revenue') }
const SHARE: TreeColumn<Sale> = {
  id: 'share',
  compute: (row) => row.get('revenue') / (row.parent ?? row).get('revenue'),
}

function open(...extra: TreeColumn<Sale>[]) {
  const model = new TreeModel({ data: SALES, columns: [...BASE, ...extra] })
  return { model, node: (id: string) => model.find(id) as TreeItem<Sale> }
}

/** A column's values in pre-order, by the text of column 0, and then its footer. */
function valuesOf<N>(model: ItemModel<N>, column: number, parent: N | null = null): Record<string, unknown> {
  const values: Record<string, unknown> = {}
  for (let row = 0; row < model.rowCount(parent); row++) {
    const node = model.child(parent, row) as N
    Object.assign(
      values,
      { [model.data(node, 0, 'display') ?? '']: editValue(model, node, column) },
      valuesOf(model, column, node),
    )
  }
  return parent === null ? { ...values, footer: model.headerData(column, 'total') } : values
}

describe('compute', () => {
  test('a branch and the footer show the ratio of their totals', () => {
    const { model, node } = open(MARGIN)
    expect(valuesOf(model, EXTRA)).toEqual({
      tools: 0.1,
      saw: 0.5,
      drill: 50 / 900,
      paint: 0.3,
      glue: -0.1,
      footer: 0.05,
    })
    expect(model.data(node('drill'), EXTRA, 'display')).toBe('0.055556')
    expect(model.flags(node('saw'), EXTRA).editable).toBe(false)
  })

  test('the parent of a top row is the grand total, whatever the groups', () => {
    const view = new GroupModel(open(SHARE).model, { groupBy: ['region'] })
    expect(valuesOf(view, EXTRA)).toEqual({
      north: 0.5,
      tools: 0.25,
      saw: 0.1,
      drill: 0.9,
      paint: 0.25,
      south: 0.5,
      glue: 0.5,
      footer: 1,
    })
  })

  test('a group and the footer have no item, and their children are the top rows in the order of the data', () => {
    const { model } = open({ id: 'who', compute: (row) => row.item?.id ?? row.children.map(({ id }) => id).join() })
    const view = new GroupModel(model, { groupBy: ['profit'] })
    expect(view.headerData(EXTRA, 'total')).toBe('tools,paint,glue')
    view.setGroupBy(['region'])
    expect(valuesOf(view, EXTRA)).toMatchObject({ north: 'tools,paint', saw: 'saw' })
    expect(model.headerData(EXTRA, 'type')).toBe('text')
  })

  test('with an aggregate it runs on leaves only', () => {
    const { model } = open({ id: 'square', compute: (row) => row.get('profit') ** 2, aggregate: 'sum' })
    expect(valuesOf(model, EXTRA)).toMatchObject({ tools: 5000, footer: 135_000 })
  })

  test('a view shows what follows from its own totals, while filters test values over all rows', () => {
    const view = new SortFilterModel(open(SHARE).model, { columnFilters: [{ column: 'share', min: 0.3 }] })
    expect(valuesOf(view, EXTRA)).toEqual({ tools: 900 / 2900, drill: 1, glue: 2000 / 2900, footer: 1 })
    view.setAggregateOver('all')
    expect(valuesOf(view, EXTRA)).toEqual({ tools: 0.25, drill: 0.9, glue: 0.5, footer: 1 })
  })

  test('sorting and filtering follow a value that changed because of another row', () => {
    const { model, node } = open(SHARE)
    const view = new SortFilterModel(model, {
      sort: [{ column: 'share' }],
      columnFilters: [{ column: 'share', min: 0.3 }],
      aggregateOver: 'all',
    })
    checkModel(view)
    model.setData(node('glue'), REVENUE, 100)
    model.setData(node('drill'), REVENUE, 50)
    expect(Object.keys(valuesOf(view, EXTRA))).toEqual(['tools', 'drill', 'saw', 'paint', 'footer'])
  })

  test('a search finds computed text and numbers', () => {
    const { model } = open(MARGIN, { id: 'verdict', compute: (row) => (row.get('margin') < 0 ? 'loss' : 'gain') })
    const found = (filter: string): string[] => Object.keys(valuesOf(new SortFilterModel(model, { filter }), EXTRA))
    expect([found('loss'), found('0.3')]).toEqual([
      ['glue', 'footer'],
      ['paint', 'footer'],
    ])
  })

  test('a throw is the error of that cell, of its readers and of the totals above it', () => {
    const fails = (row: ComputeRow<Sale>): number => {
      if (row.get('profit') < 0) throw new Error('No losses.')
      return 1
    }
    const { model, node } = open(
      { id: 'a', compute: fails, aggregate: 'sum' },
      { id: 'b', compute: (row) => row.get('a') },
    )
    const glue = node('glue')
    expect([model.data(glue, EXTRA, 'error'), model.data(glue, EXTRA + 1, 'error')]).toEqual([
      'No losses.',
      'No losses.',
    ])
    expect([model.data(glue, EXTRA, 'edit'), model.headerData(EXTRA, 'totalText')]).toEqual([undefined, '#ERROR!'])
    model.setData(glue, PROFIT, 1)
    expect([model.data(glue, EXTRA + 1, 'error'), model.headerData(EXTRA, 'total')]).toEqual([undefined, 4])
  })

  test('a cycle is an error, even where the function catches it, until it is broken', () => {
    const caught = (row: ComputeRow<Sale>): unknown => {
      try {
        return row.get('a')
      } catch {
        return 0
      }
    }
    const { model, node } = open(
      { id: 'a', compute: (row) => (row.get('profit') < 0 ? row.get('b') : 7) },
      { id: 'b', compute: caught },
    )
    expect(valuesOf(model, EXTRA + 1)).toMatchObject({ paint: 7, glue: '#CYCLE!' })
    expect(model.data(node('glue'), EXTRA, 'error')).toMatch(/refers back to itself/)
    model.setData(node('glue'), PROFIT, 1)
    expect(valuesOf(model, EXTRA + 1)).toMatchObject({ glue: 7 })
  })

  test('an unknown column is named, with those that exist', () => {
    const { model, node } = open({ id: 'a', compute: (row) => row.get('proft') })
    expect(model.data(node('saw'), EXTRA, 'error')).toMatch(/"proft".*revenue, profit/)
  })

  test('a cell that needs unloaded rows is blank until they come', async () => {
    const model = new TreeModel<Sale>({
      data: [{ id: 'tools' }, { id: 'paint', revenue: 30, children: [] }],
      loadChildren: () => [{ id: 'saw', revenue: 10, children: [] }],
      columns: [
        ...BASE,
        { id: 'rest', compute: (row) => (row.parent?.get('revenue') ?? 0) - (row.get('revenue') ?? 0) },
      ],
    })
    expect(valuesOf(model, EXTRA)).toEqual({ tools: '', paint: '', footer: undefined })
    await model.fetchMore(model.child(null, 0) ?? null)
    expect(valuesOf(model, EXTRA)).toEqual({ tools: 30, saw: 0, paint: 10, footer: -40 })
  })

  test('roles see the value that the cell shows, in a filtered view too', () => {
    const roles = { foreground: (_: Sale, value?: number) => (Number(value) < 0 ? 'red' : undefined) }
    const model = new TreeModel<Sale>({
      data: [{ id: 'all', children: SALES.slice(1) }],
      columns: [
        { field: 'region' },
        { field: 'profit', aggregate: 'sum', roles },
        { field: 'revenue', aggregate: 'sum' },
        { ...MARGIN, roles },
      ],
    })
    const view = new SortFilterModel(model, { columnFilters: [{ column: 'region', in: ['south'] }] })
    const colours = (from: ItemModel<TreeItem<Sale>>): unknown[] =>
      [1, 3].map((column) => from.data(model.find('all') as TreeItem<Sale>, column, 'foreground'))
    expect([colours(model), colours(view)]).toEqual([
      [undefined, undefined],
      ['red', 'red'],
    ])
    model.setData(model.find('paint') as TreeItem<Sale>, 1, 0)
    expect(colours(model)).toEqual(['red', 'red'])
  })

  test('a new inline function counts when it gives other results, even if only on branches', () => {
    const columns = (rate: number): TreeColumn<Sale>[] => [
      ...BASE,
      { id: 'a', compute: (row) => (row.children.length > 0 ? rate : 0) },
    ]
    const model = new TreeModel({ data: SALES, columns: columns(1) })
    const listener = vi.fn()
    model.subscribe(listener)
    expect(valuesOf(model, EXTRA).tools).toBe(1)
    model.configure({ columns: columns(1) })
    expect(listener).not.toHaveBeenCalled()
    model.configure({ columns: columns(2) })
    expect(valuesOf(model, EXTRA).tools).toBe(2)
  })

  test('a model that only reads has it where asked for, and otherwise says what is missing', () => {
    const model = new CalculatingTreeModel({ data: SALES, columns: [...BASE, SHARE] })
    expect(valuesOf(model, EXTRA).glue).toBe(0.5)
    model.update(SALES.slice(2))
    expect(valuesOf(model, EXTRA).glue).toBe(1)
    expect(() => new ReadOnlyTreeModel({ data: SALES, columns: [SHARE] })).toThrow(
      '"share" needs the computedColumns feature',
    )
  })
})

describe('work', () => {
  const tree = (prefix: string, depth: number): Sale[] =>
    Array.from({ length: 10 }, (_, at) =>
      depth > 1
        ? { id: prefix + at, children: tree(prefix + at, depth - 1) }
        : { id: prefix + at, revenue: 2, profit: 1 },
    )

  test('an edit recomputes only the cells that read it', () => {
    const ran: string[] = []
    const noting = (id: string, compute: (row: ComputeRow<Sale>) => unknown) => ({
      id,
      compute: (row: ComputeRow<Sale>) => ran.push(id) && compute(row),
    })
    const model = new TreeModel({
      data: tree('r', 3),
      columns: [
        ...BASE,
        noting('double', (row) => row.get('profit') * 2),
        { ...noting('cost', (row) => row.get('revenue') - row.get('profit')), aggregate: 'sum' },
        noting('above', (row) => row.parent?.get('revenue')),
      ],
    })
    const after = (column: number, value: unknown): Record<string, number | undefined> => {
      ran.length = 0
      model.setData(model.find('r555') as TreeItem<Sale>, column, value)
      for (const extra of [0, 1, 2]) valuesOf(model, EXTRA + extra)
      return Object.fromEntries([...new Set(ran)].map((id) => [id, ran.filter((other) => other === id).length]))
    }
    after(1, 'first')
    expect(after(1, 'west')).toEqual({})
    // The leaf, two ancestors and the footer; and for `above`, the children of those three.
    expect(after(PROFIT, 5)).toEqual({ double: 4, cost: 1 })
    expect(after(REVENUE, 5)).toEqual({ cost: 1, above: 30 })
  })

  test.each([
    ['a tree', tree('r', 4), 'r5555'],
    ['a list', Array.from({ length: 10_000 }, (_, at) => ({ id: `r${at}`, revenue: 2, profit: 1 })), 'r5555'],
  ])('a total over %s runs each leaf once, and after an edit just that leaf', (_, data, id) => {
    const compute = vi.fn((row: ComputeRow<Sale>) => row.get('revenue') - row.get('profit'))
    const model = new TreeModel<Sale>({ data, columns: [...BASE, { id: 'cost', compute, aggregate: 'sum' }] })
    compute.mockClear()
    expect([model.headerData(EXTRA, 'total'), compute.mock.calls.length]).toEqual([10_000, 10_000])
    compute.mockClear()
    model.setData(model.find(id) as TreeItem<Sale>, REVENUE, 12)
    expect([model.headerData(EXTRA, 'total'), compute.mock.calls.length]).toEqual([10_010, 1])
  })

  test('a chain of 100,000 dependent cells does not overflow the stack', () => {
    const data = Array.from({ length: 100_000 }, (_, id) => ({ id, up: id - 1, size: 1 }))
    const model = new TreeModel({
      data,
      parentId: 'up',
      columns: [
        { field: 'size' },
        { id: 'sofar', compute: (row) => (row.item ? row.get('size') + row.parent?.get('sofar') : 0) },
        { id: 'twice', compute: (row) => 2 * row.get('size'), aggregate: 'sum', includeOwn: true },
      ],
    })
    const [first, last] = [0, 99_999].map((id) => model.find(id) as TreeItem<(typeof data)[number]>)
    const read = (): unknown[] => [last && model.data(last, 1, 'edit'), model.headerData(2, 'total')]
    expect(read()).toEqual([100_000, 200_000])
    if (first) model.setData(first, 0, 2)
    expect(read()).toEqual([100_001, 200_002])
  })
})

test.each([{ type: 'number' }, { aggregate: 'sum' }] as const)(
  'numbers held as text are added, not joined: %o',
  (column) => {
    const model = new TreeModel({
      data: [{ id: 'a', net: '10.50', tax: '2', code: '007' }],
      columns: [
        { field: 'net', ...column },
        { field: 'tax', ...column },
        { field: 'code' },
        { id: 'gross', compute: (row) => row.get('net') + row.get('tax'), aggregate: 'sum' },
        { id: 'label', compute: (row) => row.get('code') },
      ],
    })
    const node = model.find('a') as TreeItem<never>
    expect([model.data(node, 3, 'edit'), model.headerData(3, 'type'), model.data(node, 4, 'edit')]).toEqual([
      12.5,
      'number',
      '007',
    ])
  },
)
