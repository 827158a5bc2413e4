import { describe, expect, test } from 'vitest'
import {
  checkModel,
  type ItemModel,
  SortFilterModel,
  type TreeItem,
  TreeModel,
  type TreeModelOptions,
} from '../index.ts'
import { CellSearch, ReadOnlyTreeModel, scanOf } from '../internal.ts'
import { dice, flatten, type Item, KINDS, nested, shown } from './tree.fixture.ts'

type Model = TreeModel<Item> | ReadOnlyTreeModel<Item>

const columns: TreeModelOptions<Item>['columns'] = [
  { field: 'name' },
  { field: 'size', aggregate: 'sum' },
  { id: 'twice', value: (item) => (item.size ?? 0) * 2, aggregate: (values) => Math.max(0, ...values) },
]

function nodesOf<T>(model: ItemModel<TreeItem<T>>, parent: TreeItem<T> | null = null): TreeItem<T>[] {
  return Array.from({ length: model.rowCount(parent) }, (_, row) => model.child(parent, row) as TreeItem<T>).flatMap(
    (node) => [node, ...nodesOf(model, node)],
  )
}

function everything(model: Model) {
  return nodesOf(model).map((node) => ({
    place: [node.id, model.parent(node)?.id, model.row(node), model.find(node.id) === node],
    cells: [0, 1, 2].map((column) => [model.data(node, column, 'display'), model.data(node, column, 'sort')]),
    state: [model.canFetchMore(node), model.loadState(node), model.flags(node, 0).checkable],
  }))
}

/** Read without making nodes. */
function scanned(model: Model, entry: unknown = null): unknown[] {
  const scan = scanOf(model)
  return scan.rows(entry).map((row) => [scan.id(row), scan.sortKey(1)(row), scan.more?.(row), scanned(model, row)])
}

function shuffled<V>(values: V[], roll: (limit: number) => number): V[] {
  const result: V[] = []
  for (const value of values) result.splice(roll(result.length + 1), 0, value)
  return result
}

describe.each(KINDS)('with %s data', (kind) => {
  test('it shows what a TreeModel does, through updates, pages and reloads', async () => {
    for (let seed = 1; seed <= 150; seed++) {
      const roll = dice(seed)
      // Rows with capital ids have children to load, and any of these may also come in the data or in another page.
      const lazyRows = (count: number): Item[] =>
        shuffled([...'ABCDEFuvwxyz'], roll)
          .slice(0, count)
          .map((id) => ({ id, name: id, size: roll(4) }))
      const input = (): Item[] => {
        const lists: Item[][] = [[]]
        for (const id of shuffled([...'abcdefg'], roll).slice(roll(8))) {
          const children: Item[] = []
          lists[roll(lists.length)]?.push({ id, name: id, size: roll(3), children })
          lists.push(children)
        }
        if (lists.length > 1) for (const item of lazyRows(roll(4))) lists[roll(lists.length)]?.push(item)
        return kind === 'flat' ? flatten(lists[0] ?? []) : (lists[0] ?? [])
      }
      let page = { children: [] as Item[], cursor: undefined as unknown }
      const options: TreeModelOptions<Item> = {
        data: input(),
        columns,
        parentId: kind === 'flat' ? 'up' : undefined,
        flags: (item) => ({ checkable: item.size !== 1 }),
        hasChildren: (item) => /[A-Z]/.test(item.id),
        loadChildren: () => page,
      }
      const [light, full] = [new ReadOnlyTreeModel(options), new TreeModel(options)]
      const stop = seed % 2 ? checkModel(light) : undefined
      for (let step = 0; step < 15; step++) {
        const action = (['update', 'fetchMore', 'fetchMore', 'reload'] as const)[roll(4)] ?? 'update'
        const lazy = nodesOf(full).filter(({ id }) => /[A-Z]/.test(String(id)))
        const id = lazy[roll(lazy.length + 1)]?.id
        const data = input()
        page = { children: lazyRows(roll(4)), cursor: roll(3) === 0 ? 'more' : undefined }
        for (const model of [light, full]) {
          if (action === 'update') model.update(data)
          else await model[action](id === undefined ? null : (model.find(id) as TreeItem<Item>))
        }
        const where = `seed ${seed}, step ${step}: ${action} ${id}`
        expect(scanned(light), where).toEqual(scanned(full))
        if (roll(3) === 0) expect(everything(light), where).toEqual(everything(full))
      }
      stop?.()
    }
  })

  test('bad data throws, and changes nothing', () => {
    const shape = (text: string) => (kind === 'flat' ? flatten(nested(text)) : nested(text))
    const model = new ReadOnlyTreeModel({ data: shape('a(b) c'), parentId: kind === 'flat' ? 'up' : undefined })
    checkModel(model)
    expect(() => model.update(shape('a(b) b'))).toThrow('Duplicate id "b"')
    expect(() => model.update(null as never)).toThrow('must be an array')
    expect(shown(model)).toBe('a(b) c')
  })
})

test('generated ids last as a TreeModel’s do', () => {
  interface Row {
    id?: string
    name: string
    children?: Row[]
  }
  for (let seed = 1; seed <= 100; seed++) {
    const roll = dice(seed)
    let names = 0
    const row = (): Row => ({ name: `row ${names++}` })
    let lists = [0, 1, 2].map(() => [row(), row(), row()])
    const input = (): Row[] => {
      const [a, b, c] = lists.map((children, at): Row => ({ id: `list ${at}`, name: `list ${at}`, children }))
      return (roll(2) ? [a, b, c] : [{ id: 'top', name: 'top', children: [c, a] }, b]) as Row[]
    }
    const data = input()
    const models = [new ReadOnlyTreeModel({ data }), new TreeModel({ data })]
    const idsOf = (model: (typeof models)[number]) => new Map(nodesOf(model).map(({ id, item }) => [item.name, id]))
    for (let step = 0; step < 6; step++) {
      lists = lists.map((list) => list.toSpliced(roll(4), roll(2), ...(roll(2) ? [row()] : [])))
      const next = roll(2) ? input() : structuredClone(input())
      const [light, full] = models.map((model) => {
        const before = idsOf(model)
        model.update(next)
        return Array.from(idsOf(model)).flatMap(([name, id]) => (before.get(name) === id ? [name] : []))
      })
      expect(light, `seed ${seed}`).toEqual(full)
    }
  }
})

test('an update reads only the lists that have been looked at', () => {
  let reads = 0
  const data = () => Array.from({ length: 50 }, (_, id) => ({ id, rows: Array.from({ length: 1000 }, () => ({})) }))
  const model = new ReadOnlyTreeModel<{ id?: number; rows?: object[] }>({
    data: data(),
    columns: [{ field: 'id' }],
    children: (item) => {
      reads++
      return item.rows
    },
  })
  const first = model.child(null, 0)
  reads = 0
  model.update(data())
  expect(model.child(null, 0)).toBe(first)
  expect(reads).toBeLessThan(3000)
})

test.each(['mar', '1200', '1,200', 'tbd', 'bell 6'])(
  'the filter %s finds the same rows with and without CellSearch',
  (filter) => {
    const options: TreeModelOptions<{ id: number; name: string; cost: number; due: string }> = {
      data: [
        { id: 1, name: 'Bell', cost: 6, due: '2024-03-04' },
        { id: 2, name: 'Bike', cost: 1200, due: 'TBD' },
      ],
      columns: [{ field: 'name' }, { field: 'cost', type: 'number' }, { field: 'due', type: 'date' }],
    }
    const models = [new TreeModel(options), new ReadOnlyTreeModel(options), new ReadOnlyTreeModel(options, CellSearch)]
    const [expected, ...others] = models.map((model) =>
      nodesOf(new SortFilterModel(model, { filter })).map(({ id }) => id),
    )
    expect(expected).toHaveLength(1)
    expect(others).toEqual([expected, expected])
  },
)

test('it takes no writes', () => {
  const model = new ReadOnlyTreeModel({ data: nested('a') })
  const node = model.find('a') as TreeItem<Item>
  expect([model.history, model.setData(node, 0, 'b'), model.supports('moveRows')]).toEqual([undefined, false, false])
  expect(model.flags(node, 0)).toMatchObject({ editable: false, draggable: false, selectable: true })
})
