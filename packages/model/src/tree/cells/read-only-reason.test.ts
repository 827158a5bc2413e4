import { expect, test } from 'vitest'
import { type TreeItem, TreeModel, type TreeModelOptions } from '../../index.ts'
import { READ_ONLY_REASON } from '../../internal.ts'
import { type Item, nested } from '../tree.fixture.ts'

const options: TreeModelOptions<Item> = {
  data: nested('a(b=1 locked=2)'),
  flags: (item) => ({ editable: item.id !== 'locked' }),
  columns: [
    { field: 'id' },
    { field: 'size', aggregate: 'sum' },
    { id: 'twice', value: (item) => (item.size ?? 0) * 2, aggregate: 'sum' },
    { field: 'name', editable: (item) => item.id !== 'a' },
  ],
}

function reasons(model: TreeModel<Item>, id: string) {
  return [0, 1, 2, 3].map((column) => model.data(model.find(id) as TreeItem<Item>, column, READ_ONLY_REASON))
}

test('a cell says why it is read-only', () => {
  const model = new TreeModel(options)
  expect(reasons(model, 'a')).toEqual(['id', 'total', 'total', 'locked'])
  expect(reasons(model, 'b')).toEqual(['id', undefined, 'computed', undefined])
  expect(reasons(model, 'locked')).toEqual(['id', 'locked', 'computed', 'locked'])
})
