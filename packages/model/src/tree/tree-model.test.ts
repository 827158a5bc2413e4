import { describe, expect, test, vi } from 'vitest'
import { scanOf } from '../contract/scan.ts'
import { checkModel, type Edit, SortFilterModel, TreeModel } from '../index.ts'
import { create, dataOf, freeze, type Item, KINDS, nested, open, shown } from './tree.fixture.ts'

const loose = (options: object) => new TreeModel<Record<string, unknown>>(options)

describe('reading', () => {
  test('a node holds the user’s own object', () => {
    const { model, data, node } = open('a(b c) d')
    expect(node('c').item).toBe(data[0]?.children?.[1])
    expect([model.parent(node('c')), model.row(node('c'))]).toEqual([node('a'), 1])
    expect([model.child(null, 0.5), model.data(node('a'), 2, 'display'), model.find('x')]).toEqual(
      Array(3).fill(undefined),
    )
  })

  test.each(KINDS)('awkward ids are ordinary in %s data', (kind) => {
    const ids = ['constructor', '__proto__', 0, '', '0']
    const rows = ids.map((id, index) => ({ id, up: ids[index - 1] ?? null }))
    const chain = rows.reduceRight<object[]>((children, row) => [{ ...row, children }], [])
    const model = loose(kind === 'flat' ? { data: rows.toReversed(), parentId: 'up' } : { data: chain })
    expect(ids.map((id) => model.parent(model.find(id) as never)?.id)).toEqual([undefined, ...ids.slice(0, -1)])
    checkModel(model)
  })

  test('a flat row whose parent is blank, unknown or itself is at the top', () => {
    const ups = { e: 'a', a: null, b: '', c: 'nobody', d: 'd' }
    expect(
      shown(
        create(
          'flat',
          Object.entries(ups).map(([id, up]) => ({ id, up })),
        ),
      ),
    ).toBe('a(e) b c d')
  })

  test('ids and children may be read by functions, or from other fields', () => {
    const data = freeze([{ key: 1, label: 'a', parts: [{ key: 7, label: 'b' }] }])
    for (const options of [
      { id: 'key', children: 'parts' },
      { id: (x: Record<string, unknown>) => x.key, children: (x: Record<string, unknown>) => x.parts },
    ]) {
      const model = loose({ data, ...options })
      model.insertRows(model.find(7) as never, 0, 1)
      expect(model.toData()).toEqual([
        { key: 1, label: 'a', parts: [{ key: 7, label: 'b', parts: [{ key: 8, label: '' }] }] },
      ])
    }
  })

  test('data without ids works, and keeps its nodes through an update', () => {
    const [a, b] = [{ name: 'a' }, { name: 'b' }]
    const model = loose({ data: [a, b] })
    checkModel(model)
    const node = model.child(null, 1) as never
    model.update([{ name: 'x' }, b, a])
    expect(model.row(node)).toBe(1)
    model.update([{ name: 'x' }, { name: 'B' }, { name: 'a' }])
    expect([model.data(node, 0, 'display'), model.find(model.id(node))]).toEqual(['B', node])
  })

  test('find gives the same answers once it has built its index, and after edits', () => {
    const model = create('nested', nested('a(b(c d) e) f(g)'))
    for (let turn = 0; turn < 20; turn++) model.find('missing')
    model.moveRows([model.find('b') as never], null, 0)
    model.removeRows(null, 2, 1)
    model.insertRows(model.find('b') as never, 0, 2)
    expect(['d', 'e', 'g'].map((id) => model.find(id)?.id)).toEqual(['d', 'e', undefined])
  })
})

describe('bad data', () => {
  const loop: Item = { id: 'a', children: [] }
  loop.children?.push({ id: 'b', children: [loop] })

  test.each([
    [{ data: { rows: [] } }, 'The data must be an array, but it is an object.'],
    [{ data: [{ id: 'a', children: [null] }] }, 'row 0 under id "a" is null'],
    [{ data: [{ id: 'a', children: 'b' }] }, 'children of the row with id "a" must be an array'],
    [{ data: nested('a(b) c(b)') }, 'Duplicate id "b"'],
    [{ data: [{ id: 1 }, { id: 1 }], parentId: 'up' }, 'Duplicate id 1'],
    [{ data: [loop] }, 'cycle: the row with id "a"'],
    [
      {
        data: [
          { id: 'a', up: 'b' },
          { id: 'b', up: 'a' },
        ],
        parentId: 'up',
      },
      'cycle: the row with id "a"',
    ],
    [{ columns: [{ header: 'x' }] }, 'Column 0 needs a "field"'],
    [{ columns: [{ field: 'a' }, { field: 'a' }] }, 'Two columns have the id "a"'],
    [{ columns: [{ field: 'a', aggregate: 'mean' }] }, 'unknown aggregate "mean"'],
  ])('case %# names its cause', (options, message) => {
    expect(() => loose(options)).toThrow(message)
  })

  test('a refused update or insert changes nothing', () => {
    const { model, data } = open('a(b) c')
    expect(() => model.update(nested('a(b) c(b)'))).toThrow('Duplicate id "b"')
    expect(() => model.update([loop])).toThrow('cycle')
    expect(() => model.insert(null, 0, nested('x(c)'))).toThrow('Duplicate id "c"')
    expect(model.toData()).toBe(data)
  })

  test('a cycle far down in large data ends a walk with an error', () => {
    const filler = Array.from({ length: 5000 }, (_, index) => ({ id: `n${index}` }))
    const top: Item = { id: 'top', children: filler.slice() }
    top.children?.push(top)
    expect(() => create('nested', [top]).find('missing')).toThrow('cycle: the row with id "top"')
  })
})

describe.each(KINDS)('editing %s data', (kind) => {
  test('toData shares what is untouched, and is the same array until something changes', () => {
    const { model, data, node } = open('a(b=1 c) d(e)', {}, kind)
    expect(model.toData()).toBe(data)
    model.setData(node('b'), 1, 5)
    expect(model.toData()).toEqual(dataOf(kind, 'a(b=5 c) d(e)'))
    expect(model.toData().at(-1)).toBe(data.at(-1))
    expect(model.toData()).toBe(model.toData())
  })

  test('a move counts rows before it, and never goes into itself', () => {
    const { model, node } = open('a(b(c)) d e f', {}, kind)
    const edits: Edit[] = []
    model.history.subscribe((event) => 'edits' in event && edits.push(...event.edits))
    expect(model.moveRows([node('a')], node('c'), 0)).toBe(false)
    expect(model.moveRows([node('d'), node('e')], null, 2)).toBe(true)
    expect(model.history.canUndo).toBe(false)
    model.moveRows([node('b'), node('c'), node('d')], null, 3)
    expect(shown(model)).toBe('a e b(c) d f')
    expect(edits).toEqual([{ type: 'move', ids: ['b', 'd'], parentId: null, row: 3 }])
  })

  test('a removed node reads as nothing, and undo brings it back', () => {
    const { model, node } = open('a(b) c', {}, kind)
    const [a, b] = [node('a'), node('b')]
    model.removeRows(null, 0, 1)
    expect([model.row(b), model.rowCount(a), model.data(b, 0, 'edit'), model.setData(b, 0, 'x')]).toEqual([
      -1,
      0,
      undefined,
      false,
    ])
    model.history.undo()
    expect(node('b')).toBe(b)
  })

  test('copies keep their subtrees and hidden fields through JSON, under fresh ids', () => {
    const when = new Date(5)
    const data = dataOf(kind, 'a(b=1 c=2)').map((item) => ({ ...item, when }))
    let serial = 0
    const model = create(kind, data, { createItem: () => ({ id: `n${++serial}` }) })
    checkModel(model)
    model.insertCopies(null, 1, JSON.parse(JSON.stringify(model.copyRows([model.find('a') as never]))))
    expect(shown(model)).toBe('a(b=1 c=2) n1(n2=1 n3=2)')
    expect(model.find('n1')?.item).toMatchObject({ name: 'a', when })
    model.insertCopies(null, 0, [
      { cells: { name: 'x', size: '4', other: 1 }, children: [{ cells: {}, children: [] }] },
    ])
    expect(shown(create(kind, model.toData()))).toBe('n4=4(n5) a(b=1 c=2) n1(n2=1 n3=2)')
  })

  test('flags forbid edits, drags and drops', () => {
    const flags = (item: Item) =>
      item.id === 'a' ? { editable: false, draggable: false, droppable: false } : undefined
    const { model, node } = open('a b', { flags }, kind)
    const results = [
      model.setData(node('a'), 0, 'x'),
      model.moveRows([node('a')], null, 2),
      model.moveRows([node('b')], node('a'), 0),
    ]
    expect(results).toEqual([false, false, false])
  })
})

test('a paste is one change and one step', () => {
  const { model, changes, node } = open('a b')
  model.history.batch(() => ['a', 'b'].map((id) => model.setData(node(id), 1, 3)))
  expect(changes).toEqual([{ type: 'data', nodes: [node('a'), node('b')], columns: [1] }])
  model.history.undo()
  expect(shown(model)).toBe('a b')
})

test('an edited instance keeps its class', () => {
  class Part {
    id = 1
    name = 'a'
  }
  const model = new TreeModel({ data: [new Part()], columns: [{ field: 'name' }] })
  model.setData(model.find(1) as never, 0, 'b')
  expect(model.toData()[0]).toBeInstanceOf(Part)
})

describe('size', () => {
  test.each(KINDS)(
    'a %s chain 100,000 deep',
    (kind) => {
      const chain = (size: number) => {
        const rows: Item[] = Array.from({ length: 100_000 }, (_, depth) => ({
          id: `n${depth}`,
          up: `n${depth - 1}`,
          size,
        }))
        if (kind === 'flat') return rows
        for (const [depth, row] of rows.entries()) row.children = rows.slice(depth + 1, depth + 2)
        return rows.slice(0, 1)
      }
      const model = create(kind, chain(1), { columns: [{ field: 'size', aggregate: 'sum' }] })
      const total = () => model.data(model.child(null, 0) as never, 0, 'edit')
      expect(total()).toBe(1)
      model.update(chain(2))
      expect(total()).toBe(2)
      model.setData(model.find('n99999') as never, 0, 3)
      expect([total(), model.toData().length]).toEqual([3, kind === 'flat' ? 100_000 : 1])
      model.removeRows(null, 0, 1)
      model.history.undo()
      model.update(chain(4))
      expect(total()).toBe(4)
    },
    30_000,
  )

  test('a parent with a million children is read only where it is asked about', () => {
    const children = Array.from({ length: 1_000_000 }, (_, id) => ({ id }))
    const id = vi.fn((item: { id: number }) => item.id)
    const model = loose({ data: [{ id: -1, children }], id })
    const top = model.child(null, 0) as never
    const last = model.child(top, 999_999) as never
    model.insert(top, 500_000, [{ id: -2 }])
    expect([model.row(last), model.rowCount(top)]).toEqual([1_000_000, 1_000_001])
    expect(id.mock.calls.length).toBeLessThan(20_000)
  })

  test('sorting and filtering leave rows without nodes, yet follow an update of them', () => {
    const model = create('nested', nested('a(b=2 c=1) d(e=3)'))
    const view = new SortFilterModel(model, { filter: '7', sort: [{ column: 'size' }] })
    expect(view.rowCount(null)).toBe(0)
    const scan = scanOf(model)
    expect(scan.below(scan.rows(null)[0])).toBe(model.toData()[0]?.children)
    expect([scan.more, scan.checkable, scan.text(1, 'b')]).toEqual([undefined, undefined, undefined])
    model.update(nested('a(b=70 c=7) d(e=3)'))
    expect(shown(view)).toBe('a(c=7 b=70)')
  })
})
