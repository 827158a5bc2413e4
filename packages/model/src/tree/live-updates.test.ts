import { describe, expect, test } from 'vitest'
import { applyEdits, type Edit, type ItemModel, SortFilterModel, type TreeItem } from '../index.ts'
import { create, dice, flatten, freeze, type Item, KINDS, type Kind, nested } from './tree.fixture.ts'

const AGGREGATES = ['sum', 'avg', 'min', 'count'] as const

function columnsWith(includeOwn: boolean) {
  const totals = AGGREGATES.map(
    (aggregate) => ({ id: aggregate, field: 'size', type: 'number', aggregate, includeOwn }) as const,
  )
  return [{ field: 'name' } as const, { field: 'size', type: 'number' } as const, ...totals]
}

function grown(kind: Kind, widths: readonly number[]): Item[] {
  let count = 0
  const level = ([width = 0, ...rest]: readonly number[]): Item[] =>
    Array.from({ length: width }, () => ({
      id: `n${count++}`,
      size: count % 17,
      ...(rest.length > 0 && { children: level(rest) }),
    }))
  return kind === 'flat' ? flatten(level(widths)) : freeze(level(widths))
}

/** The ids and totals of the rows down to a depth, and whether each row knows its place. */
function read(model: ItemModel<TreeItem<Item>>, depth: number, parent: TreeItem<Item> | null = null): unknown[] {
  return Array.from({ length: depth > 0 ? model.rowCount(parent) : 0 }, (_, row) => {
    const node = model.child(parent, row) as TreeItem<Item>
    const totals = AGGREGATES.map((_, at) => model.data(node, at + 2, 'edit'))
    return [node.id, model.row(node) === row, ...totals, read(model, depth - 1, node)]
  })
}

function sorted(model: ItemModel<TreeItem<Item>>): SortFilterModel<TreeItem<Item>> {
  return new SortFilterModel(model, { sort: [{ column: 'sum' }] })
}

describe.each(KINDS)('with %s data', (kind) => {
  const parentId = kind === 'flat' ? 'up' : undefined

  test('totals, order and ids follow a stream of received edits, new data and undo, as a fresh model has them', () => {
    for (let seed = 1; seed <= 6; seed++) {
      const roll = dice(seed)
      const columns = columnsWith(seed % 4 === 0)
      const model = create(kind, grown(kind, seed % 2 ? [3, 4, 5] : [2, 40]), { columns })
      const view = sorted(model)
      if (seed % 3 === 0) model.indexIds()
      const id = (): string => `n${roll(85)}`
      const value = (): number | null =>
        [null, 0, 2 ** 80, Infinity][roll(40)] ?? (roll(20) ? roll(800) / 8 - 50 : null)
      const edit = (): Edit<Item> => {
        const choice = roll(30)
        if (choice === 0) return { type: 'insert', parentId: id(), row: roll(3), items: [{ id: id(), size: 3 }] }
        if (choice === 1) return { type: 'move', ids: [id()], parentId: id(), row: 0 }
        return choice === 2
          ? { type: 'remove', ids: [id()] }
          : { type: 'set', id: id(), column: 'size', value: value() }
      }
      let data = model.toData()
      for (let turn = 0; turn < 30; turn++) {
        const edits = Array.from({ length: 1 + roll(8) }, edit)
        data = applyEdits(data, edits, { parentId, columns })
        if (roll(2)) model.receive(edits)
        else model.update(data)
        const node = roll(5) ? undefined : model.find(id())
        if (node && model.setData(node, 1, 1234)) model.history.undo()
        const depth = turn === 29 ? 99 : 1 + roll(2)
        const fresh = sorted(create(kind, data, { columns }))
        expect(read(view, depth), `seed ${seed}, turn ${turn}`).toEqual(read(fresh, depth))
      }
    }
  })

  test('an update under a sorted sum reads a few rows, however many the sum has', () => {
    let reads = 0
    const counted = (size: number) => ({
      get size(): number {
        reads++
        return size
      },
    })
    const children = Array.from({ length: 5000 }, (_, at) => Object.assign(counted(at), { id: `n${at}`, up: 'top' }))
    const data = kind === 'flat' ? [{ id: 'top' }, ...children] : [{ id: 'top', children }]
    const model = create(kind, data, { columns: [{ field: 'size', type: 'number', aggregate: 'sum' }] })
    const view = new SortFilterModel(model, { sort: [{ column: 'size' }] })
    const top = view.child(null, 0) as TreeItem<Item>
    const seen = (): unknown[] => [view.child(top, 0)?.id, view.data(top, 0, 'edit')]
    expect(seen()).toEqual(['n0', 12_497_500])
    reads = 0
    model.receive([{ type: 'set', id: 'n4000', column: 'size', value: -1 }])
    expect(seen()).toEqual(['n4000', 12_493_499])
    expect(reads).toBeLessThan(50)
  })

  test('a filter follows a large batch without testing the other rows again', () => {
    const model = create(kind, grown(kind, [3000]))
    let tests = 0
    const view = new SortFilterModel(model, { filter: ({ item }) => ++tests > 0 && item.size === 100 })
    expect(view.rowCount(null)).toBe(0)
    const send = (value: (at: number) => number): void =>
      model.receive(
        Array.from({ length: 500 }, (_, at) => ({ type: 'set', id: `n${at}`, column: 'size', value: value(at) })),
      )
    tests = 0
    send((at) => 100 + at)
    expect([view.rowCount(null), tests]).toEqual([1, 500])
    send(() => 100)
    expect(view.rowCount(null)).toBe(500)
  })

  test('a sum is right again after a huge value has come and gone', () => {
    const data = nested('a(b=0.1 c=0.2 d=5)')
    const model = create(kind, parentId ? flatten(data) : data, { columns: columnsWith(false) })
    const sums = [1e40, 1e20, 0].map((value) => {
      model.data(model.find('a') as TreeItem<Item>, 2, 'edit')
      model.receive([{ type: 'set', id: 'd', column: 'size', value }])
      return model.data(model.find('a') as TreeItem<Item>, 2, 'edit')
    })
    expect(sums).toEqual([1e40, 1e20, 0.1 + 0.2])
  })

  test('indexed rows are found below a row that got another id', () => {
    const model = create(kind, grown(kind, [2, 2, 2]))
    model.indexIds()
    model.changeId('n0', 'real')
    expect(model.find('n3')?.item.size).toBe(4)
  })
})
