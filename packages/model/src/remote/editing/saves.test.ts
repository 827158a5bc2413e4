import { describe, expect, test } from 'vitest'
import { retryOf } from '../../history/history.ts'
import { RemoteModel } from '../../index.ts'
import { hold, idle, loadAll, nodeOf, outline, remote } from '../model.fixture.ts'
import { numbered, tree } from '../server.fixture.ts'

async function loaded(text, options = {}) {
  const { model, server } = remote(tree(text), { isTree: text.includes('('), makesIds: true }, options)
  const refusals = []
  await loadAll(model)
  model.history.subscribe((event) => event.type === 'rollback' && refusals.push(event))
  const refuse = async () => {
    await idle()
    server.isManual = false
    for (const call of server.open) call.method === 'save' ? call.fail('No') : call.answer()
    await idle()
  }
  return { model, server, refusals, refuse, stored: () => server.rows.map(({ name }) => name).join(' ') }
}

describe('undo beside a refusal', () => {
  test('the undo of a removal that is then refused inserts nothing, and can be redone', async () => {
    const { model, server, refuse, stored } = await loaded('a(b) c')
    server.isManual = true
    model.removeRows(null, 0, 1)
    model.history.undo()
    await refuse()
    expect([outline(model), stored()]).toEqual(['a(b) c', 'a b c'])
    model.history.redo()
    await idle()
    expect([outline(model), stored()]).toEqual(['c', 'c'])
  })

  test('the redo of an insert whose undo is then refused inserts nothing', async () => {
    const { model, server, refuse, stored } = await loaded('a')
    model.insert(null, 1, tree('b'))
    await idle()
    server.isManual = true
    model.history.undo()
    model.history.redo()
    await refuse()
    expect([outline(model), stored()]).toEqual(['a b', 'a b'])
  })

  test('Retry does nothing once a refused undo has been made again', async () => {
    const { model, server, refuse, refusals, stored } = await loaded('a b')
    model.removeRows(null, 0, 1)
    await idle()
    server.isManual = true
    model.history.undo()
    await refuse()
    model.history.undo()
    await idle()
    expect(retryOf(refusals[0])()).toBe(false)
    await idle()
    expect(stored()).toBe('a b')
  })

  test('a refused undo that is tried again can itself be undone', async () => {
    const { model, server, refuse, refusals, stored } = await loaded('a')
    model.insert(null, 1, tree('b'))
    await idle()
    server.isManual = true
    model.history.undo()
    await refuse()
    retryOf(refusals[0])()
    await idle()
    expect(stored()).toBe('a')
    model.history.undo()
    await idle()
    expect([stored(), refusals.length]).toEqual(['a b', 1])
  })
})

test('a listener that throws takes back neither a write nor an undo', async () => {
  const { model, stored } = await loaded('a b c')
  const stop = model.subscribe(() => {
    throw new Error('Mine')
  })
  expect(() => model.removeRows(null, 0, 1)).toThrow('Mine')
  stop()
  await idle()
  expect(stored()).toBe('b c')
  const stopAgain = model.subscribe(() => {
    throw new Error('Mine')
  })
  expect(() => model.history.undo()).toThrow('Mine')
  stopAgain()
  await idle()
  expect([outline(model), stored(), model.history.canRedo]).toEqual(['a b c', 'a b c', true])
})

test('a step of the app’s own actions is left alone', async () => {
  const { model, server } = await loaded('a')
  let undone = 0
  model.history.record({ undo: () => undone++, redo() {} })
  await idle()
  expect([undone, model.history.canUndo, server.saved]).toEqual([0, true, []])
})

test('an edit of a long number’s last digit is saved', async () => {
  const saved = []
  const items = [{ id: 1, cost: '12345678901234567.01' }]
  const source = { rows: async () => ({ items }), save: async (edits) => void saved.push(...edits) }
  const model = new RemoteModel({ source, columns: [{ field: 'cost', type: 'number' }] })
  await model.fetchMore(null)
  model.setData(model.find(1), 0, '12345678901234567.02')
  await idle()
  expect(saved.map(({ value }) => value)).toEqual(['12345678901234567.02'])
})

test('a numeric draft id may come back as text', async () => {
  const save = async ([{ items }]) => ({ ids: Object.entries({ [items[0].id]: 2 }) })
  const model = new RemoteModel({ source: { rows: async () => ({ items: [{ id: 1, name: 'a' }] }), save } })
  await model.fetchMore(null)
  model.insertRows(null, 1, 1)
  await idle()
  expect(model.child(null, 1).id).toBe(2)
})

test('a paste is one change, and removed neighbours come back in one insert', async () => {
  const { model, server } = remote(numbered(10))
  await hold(model, 0, 10)
  const changes = []
  model.subscribe(({ type }) => changes.push(type))
  model.history.batch(() => ['r1', 'r2', 'r3'].map((id) => model.setData(nodeOf(model, id), 1, 'x')))
  expect(changes).toEqual(['data'])
  model.removeRows(null, 2, 5)
  model.history.undo()
  await idle()
  expect([server.saved[2].length, server.rows.map(({ size }) => size).join('')]).toEqual([1, '0123456789'])
})

test.each([
  ['compute', { id: 'x', compute: () => 1 }],
  ['formula', { id: 'x', formula: '=1' }],
  ['allowFormulas', { field: 'x', allowFormulas: true }],
  ['spread', { field: 'x', aggregate: 'sum', spread: true }],
  ['includeOwn', { field: 'x', aggregate: 'sum', includeOwn: true }],
])('a column with %s is refused by name', (option, column) => {
  expect(() => remote([], {}, { columns: [column] })).toThrow(`Column "x" cannot have "${option}" in a RemoteModel`)
})
