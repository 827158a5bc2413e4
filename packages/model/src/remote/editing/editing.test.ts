import { describe, expect, test } from 'vitest'
import { retryOf } from '../../history/history.ts'
import { arranged, hold, idle, loadAll, nodeOf, outline, remote } from '../model.fixture.ts'
import { numbered, rowAt, TOTALLED, tree } from '../server.fixture.ts'

async function loaded(text, serverOptions = {}, options = {}) {
  const { model, server } = remote(tree(text), { isTree: text.includes('('), ...serverOptions }, options)
  const refusals = []
  await loadAll(model)
  model.history.subscribe((event) => event.type === 'rollback' && refusals.push(event))
  const answer = async (message) => {
    await idle()
    const call = server.open.find(({ method }) => method === 'save')
    if (message) call.fail(message)
    else call.answer()
    await idle()
  }
  const rename = (id, name) => model.setData(nodeOf(model, id), 0, name)
  return { model, server, refusals, answer, rename }
}

describe('saving', () => {
  test('an edit shows at once, is pending until it is saved, and needs no further request', async () => {
    const { model, server, answer } = await loaded('a b', {}, { columns: [{ id: 'title', field: 'name' }] })
    server.isManual = true
    model.setData(nodeOf(model, 'a'), 0, 'x')
    expect([outline(model), model.history.isPending('a', 'title')]).toEqual(['x b', true])
    await answer()
    expect(server.saved).toEqual([[{ type: 'set', id: 'a', column: 'name', value: 'x', previous: 'a' }]])
    expect([outline(model), model.history.isPending('a'), server.asked()]).toEqual(['x b', false, ['0+10']])
  })

  test('saves go one at a time, and `previous` skips a refused one', async () => {
    const { model, server, answer, rename, refusals } = await loaded('a')
    server.isManual = true
    rename('a', 'x')
    rename('a', 'y')
    expect(server.saved).toHaveLength(1)
    await answer('No')
    expect([outline(model), server.saved[1][0].previous, refusals[0].error.message]).toEqual(['y', 'a', 'No'])
    await answer()
    model.history.undo()
    expect([outline(model), model.history.canUndo]).toEqual(['a', false])
  })

  test('a conflict shows the other value, and trying again overwrites it', async () => {
    const { model, server, rename, refusals } = await loaded('a')
    server.rows[0].name = 'theirs'
    rename('a', 'mine')
    await idle()
    expect([outline(model), refusals[0].error.name]).toEqual(['theirs', 'ConflictError'])
    retryOf(refusals[0])()
    await idle()
    expect([outline(model), server.rows[0].name]).toEqual(['mine', 'mine'])
  })

  test('a new row gets the server’s id and defaults, and later gestures are sent with that id', async () => {
    const { model, server, answer } = await loaded('a b', { makesIds: true })
    server.isManual = true
    model.insertRows(null, 1, 1)
    const node = model.child(null, 1)
    model.setData(node, 0, 'new')
    server.isManual = false
    await answer()
    expect([outline(model), node.item, model.find('s1') === node]).toMatchObject([
      'a new b',
      { id: 's1', kind: 'a' },
      true,
    ])
    expect([server.saved[0][0].row, server.saved[1][0].id]).toEqual([1, 's1'])
  })

  test('a page that brings the real row first makes one row with the draft', async () => {
    const { model, server, answer } = await loaded('a', { makesIds: true })
    server.isManual = true
    model.insert(null, 0, [{ id: 'draft', name: 'new' }])
    const node = model.child(null, 0)
    server.open[0].run()
    server.isManual = false
    await model.reload()
    await answer()
    expect([outline(model), model.find('s1') === node]).toEqual(['new a', true])
  })

  test('what depends on a refused insert is not sent, and comes back when that is tried again', async () => {
    const { model, server, answer, refusals } = await loaded('a', { makesIds: true })
    server.isManual = true
    model.insertRows(null, 1, 1)
    model.setData(model.child(null, 1), 0, 'typed')
    server.isManual = false
    await answer('Offline')
    expect([outline(model), server.saved.length, refusals.length, model.history.canUndo]).toEqual(['a', 1, 1, false])
    retryOf(refusals[0])()
    await idle()
    expect([outline(model), server.rows.map(({ name }) => name)]).toEqual(['a typed', ['a', 'typed']])
  })

  test('a refused removal brings back the same nodes, with their children', async () => {
    const { model, server, answer } = await loaded('a(b) c')
    const b = nodeOf(model, 'b')
    server.isManual = true
    model.removeRows(null, 0, 1)
    expect(outline(model)).toBe('c')
    await answer('No')
    expect([outline(model), model.find('b') === b]).toEqual(['a(b) c', true])
  })

  test('a position is worked out when its gesture is sent', async () => {
    const { model, server, answer, rename } = await loaded('a b c')
    server.isManual = true
    rename('a', 'A')
    model.moveRows([nodeOf(model, 'a')], null, 2)
    server.store([{ type: 'insert', parentId: null, row: 0, items: tree('z') }])
    model.receive([{ type: 'insert', parentId: null, row: 0, items: tree('z') }])
    await answer()
    await answer()
    expect([outline(model), server.rows.map(({ id }) => id).join(' ')]).toEqual(['z b A c', 'z b a c'])
  })

  test('open saves show in every arrangement, and the server places the row afterwards', async () => {
    const { model, server, answer } = await loaded('a b c', {}, { columns: TOTALLED })
    const view = arranged(model, { sort: [{ column: 'size' }] })
    await loadAll(view)
    view.headerData(2, 'total')
    server.isManual = true
    model.setData(nodeOf(model, 'a'), 2, 50)
    expect([outline(view), view.data(nodeOf(view, 'a'), 2, 'edit')]).toEqual(['a b c', 50])
    server.isManual = false
    for (const call of server.open) if (call.method !== 'save') call.answer()
    await answer()
    expect([outline(view), view.headerData(2, 'total')]).toEqual(['b c a', 53])
  })

  test('a row dropped into a group gets its key, and a new one is born with it', async () => {
    const { model, server } = await loaded('p q r s')
    const view = arranged(model, { groupBy: ['kind'] })
    await loadAll(view)
    view.moveRows([nodeOf(view, 'p')], view.child(null, 1), 0)
    expect(outline(view)).toBe('a(s) b(p q) c(r)')
    view.insertRows(view.child(null, 2), 1, 1)
    await idle()
    expect(server.saved[0]).toEqual([{ type: 'set', id: 'p', column: 'kind', value: 'b', previous: 'a' }])
    expect(server.saved[1][0].items[0].kind).toBe('c')
  })

  test('abilities narrow what can be written', async () => {
    const { model, server } = await loaded('a')
    model.configure({ source: Object.assign(server.source, { abilities: { writable: ['kind'], allow: ['remove'] } }) })
    const a = nodeOf(model, 'a')
    expect([model.setData(a, 0, 'x'), model.insertRows(null, 0, 1), model.moveRows([a], null, 0)]).toEqual([
      false,
      false,
      false,
    ])
    expect([model.setData(a, 1, 'x'), model.removeRows(null, 0, 1)]).toEqual([true, true])
  })

  test('rows that are not loaded are never removed in part', async () => {
    const { model, server } = remote(numbered(30))
    await hold(model, 0, 10)
    expect([model.removeRows(null, 5, 10), server.saved]).toEqual([false, []])
  })
})

describe('undo', () => {
  test.each([
    ['a set', (model) => model.setData(nodeOf(model, 'b'), 0, 'x'), 'a(x c(e)) d'],
    ['an insert', (model) => model.insertCopies(null, 1, model.copyRows([nodeOf(model, 'c')])), 'a(b c(e)) c(e) d'],
    ['a removal', (model) => model.removeRows(null, 0, 1), 'd'],
    [
      'a move',
      (model) => model.moveRows([nodeOf(model, 'b'), nodeOf(model, 'e')], nodeOf(model, 'd'), 0),
      'a(c) d(b e)',
    ],
    ['a move up', (model) => model.moveRows([nodeOf(model, 'd')], null, 0), 'd a(b c(e))'],
    ['a move down', (model) => model.moveRows([nodeOf(model, 'a')], null, 2), 'd a(b c(e))'],
  ])('%s is undone and redone, on the server too', async (_, write, after) => {
    const { model, refusals } = await loaded('a(b c(e)) d', { makesIds: true })
    const steps = [
      [() => write(model), after],
      [() => model.history.undo(), 'a(b c(e)) d'],
      [() => model.history.redo(), after],
    ]
    for (const [step, expected] of steps) {
      step()
      expect(outline(model)).toBe(expected)
      await idle()
      await model.reload()
      await loadAll(model)
      expect([outline(model), refusals]).toEqual([expected, []])
    }
  })

  test('removing a branch that is not loaded cannot be undone, and undo takes back nothing else in its place', async () => {
    const { model, server } = remote(tree('a(b) c'), { isTree: true })
    await hold(model, 0, 2)
    model.setData(nodeOf(model, 'c'), 0, 'x')
    model.removeRows(null, 0, 1)
    await idle()
    expect([model.history.canUndo, server.rows.length]).toEqual([false, 1])
  })

  test('a step whose cell somebody else has changed is dropped', async () => {
    const { model, rename } = await loaded('a b')
    rename('a', 'x')
    rename('b', 'y')
    await idle()
    model.receive([{ type: 'set', id: 'b', column: 'name', value: 'theirs', previous: 'y' }])
    model.history.undo()
    expect([outline(model), model.history.canUndo]).toEqual(['a theirs', false])
  })
})

describe('receive', () => {
  test('edits of loaded rows apply without a request, and are no undo step', async () => {
    const { model, server } = await loaded('a(b) c d')
    const before = server.calls.length
    model.receive([
      { type: 'set', id: 'c', column: 'name', value: 'C', previous: 'c' },
      { type: 'insert', parentId: 'd', row: 9, items: tree('e') },
      { type: 'move', ids: ['c'], parentId: 'a', row: 0 },
      { type: 'move', ids: ['a'], parentId: 'b', row: 0 },
      { type: 'remove', ids: ['b'] },
    ])
    await idle()
    expect([outline(model), server.calls.length - before, model.history.canUndo]).toEqual(['a(C) d(e)', 0, false])
  })

  test('a row moved beyond what is loaded leaves, and an insert there waits for its page', async () => {
    const { model } = remote(numbered(50))
    await model.fetchMore(null)
    model.receive([
      { type: 'move', ids: ['r0'], parentId: null, row: 40 },
      { type: 'insert', parentId: null, row: 30, items: [rowAt(99)] },
    ])
    expect([model.rowCount(null), model.find('r0'), model.find('r99'), outline(model, null, 0, 1)]).toEqual([
      51,
      undefined,
      undefined,
      'r1',
    ])
  })

  test('news is replayed on a page in flight', async () => {
    const { model, server } = remote(tree('a b c'))
    server.isManual = true
    void model.fetchMore(null)
    await idle()
    const [call] = server.open
    call.run()
    model.receive([
      { type: 'set', id: 'a', column: 'name', value: 'A', previous: 'a' },
      { type: 'remove', ids: ['b'] },
    ])
    call.answer()
    await idle()
    expect(outline(model)).toBe('A c')
  })

  test('news during a save wins once that settles, and an echo keeps the undo step', async () => {
    const { model, server, answer, rename } = await loaded('a b')
    server.isManual = true
    rename('a', 'mine')
    model.receive([{ type: 'set', id: 'a', column: 'name', value: 'theirs', previous: 'mine' }])
    expect(outline(model)).toBe('mine b')
    await answer()
    expect([outline(model), model.history.canUndo]).toEqual(['theirs b', false])
    server.onStored = (edits) => model.receive(edits)
    rename('b', 'echoed')
    await answer()
    expect([outline(model), model.history.canUndo]).toEqual(['theirs echoed', true])
  })

  test('a malformed edit changes nothing', async () => {
    const { model } = await loaded('a')
    const edits = [
      { type: 'remove', ids: ['a'] },
      { type: 'set', id: 'a', column: 'id', value: 1 },
    ]
    expect(() => model.receive(edits)).toThrow('Edit 1 ("set") is malformed')
    expect(outline(model)).toBe('a')
  })
})
