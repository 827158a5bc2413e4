import { expect, expectTypeOf, test } from 'vitest'
import {
  applyEdits,
  checkModel,
  type Edit,
  SortFilterModel,
  type TreeColumn,
  type TreeItem,
  TreeModel,
} from '../../index.ts'
import { type FieldPath, type FieldValue, ReadOnlyTreeModel } from '../../internal.ts'
import { dice, freeze } from '../tree.fixture.ts'

interface Order {
  id: number
  customer?: { name?: string; since?: Date; address?: { postalCode?: number } } | null
  children?: Order[]
}

const columns: TreeColumn<Order>[] = [
  { field: 'customer.name' },
  { field: 'customer.address.postalCode', type: 'number' },
  { field: 'customer.since', type: 'date' },
]
const orders = (): Order[] =>
  freeze([
    { id: 1, customer: { name: 'Zoe', since: new Date(2024, 0, 2), address: { postalCode: 10 } } },
    { id: 2, customer: { name: 'Al' } },
    { id: 3, customer: null },
    { id: 4 },
  ])

function open<T>(data: T[], given: readonly TreeColumn<NoInfer<T>>[]) {
  const model = new TreeModel({ data, columns: given })
  checkModel(model)
  const edits: Edit<T>[] = []
  model.history.subscribe((event) => 'edits' in event && edits.push(...(event.edits as Edit<T>[])))
  const node = (id: number) => model.find(id) as TreeItem<T>
  return { model, data, edits, node, cell: (id: number, column = 0) => model.data(node(id), column, 'edit') }
}

const set = (id: number, column: string, value: unknown) =>
  ({ type: 'set', id, column, value, previous: undefined }) as const

test.each([TreeModel, ReadOnlyTreeModel])('a dotted field is read, headed, sorted and searched', (Model) => {
  const model = new Model({ data: orders(), columns })
  const view = new SortFilterModel(model, { sort: [{ column: 'customer.name' }] })
  const names = () =>
    Array.from({ length: view.rowCount(null) }, (_, row) => view.data(view.child(null, row) as never, 0, 'display'))
  expect([0, 1].map((column) => model.headerData(column, 'display'))).toEqual([
    'Customer name',
    'Customer address postal code',
  ])
  expect(names()).toEqual(['Al', 'Zoe', '', ''])
  view.setFilter('zo')
  expect(names()).toEqual(['Zoe'])
})

test('a write copies only the objects on its way, and names its column', () => {
  const { model, data, edits, node } = open(orders(), columns)
  const changes: unknown[] = []
  model.subscribe((change) => changes.push(change))
  model.setData(node(1), 0, 'Zed')
  expect(node(1).item.customer).toEqual({ ...data[0]?.customer, name: 'Zed' })
  expect(node(1).item.customer?.address).toBe(data[0]?.customer?.address)
  expect(edits).toEqual([{ type: 'set', id: 1, column: 'customer.name', value: 'Zed', previous: 'Zoe' }])
  expect(changes).toMatchObject([{ type: 'data', columns: expect.arrayContaining([0]) }])
})

test('random writes reach a server, and undo to the very data that came in', () => {
  for (let seed = 1; seed <= 100; seed++) {
    const roll = dice(seed)
    const { model, data, edits, node, cell } = open(orders(), columns)
    for (let step = 0; step < 8; step++) {
      const [id, column] = [1 + roll(4), roll(2)]
      const value = column === 0 ? `n${roll(3)}` : roll(3)
      expect([model.setData(node(id), column, value), cell(id, column)]).toEqual([true, value])
    }
    expect(applyEdits(data, edits, { columns })).toEqual(model.toData())
    expect(applyEdits(data, edits)).toEqual(model.toData())
    while (model.history.undo());
    expect(model.toData()).toBe(data)
  }
})

test('an edit and its undo stay when somebody else changes a neighbour in the same object', () => {
  const { model, node, cell } = open(orders(), columns)
  model.setData(node(2), 0, 'Bo')
  model.receive([set(2, 'customer.address.postalCode', 7)])
  model.update(orders().with(1, { id: 2, customer: { name: 'Al', address: { postalCode: 8 } } }))
  expect([cell(2), cell(2, 1)]).toEqual(['Bo', 8])
  model.history.undo()
  expect([cell(2), cell(2, 1)]).toEqual(['Al', 8])
})

test.each<[string, (model: TreeModel<Order>) => void]>([
  ['the field', (model) => model.receive([set(2, 'customer.name', 'Cy')])],
  ['the object', (model) => model.receive([set(2, 'customer', { name: 'Cy' })])],
  [
    'the row',
    (model) =>
      model.receive([{ type: 'insert', parentId: null, row: 1, items: [{ id: 2, customer: { name: 'Cy' } }] }]),
  ],
  ['the data', (model) => model.update([{ id: 2, customer: { name: 'Cy' } }])],
])('somebody else’s value wins, and drops the undo step, when it comes with %s', (_, change) => {
  const { model, node, cell } = open(orders(), columns)
  model.setData(node(2), 0, 'Bo')
  change(model)
  expect([cell(2), model.history.canUndo]).toEqual(['Cy', false])
})

test('blank rows and copies are nested too', () => {
  const { model, data, node } = open(orders(), columns)
  const [copy] = JSON.parse(JSON.stringify(model.copyRows([node(1)])))
  model.insertRows(null, 0, 1)
  model.insertCopies(null, 1, [copy, { cells: { 'customer.address.postalCode': '5' }, children: [] }])
  expect(model.toData().slice(0, 3)).toEqual([
    { id: 5, customer: { name: '' } },
    { id: 6, customer: data[0]?.customer },
    { id: 7, customer: { name: '', address: { postalCode: 5 } } },
  ])
})

test('a key that really has a dot wins, also in rows that lack it', () => {
  const data: Record<string, unknown>[] = [{ id: 1, 'a.b': 'key', a: { b: 'path' } }, { id: 2 }]
  const { model, node, cell } = open(data, [{ field: 'a.b' }, { field: 'No. of rooms' }])
  expect([cell(1), model.headerData(0, 'display')]).toEqual(['key', 'A.b'])
  for (const id of [1, 2]) model.setData(node(id), 0, 'new')
  model.setData(node(2), 1, 'two')
  expect(model.toData()).toEqual([
    { id: 1, 'a.b': 'new', a: { b: 'path' } },
    { id: 2, 'a.b': 'new', 'No. of rooms': 'two' },
  ])
})

test('a write loses no value on its way', () => {
  class Money {
    readonly #cents = 5
    currency = 'EUR'
    get cents() {
      return this.#cents
    }
  }
  const data: Record<string, unknown>[] = [{ id: 1, price: '12', tags: ['x', 'y'], cost: new Money() }]
  const { model, node, cell } = open(data, [{ field: 'price.1' }, { field: 'tags.1' }, { field: 'cost.currency' }])
  expect([0, 1, 2].map((column) => cell(1, column))).toEqual([undefined, 'y', 'EUR'])
  expect([0, 1, 2].map((column) => model.setData(node(1), column, 'z'))).toEqual([true, true, false])
  expect(node(1).item).toMatchObject({ price: '12', 'price.1': 'z', tags: ['x', 'z'] })
  expect(model.validate(node(1), 2, 'z')).toContain('instances of Money have private fields')
})

test('nothing is read or written through a prototype', () => {
  const fields = ['__proto__.bad', 'constructor.prototype.bad', 'a.__proto__.bad', 'constructor.name']
  for (const field of fields) {
    const data: Record<string, unknown>[] = [{ id: 1, a: {} }]
    const { model, node, cell } = open(data, [{ field }])
    expect(cell(1)).toBeUndefined()
    model.setData(node(1), 0, 'yes')
    expect([cell(1), node(1).item.bad, (node(1).item.a as { bad?: string }).bad]).toEqual(['yes', undefined, undefined])
    expect(() => applyEdits(data, [set(1, field, 'yes')])).toThrow('there is no column')
  }
  expect('bad' in {}).toBe(false)
})

test('a path cannot reach the id or the children', () => {
  const data = [{ meta: { id: 1 }, children: [{ meta: { id: 2 } }] }]
  const id = (item: { meta: { id: number } }) => item.meta.id
  expect(() => applyEdits(data, [set(1, 'meta.id', 5)], { id })).toThrow('holds the id')
  expect(() => applyEdits(data, [set(1, 'children.0.meta', {})], { id })).toThrow('holds the structure')
  const model = new TreeModel({ data, id, columns: [{ field: 'meta.id' }] })
  expect(model.validate(model.find(1) as never, 0, 5)).toBe('This would change the row’s id.')
})

test('a dotted field is checked against the item’s type', () => {
  interface Person {
    name: string
    born: Date
    boss?: Person
    mentor: Person | null
    reports: Person[]
    home: { floor: number }
  }
  expectTypeOf<FieldValue<Person, 'name'>>().toEqualTypeOf<string>()
  expectTypeOf<FieldValue<Person, 'home.floor'>>().toEqualTypeOf<number>()
  expectTypeOf<FieldValue<Person, 'boss.mentor.home.floor'>>().toEqualTypeOf<number | undefined>()
  expectTypeOf<'name' | 'boss.boss.boss.name'>().toExtend<FieldPath<Person>>()
  expectTypeOf<'born.getTime'>().not.toExtend<FieldPath<Person>>()
  expectTypeOf<'reports.length'>().not.toExtend<FieldPath<Person>>()
  const model = new TreeModel({
    data: [] as Person[],
    columns: [
      { field: 'boss.home.floor', format: (floor, person) => floor.toFixed() + person.name },
      // @ts-expect-error: misspelt
      { field: 'boss.nmae' },
    ],
  })
  expect(model.columnId(0)).toBe('boss.home.floor')
})
