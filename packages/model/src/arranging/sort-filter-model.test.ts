import { expect, test } from 'vitest'
import { checkModel, SortFilterModel, TreeModel } from '../index.ts'
import { open, shown } from '../tree/tree.fixture.ts'

function sorted(values, sort = [{ column: 'value' }], locale = 'en') {
  const source = new TreeModel({ data: values.map((value, id) => ({ id, value })), columns: [{ field: 'value' }] })
  const model = new SortFilterModel(source, { sort, locale })
  checkModel(model)
  return values.map((_, row) => model.child(null, row).item.value)
}

function proxy(text, options) {
  const opened = open(text)
  const model = new SortFilterModel(opened.model, options)
  checkModel(model)
  return { ...opened, source: opened.model, model }
}

test('text sorts naturally, by the locale', () => {
  expect(sorted(['file10', 'File2', 'file1', 'éa', 'eb'])).toEqual(['éa', 'eb', 'file1', 'File2', 'file10'])
  expect(sorted(['z', 'ä', 'b'], undefined, 'sv')).toEqual(['b', 'z', 'ä'])
  expect(sorted(['z', 'ä', 'b'], undefined, 'de')).toEqual(['ä', 'b', 'z'])
})

test('blanks come last in both directions', () => {
  expect(sorted([null, 2, undefined, -1, 0])).toEqual([-1, 0, 2, null, undefined])
  expect(sorted(['', 'a', null, 'b'], [{ column: 'value', descending: true }])).toEqual(['b', 'a', '', null])
})

test('later keys break ties, and the source breaks the rest', () => {
  const { model } = proxy('b=1 c=2 a=1(z=1 y=1)', { sort: [{ column: 'size', descending: true }] })
  expect(shown(model)).toBe('c=2 b=1 a=1(z=1 y=1)')
  model.setSort([{ column: 'size' }, { column: 'name' }])
  expect(shown(model)).toBe('a=1(y=1 z=1) b=1 c=2')
})

test('an unknown column is refused by name, and the sort stays', () => {
  const { model } = proxy('b a', { sort: [{ column: 'name' }] })
  expect(() => model.setSort([{ column: 'nmae' }])).toThrow(
    'Cannot sort by "nmae": there is no such column. The columns are: name, size.',
  )
  expect(shown(model)).toBe('a b')
})

test('a filter keeps ancestors, and descendants only when asked', () => {
  expect(shown(proxy('a(oak(x) b) c', { filter: 'oak' }).model)).toBe('a(oak)')
  expect(shown(proxy('a(oak(x) b) c', { filter: 'oak', keepDescendants: true }).model)).toBe('a(oak(x))')
  expect(shown(proxy('a(b=3 c=9) d', { filter: (node) => node.item.size > 5 }).model)).toBe('a(c=9)')
})

test('text matches in any column, ignoring case and accents, and is no pattern', () => {
  expect(shown(proxy('Érable Łódź a=42', { filter: 'ERA' }).model)).toBe('Érable')
  expect(shown(proxy('Érable Łódź a=42', { filter: ' lodz ' }).model)).toBe('Łódź')
  expect(shown(proxy('erable a=42', { filter: 'érable' }).model)).toBe('erable')
  expect(shown(proxy('Érable a=42', { filter: '42' }).model)).toBe('a=42')
  expect(shown(proxy('a.b axb', { filter: 'a.b' }).model)).toBe('a.b')
})

test('it follows edits with small changes, and has the same nodes', () => {
  const { model, source, node } = proxy('a(b(c)) oak', { filter: 'oak' })
  const changes = []
  model.subscribe((change) => change.type !== 'data' && changes.push(change))
  source.setData(node('c'), 0, 'oak too')
  expect(shown(model)).toBe('a(b(c)) oak')
  source.setData(node('c'), 0, 'c')
  expect(changes).toEqual([
    { type: 'insert', parent: null, row: 0, count: 1 },
    { type: 'remove', parent: null, row: 0, nodes: [node('a')] },
  ])
  expect([model.row(node('c')), model.find('c'), model.find('oak')]).toEqual([-1, undefined, node('oak')])
})

test('writes take the rows as shown', () => {
  const { model, source } = proxy('c a d b', { sort: [{ column: 'name' }] })
  model.removeRows(null, 0, 2)
  expect(shown(source)).toBe('c d')
  model.history.undo()
  expect(shown(source)).toBe('c a d b')
})

test('one can stand on another', () => {
  const { model: inner, source, node } = proxy('x3(x2 y x1) y2 x0', { filter: 'x' })
  const outer = new SortFilterModel(inner, { sort: [{ column: 'name' }], filter: (other) => other.id !== 'x0' })
  checkModel(outer)
  expect(shown(outer)).toBe('x3(x1 x2)')
  source.setData(node('y'), 0, 'x')
  expect(shown(outer)).toBe('x3(y x1 x2)')
})

test('after dispose it sends nothing', () => {
  const { model: source, node } = open('a b')
  const model = new SortFilterModel(source)
  const changes = []
  model.subscribe((change) => changes.push(change.type))
  source.setData(node('a'), 0, 'first')
  model.dispose()
  source.setData(node('a'), 0, 'second')
  expect(changes).toEqual(['data'])
})
