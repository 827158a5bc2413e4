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
