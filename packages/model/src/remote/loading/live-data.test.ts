import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { ARRANGE, RemoteModel } from '../../index.ts'
import { hold, idle, loadedIds, remote } from '../model.fixture.ts'
import { COLUMNS, numbered, rowAt, Server, TOTALLED, UNARRANGED } from '../server.fixture.ts'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout'] }))
afterEach(() => void vi.useRealTimers())

/** Holds these ranges as a grid does, which asks for them anew after each reset. */
function watch(view, ...ranges) {
  let holds = ranges.map((range) => hold(view, ...range))
  view.subscribe(({ type }) => {
    if (type !== 'reset') return
    for (const held of holds) held.release()
    holds = ranges.map((range) => hold(view, ...range))
  })
}

/** A source whose rows `change` before each answer. It gives up after 100, so that a loop fails the test and ends. */
function feed(rows, change) {
  const source = {
    answers: 0,
    async rows({ start, count }) {
      if (++source.answers > 100) throw new Error('Too many requests')
      rows = change(rows, source.answers)
      return { items: rows.slice(start, start + count), total: rows.length }
    },
    ids: () => rows.map(({ id }) => id),
  }
  return source
}

const prepend = (rows, at) => [rowAt(1000 + at), ...rows]

test.each([
  ['two distant pages', [0, 5], [200, 205]],
  ['four neighbouring pages', [0, 10], [10, 20], [20, 30], [30, 40]],
])('on a feed that grows with each answer, the requests for %s end', async (_, ...ranges) => {
  const source = feed(numbered(300), prepend)
  const model = new RemoteModel({ source, columns: COLUMNS, pageSize: 10 })
  for (const range of ranges) await hold(model, ...range).then(() => watch(model, range))
  await idle()
  expect(source.answers).toBeLessThan(10)
  expect(ranges.every(([start, end]) => model.child(null, start) && model.child(null, end - 1))).toBe(true)
})

test.each([
  ['comes', (rows, at) => (at === 3 ? prepend(rows, at) : rows)],
  ['goes', (rows, at) => (at === 3 ? rows.slice(1) : rows)],
])('a long range skips no row when one %s between its requests', async (_, change) => {
  const source = feed(numbered(500), change)
  const { model } = remote([], {}, { source })
  await hold(model, 0, 400)
  expect([loadedIds(model).slice(0, 400), source.answers]).toEqual([source.ids().slice(0, 400), 7])
})

test('a long range is refused if rows keep shifting, and not if they only come at the end', async () => {
  const shifting = remote([], {}, { source: feed(numbered(500), prepend) })
  await expect(hold(shifting.model, 0, 400)).rejects.toThrow('kept changing')
  const growing = remote([], {}, { source: feed(numbered(500), (rows, at) => [...rows, rowAt(1000 + at)]) })
  await hold(growing.model, 0, 400)
  expect(loadedIds(growing.model)).toHaveLength(400)
})

test.each([
  ['at once', 0],
  ['after 300 ms', 300],
])('a stream of pushes causes few requests, and lets them arrive, with answers %s', async (_, delay) => {
  const server = new Server(numbered(30), { total: 'countable' })
  const model = new RemoteModel({ source: server.source, columns: TOTALLED, pageSize: 10 })
  const view = model[ARRANGE]({ ...UNARRANGED, sort: [{ column: 'size', descending: true }] })
  watch(view, [0, 10])
  view.headerData(2, 'total')
  await idle()
  server.isManual = delay > 0
  server.calls.length = 0
  for (let time = 0; time < 1000; time += 10) {
    const edits = [{ type: 'insert', parentId: null, row: 0, items: [rowAt(100 + time)] }]
    server.store(edits)
    model.receive(edits)
    if (delay > 0 && time % delay === 0) for (const call of server.open) call.answer()
    vi.advanceTimersByTime(10)
    await idle()
  }
  // Five times a second: the page, the count and the totals.
  expect(server.calls.length).toBeLessThanOrEqual(18)
  expect(server.calls.filter(({ signal }) => signal.aborted)).toEqual([])
  expect([view.child(null, 0).item.size > 500, view.rowCount(null) > 70]).toEqual([true, true])
})

test('pushes that change only a total ask for it five times a second', async () => {
  const { model, server } = remote(numbered(5), {}, { columns: TOTALLED })
  await hold(model, 0, 5)
  model.headerData(2, 'total')
  for (let value = 1; value <= 100; value++) {
    server.rows[0].size = value
    model.receive([{ type: 'set', id: 'r0', column: 'size', value, previous: 0 }])
    vi.advanceTimersByTime(10)
    await idle()
  }
  vi.advanceTimersByTime(200)
  await idle()
  expect([server.asked('totals').length <= 8, model.headerData(2, 'total')]).toEqual([true, 110])
})

test('an answer that is overtaken by a later request’s never shows', async () => {
  const { model, server } = remote(numbered(40))
  await hold(model, 0, 10)
  server.isManual = true
  hold(model, 20, 30)
  await idle()
  const [early] = server.open
  early.run()
  server.rows = [...server.rows.slice(0, 20), ...server.rows.slice(20).toReversed()]
  hold(model, 30, 40)
  await idle()
  server.open[1].answer()
  await idle()
  early.answer()
  await idle()
  expect([model.child(null, 20), model.child(null, 39).id]).toEqual([undefined, 'r20'])
  server.open[0].answer()
  await idle()
  expect(model.child(null, 20).id).toBe('r39')
})
