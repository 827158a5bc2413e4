import { describe, expect, test, vi } from 'vitest'
import { applyEdits, TreeModel } from '../../index.ts'
import { create, dataOf, freeze, KINDS, open, shown } from '../tree.fixture.ts'
import { insert, move, remove, serve, set } from './saves.fixture.ts'

describe.each(KINDS)('with %s data', (kind) => {
  const options = { parentId: kind === 'flat' ? ('up' as const) : undefined }
  const items = (text) => dataOf(kind, text)

  test('rows that come back may have changed parents among themselves', () => {
    const { model } = open('a b(c)', {}, kind)
    model.receive([move('c', 'b', 0), remove('a b'), insert(items('a(c) b'), null, 0)])
    expect(shown(model)).toBe('a(c) b')
  })

  test('a row that comes back in a page loads its children afresh', async () => {
    let children = 'old'
    const loadChildren = async (item) => items(item ? children : 'a')
    const model = create(kind, [], { hasChildren: ({ id }) => id === 'a', loadChildren })
    serve(model)
    await model.fetchMore(null)
    await model.fetchMore(model.find('a'))
    model.setData(model.find('a'), 1, 5)
    model.receive([remove('a')])
    children = 'new'
    await model.reload(null)
    expect(shown(model)).toBe('a=5')
    await model.fetchMore(model.find('a'))
    expect(shown(model)).toBe('a=5(new)')
  })

  test.each([
    ['a set', [set('b', 7)], 'a(b=7 c) d'],
    ['a set without a value', [set('b', undefined)], 'a(b c) d'],
    ['a move, whose row counts before it', [move('b', 'a', 2)], 'a(c b=1) d'],
    ['a row past the end', [move('b', null, 99), insert(items('x'), 'a', 99)], 'a(c x) d b=1'],
    ['unknown rows', [set('z', 1), move('b', 'z', 0), insert(items('x'), 'z', 0), remove('z c')], 'a(b=1) d'],
    ['a cycle', [move('d a', 'b', 0), insert(items('a=5'), 'c', 0)], 'a(b=1 c) d'],
    ['an insert of a known id', [insert(items('a=5(x)'), 'd', 0)], 'd(a=5(x b=1 c))'],
    ['a row that goes below its child', [insert(items('b(a)'), null, 2)], 'd b(a(c))'],
    ['a row that goes and comes back bare', [remove('a'), insert(items('a'), null, 1), set('b', 2)], 'd a'],
    [
      'edits of a row just inserted',
      [insert(items('x(y)'), null, 0), set('y', 2), move('y', 'd', 0)],
      'x a(b=1 c) d(y=2)',
    ],
  ])('receive and applyEdits agree on %s', (_, edits, result) => {
    const { model, data } = open('a(b=1 c) d', {}, kind)
    const heard = vi.fn()
    model.history.subscribe(heard)
    model.receive(freeze(edits))
    expect([shown(model), shown(create(kind, applyEdits(data, edits, options)))]).toEqual([result, result])
    expect([model.history.canUndo, heard.mock.calls]).toEqual([false, []])
  })

  test('applyEdits shares what it leaves alone', () => {
    const data = items('a(b=1) d(e)')
    expect(applyEdits(data, [set('z', 1)], options)).toBe(data)
    expect(applyEdits(data, [set('b', 2)], options).at(-1)).toBe(data.at(-1))
  })

  test.each([
    [null, 'Edit 1 is malformed: it must be an object, but it is null'],
    [{ type: 'constructor' }, '"type" must be set, insert, move or remove, but it is "constructor"'],
    [{ type: 'set', column: 'size' }, 'Edit 1 ("set") is malformed: "id" must be text or a number'],
    [{ ...set('a', 1), column: 'id' }, 'holds the id'],
    [{ ...set('a', 1), column: options.parentId ?? 'children' }, 'holds the structure'],
    [{ ...set('a', {}), column: '__proto__' }, 'there is no column "__proto__"'],
    [{ ...set('a', 1), column: 'sise' }, 'there is no column "sise"'],
    [move('a', null, -1), '"row" must be a whole number, 0 or more, but it is -1'],
    [{ ...move('a', null, 0), parentId: undefined }, '"parentId" must be an id, or null'],
    [{ type: 'remove', ids: 'a' }, '"ids" must be an array of ids'],
    [insert([null] as never, null, 0), '"items" must be an array of objects'],
    [insert([{ id: 'x' }, { id: 'x' }], null, 0), 'Edit 1 ("insert") is malformed: Duplicate id "x"'],
  ])('malformed edit %# is named, and changes nothing', (edit, message) => {
    const { model, data, changes } = open('a=1 b', {}, kind)
    const edits = [remove('b'), edit as never]
    expect(() => model.receive(edits)).toThrow(message)
    expect(() => applyEdits(data, edits, { ...options, columns: model.columns })).toThrow(message)
    expect([model.toData() === data, changes]).toEqual([true, []])
  })

  test('a received edit goes beneath an open save, and shows once that is refused', async () => {
    const { model, node } = open('a=1 b(c=1)', {}, kind)
    const server = serve(model)
    const c = node('c')
    model.setData(node('a'), 1, 2)
    model.removeRows(null, 1, 1)
    model.receive([set('a', 5), set('c', 6), insert(items('d'), 'b', 1)])
    expect(shown(model)).toBe('a=2')
    await server.refuse(0)
    await server.refuse(1)
    expect([shown(model), node('c') === c]).toEqual(['a=5 b(c=6 d)', true])
  })

  test('acceptance does not apply again what a received edit has covered, and an echo keeps the undo step', async () => {
    const { model, node } = open('a=1 b c', {}, kind)
    const server = serve(model)
    model.setData(node('a'), 1, 2)
    model.moveRows([node('c')], null, 0)
    model.receive([set('a', 2), set('a', 3), insert(items('x'), null, 0), move('c', null, 0), move('b', null, 0)])
    await server.accept(0)
    await server.accept(1)
    expect(shown(model)).toBe('b c x a=3')
    expect([model.history.undo(), model.history.canUndo, node('a').item.size]).toEqual([true, false, 3])
  })

  test('undo leaves what somebody else has done since', () => {
    const { model, node } = open('a=1 b=1 c d', {}, kind)
    model.setData(node('a'), 1, 2)
    model.setData(node('b'), 1, 2)
    model.moveRows([node('c')], node('d'), 0)
    model.insert(null, 0, items('x y'))
    model.receive([set('b', 3), move('c', 'a', 0), insert(items('theirs'), 'y', 0)])
    while (model.history.undo());
    expect(shown(model)).toBe('x y(theirs) a=1(c) b=3 d')
  })

  test('an edit of a row that was inserted here may come before the answer to its save', async () => {
    const { model } = open('a', {}, kind)
    const server = serve(model)
    model.insert(null, 1, items('x y'))
    model.receive([set('x', 1), insert(items('z'), 'x', 0), move('y', 'a', 0)])
    await server.accept(0)
    expect(shown(model)).toBe('a(y) x=1(z)')
  })

  describe('changeId', () => {
    test('keeps the node, its children, its pending mark and its undo steps, and rewrites what is not sent', async () => {
      const { model, node } = open('a', {}, kind)
      const server = serve(model, true)
      model.insert(null, 1, items('draft(child)'))
      const draft = node('draft')
      model.setData(draft, 1, 5)
      model.moveRows([node('a')], draft, 0)
      model.changeId('draft', 'real')
      expect([node('real'), node('draft'), model.history.isPending('real', 'size')]).toEqual([draft, undefined, true])
      expect(shown(create(kind, model.toData()))).toBe('real=5(a child)')
      await server.accept(0)
      await server.accept(1)
      expect(server.sent().slice(1)).toEqual([[set('real', 5)], [move('a', 'real', 0)]])
      while (model.history.undo());
      expect(shown(model)).toBe('a')
    })

    test('names a parent by its real id, although that has left the data', async () => {
      const { model, node } = open('a', {}, kind)
      const server = serve(model, true)
      model.insert(node('a'), 0, items('draft'))
      model.insert(node('draft'), 0, items('child'))
      model.update([])
      model.changeId('draft', 'real')
      await server.accept(0)
      expect(server.sent()[1]).toMatchObject([{ type: 'insert', parentId: 'real' }])
      expect(JSON.stringify(server.sent()[1])).not.toContain('draft')
    })

    test('makes one row of the draft and the real one that a refetch has brought', async () => {
      const { model, node } = open('a', {}, kind)
      const server = serve(model)
      model.insert(null, 0, items('draft'))
      const draft = node('draft')
      model.update(items('a real=9(theirs)'))
      model.changeId('draft', 'real')
      await server.accept(0)
      expect([shown(model), node('real') === draft]).toEqual(['a real=9(theirs)', true])
      expect(model.toData()).toEqual(items('a real=9(theirs)'))
    })
  })
})

test('an edit never writes to a prototype', () => {
  const items = JSON.parse('[{ "id": "x", "__proto__": { "polluted": true } }]')
  const columns = [{ field: '__proto__' }, { field: 'constructor' }]
  const edits = [
    insert(items, null, 0),
    ...['__proto__', 'constructor'].map((column) => ({ ...set('a', { polluted: true }), column })),
  ]
  const rows = applyEdits<object>([{ id: 'a' }], edits as never, { columns } as never)
  expect(rows.map((row) => [Object.getPrototypeOf(row) === Object.prototype, 'polluted' in row])).toEqual(
    Array(2).fill([true, false]),
  )
  expect(Object.keys(rows[1] as object)).toEqual(['id', '__proto__', 'constructor'])
})

test('a column is written by its id, and a computed one is refused', () => {
  const columns = [
    { id: 'size', field: 'bytes' },
    { id: 'double', value: (row) => row.bytes * 2 },
  ] as const
  const model = new TreeModel({ data: [{ id: 'a', bytes: 1, hidden: 0 }], columns })
  model.receive([set('a', 2), { ...set('a', 3), column: 'hidden' }] as never)
  expect(model.toData()).toEqual([{ id: 'a', bytes: 2, hidden: 3 }])
  expect(() => model.receive([{ ...set('a', 3), column: 'double' }] as never)).toThrow('computed')
})
