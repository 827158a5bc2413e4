import { expect, test } from 'vitest'
import { applyEdits, checkModel } from '../../index.ts'
import { create, freeze, type Item, shown } from '../tree.fixture.ts'

function openRows(data: Item[]) {
  const model = create('flat', freeze(data))
  checkModel(model)
  return { model, node: (id: string) => model.find(id) as NonNullable<ReturnType<typeof model.find>> }
}

test('a row that leaves the parent with the empty id stops naming it', () => {
  const data = [
    { id: '', up: null },
    { id: 'a', up: '' },
  ]
  const { model, node } = openRows(data)
  const atTop = [
    { id: '', up: null },
    { id: 'a', up: null },
  ]
  model.moveRows([node('a')], null, 1)
  expect(model.toData()).toEqual(atTop)
  model.history.undo()
  expect(model.toData()).toBe(data)
  expect(applyEdits(data, [{ type: 'move', ids: ['a'], parentId: null, row: 1 }], { parentId: 'up' })).toEqual(atTop)
})

test('a row that is inserted at the top does not name the row with the empty id', () => {
  const { model } = openRows([{ id: '', up: null }])
  model.insert(null, 1, [{ id: 'a', up: '' }])
  expect(model.toData().at(-1)).toEqual({ id: 'a', up: null })
})

test.each(['', null, 'missing', 'b'])('a top row gets its parent field %j back when it returns to the top', (up) => {
  const { model, node } = openRows([{ id: 'a' }, { id: 'b', up }])
  model.moveRows([node('b')], node('a'), 0)
  model.moveRows([node('b')], null, 0)
  expect(shown(model)).toBe('b a')
  expect(node('b').item.up).toBe(up)
})

const WITH_ORPHAN: Item[] = [
  { id: 'child', up: 'parent' },
  { id: 'other', up: null },
]

test('an inserted row gets the rows that name it as their parent, and undo gives them back', () => {
  const { model } = openRows(WITH_ORPHAN)
  model.insert(null, 2, [{ id: 'parent' }])
  expect(shown(model)).toBe('other parent(child)')
  model.history.undo()
  expect(model.toData()).toBe(WITH_ORPHAN)
  model.history.redo()
  expect(shown(model)).toBe('other parent(child)')
})

test('so does a received row, at any depth', () => {
  const { model } = openRows(WITH_ORPHAN)
  model.receive([{ type: 'insert', parentId: 'other', row: 0, items: [{ id: 'a' }, { id: 'parent', up: 'a' }] }])
  expect(shown(model)).toBe('other(a(parent(child)))')
})

test('so does a row that is given that id', () => {
  const { model } = openRows(WITH_ORPHAN)
  model.changeId('other', 'parent')
  expect(shown(model)).toBe('parent(child)')
})

test('a missing parent that arrives below its child leaves no cycle in the data', () => {
  const edit = { type: 'insert' as const, parentId: 'child', row: 0, items: [{ id: 'parent' }] }
  expect(shown(create('flat', applyEdits(WITH_ORPHAN, [edit], { parentId: 'up' })))).toBe('child(parent) other')
})

test('a row that names an undone insert as its parent stays at the top', () => {
  const { model } = openRows([{ id: 'a' }, { id: 'b' }])
  model.insert(null, 0, [{ id: 'parent' }])
  model.history.undo()
  model.update([{ id: 'a' }, { id: 'b', up: 'parent' }])
  expect(shown(model)).toBe('a b')
})
