import { expect, test } from 'vitest'
import { checkModel, SortFilterModel } from '../index.ts'
import { nested, open, shown } from '../tree/tree.fixture.ts'

function once(listener) {
  let isDone = false
  return (event) => {
    if (isDone) return
    isDone = true
    listener(event)
  }
}

test('a listener may write: views are right, and all hear changes and steps in order', () => {
  const { model, changes } = open('a b c d')
  model.subscribe(once(() => model.insert(null, 3, nested('z'))))
  const views = [{}, { sort: [{ column: 'name', descending: true }] }].map(
    (options) => new SortFilterModel(model, options),
  )
  for (const view of views) checkModel(view)
  const [later, edits] = [[], []]
  model.subscribe((change) => later.push(change))
  model.history.subscribe((event) => 'edits' in event && edits.push(...event.edits.map(({ type }) => type)))
  model.removeRows(null, 2, 1)
  expect(views.map((view) => shown(view))).toEqual(['a b d z', 'z d b a'])
  expect([later, later.map(({ type }) => type), edits]).toEqual([changes, ['remove', 'insert'], ['remove', 'insert']])
})

test('a listener of one view may write before another view would have heard', () => {
  const { model } = open('b d')
  const [first, second] = [0, 1].map(() => new SortFilterModel(model, { sort: [{ column: 'name' }] }))
  for (const view of [first, second]) checkModel(view)
  first.subscribe(once(() => model.removeRows(null, 0, 2)))
  model.insert(null, 1, nested('a c e'))
  expect([shown(first), shown(second)]).toEqual(['c d e', 'c d e'])
})

test('a listener may write in the middle of an update, an undo and a cell’s change', () => {
  const { model, node } = open('a b c')
  const writeOnce = (size) => model.subscribe(once(() => model.setData(node('c'), 1, size)))
  writeOnce(1)
  model.update(nested('c x b y'))
  expect(shown(model)).toBe('c=1 x b y')
  writeOnce(2)
  model.setData(node('b'), 1, 5)
  model.history.undo()
  expect(shown(model)).toBe('c=1 x b=5 y')
  writeOnce(3)
  model.history.undo()
  expect(shown(model)).toBe('c=3 x b y')
  model.history.undo()
  expect(shown(model)).toBe('c=1 x b y')
})

test.each([
  ['a cell', (model) => model.setData(model.find('a'), 1, 2), 'a=2 b'],
  ['a removal', (model) => model.removeRows(null, 0, 1), 'b'],
  ['a batch', (model) => model.history.batch(() => [model.removeRows(null, 0, 1), model.removeRows(null, 0, 1)]), ''],
])('when listeners throw at %s, all hear, the step is kept, and the first error is thrown', (_, write, result) => {
  const { model } = open('a=1 b')
  const heard = new Set()
  const fail = (name) => () => {
    heard.add(name)
    throw new Error(name)
  }
  const stops = [
    model.subscribe(fail('first')),
    model.subscribe(fail('second')),
    ...['third', 'fourth'].map((name) => model.history.subscribe(fail(name))),
  ]
  expect(() => write(model)).toThrow('first')
  expect([shown(model), heard.size]).toEqual([result, 4])
  for (const stop of stops) stop()
  expect([model.history.undo(), shown(model)]).toEqual([true, 'a=1 b'])
})
