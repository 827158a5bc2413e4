import { once } from 'node:events'
import { createServer } from 'node:http'
import { ConflictError, httpRows, nodeListener, rowsHandler, SourceError, SpecError, sqlRows } from 'rowan-grid/remote'
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { openDuckDb } from '../../../../tools/databases/duckdb.ts'
import { run } from '../../../pivot/src/sql/tables.fixture.ts'
import { call } from '../suite/outlines.fixture.ts'
import { requestOf } from '../suite/requests.fixture.ts'
import { createTasks, insert, move, remove, set, storedTasks, tasksOf, UNTOUCHED } from '../suite/writes.fixture.ts'

const database = await openDuckDb()
beforeEach(() => createTasks(database))
afterAll(() => database.close())

function served(source, options?) {
  const handler = rowsHandler(source, options)
  return httpRows('http://localhost/tasks', { fetch: (url, init) => handler(new Request(url, init)) })
}

test('every call gives over a socket what it gives directly, until the server goes', async () => {
  const direct = tasksOf(database)
  const server = createServer(nodeListener(rowsHandler(direct))).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  const source = httpRows(`http://127.0.0.1:${server.address().port}`)
  const { ids } = await source.save([insert(4, { id: 'draft', hours: 3n, seen: new Date('2024-07-01T10:00Z') })])
  expect(ids).toEqual([['draft', '9007199254740993']])

  const request = requestOf({
    groupBy: ['done'],
    aggregates: { hours: 'sum', seen: 'max' },
    sort: [{ column: 'title' }],
  })
  const calls = [
    ['rows', { ...request, groupKeys: [null], count: 2 }],
    ['groups', request],
    ['totals', request],
    ['values', 'title', request],
    ['path', 3, request],
    ['path', 6, request],
  ]
  for (const [name, ...args] of calls)
    expect(await source[name](...args, call)).toEqual(await direct[name](...args, call))
  expect((await source.totals(request, call)).totals).toEqual({ hours: 3, seen: '2024-07-01T12:00:00' })

  server.closeAllConnections()
  await once(server.close(), 'close')
  await expect(source.rows(requestOf(), call)).rejects.toMatchObject({ code: 'unreachable' })
})

test('the first answer tells what the server can do', async () => {
  const simple = served({ rows: async ({ start }) => ({ items: [{ id: start }] }) })
  expect(simple.abilities).toBeNull()
  await expect(simple.save([remove(1)])).rejects.toThrow('These rows are read-only.')
  expect(await simple.rows(requestOf({ start: 7 }), call)).toEqual({ items: [{ id: 7 }] })
  expect(Object.keys(simple)).toEqual(['rows', 'abilities'])

  const editable = served(tasksOf(database, { writable: ['title'], allow: ['move'] }))
  await editable.totals(requestOf(), call)
  expect(Object.keys(editable)).toEqual(['rows', 'groups', 'totals', 'values', 'path', 'save', 'abilities'])
  expect(editable.abilities).toEqual({ writable: ['title'], allow: ['move'] })
})

test('conflicts and refusals keep their class and words', async () => {
  const source = served(tasksOf(database))
  const conflict = await source.save([set(1, 'title', 'mine', 'old')]).catch((error) => error)
  expect(conflict).toBeInstanceOf(ConflictError)
  expect(conflict).toMatchObject({
    id: 1,
    field: 'title',
    current: 'a',
    message: 'Somebody else has changed "title" in this row.',
  })
  await expect(source.save([move([1], 2)])).rejects.toThrow(SourceError)
  await expect(source.save([set(1, 'hours', 'many', null)])).rejects.toThrow(SpecError)
})

test("the database's errors and the options' stay on the server", async () => {
  const onError = vi.fn()
  const misnamed = served(tasksOf(database, { filters: [{ field: 'tenat', in: ['ours'] }] }), { onError })
  await expect(misnamed.rows(requestOf(), call)).rejects.toThrow(/^The server could not get this from its database\.$/)
  await expect(served(tasksOf(database), { onError }).save([set(1, 'title', null, 'a')])).rejects.toThrow(
    /^The server could not save this change\.$/,
  )
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
    expect.stringContaining('"tenant"'),
    expect.stringContaining('NOT NULL'),
  ])
})

test('a page is not held up by a count, and `count: false` never counts', async () => {
  const query = vi.fn(database.query)
  const counts = () => query.mock.calls.filter(([sql]) => sql.includes('count(')).length
  expect(await tasksOf(database, { query }).rows({ count: 2 })).toMatchObject({ countable: true })
  const uncounted = tasksOf(database, { query, count: false })
  expect(await uncounted.rows({ count: 2 })).not.toHaveProperty('countable')
  expect(await uncounted.rows({ count: 0 })).toEqual({ items: [] })
  expect((await uncounted.rows({ start: 2, count: 2 })).total).toBe(3)
  expect(counts()).toBe(0)
  expect(await tasksOf(database, { query }).rows({ count: 0 })).toEqual({ items: [], total: 3 })
})

test('a cursor goes on from its row when rows shift, and one that does not fit is ignored', async () => {
  const query = vi.fn(database.query)
  const source = tasksOf(database, { query })
  const titles = async (request) => (await source.rows({ count: 1, ...request })).items.map(({ title }) => title)
  const { next } = await source.rows({ count: 2 })
  const { previous } = await source.rows({ start: 2, count: 1, cursor: next })
  expect(query.mock.calls.filter(([sql]) => sql.includes('OFFSET'))).toEqual([])
  await source.save([remove(1)])
  expect(await titles({ start: 2, cursor: next })).toEqual(['e'])
  expect(await titles({ start: 1, cursor: previous })).toEqual(['d'])
  expect(await titles({ start: 2, cursor: next, sort: [{ column: 'title' }] })).toEqual([])
  for (const cursor of ['', '{', '7', 'null', next.replace('"4"', '"x"')])
    expect(await titles({ start: 2, cursor })).toEqual([])
})

test('values reach the database only as parameters', async () => {
  const text = `"odd" '; -- $1 ?`
  const statements = []
  const noting =
    (query) =>
    (sql, ...rest) =>
      statements.push(sql) && query(sql, ...rest)
  const source = tasksOf(database, {
    query: noting(database.query),
    transaction: (work) => database.transaction((query) => work(noting(query))),
  })
  await source.save([set(1, 'title', text, 'a'), insert(null, { id: text, title: text })])
  const request = {
    filter: text,
    columnFilters: [{ column: 'title', in: [text], contains: text }],
    sort: [{ column: 'title' }],
    groupBy: ['title'],
    groupKeys: [text],
    count: 1,
  }
  const { next } = await source.rows(request)
  expect((await source.rows({ ...request, start: 1, cursor: next })).items).toMatchObject([{ title: text }])
  expect((await source.values('title', { search: text, count: 5 })).values).toEqual([{ value: text, count: 2 }])
  expect(statements.filter((sql) => sql.includes('odd'))).toEqual([])
})

const times = (count, entry) =>
  Array.from({ length: count }, (_, index) => (typeof entry === 'function' ? entry(index) : entry))

test.for([
  [{ count: 10_001 }, '10,000 rows'],
  [{ sort: times(11, { column: 'title' }) }, '10 sort keys'],
  [{ groupBy: times(11, 'title') }, '10 levels'],
  [{ groupKeys: times(11, null) }, '10 group keys'],
  [{ columnFilters: times(2000, { column: 'title', contains: 'a' }) }, '100 filters'],
  [{ columnFilters: times(2, { column: 'hours', notIn: times(5001, 1) }) }, '10,000 values'],
  [{ columnFilters: times(21, { column: 'hours', in: times(51, 1) }) }, '20 lists'],
  [{ columnFilters: [{ column: 'title', contains: 'a'.repeat(1001) }] }, '1,000 characters'],
  [{ filter: times(11, (index) => `w${index}`).join(' ') }, '10 words'],
  [{ filter: 'a'.repeat(1001) }, '1,000 characters'],
  [{ parentId: 'a'.repeat(1001) }, '1,000 characters'],
  [{ cursor: 'a'.repeat(4001) }, '4,000 characters'],
  [{ aggregates: Object.fromEntries(times(101, (index) => [`f${index}`, 'sum'])) }, '100 totals'],
  [{ filter: 'a'.repeat(1_000_000) }, '1,000,000 bytes'],
])('request %# is refused at its limit, before the database is asked', async ([parts, limit]) => {
  const query = vi.fn()
  const failure = served(tasksOf(database, { query })).rows(requestOf(parts), call)
  await expect(failure).rejects.toMatchObject({ code: 'tooLarge', message: expect.stringContaining(limit) })
  expect(query).not.toHaveBeenCalled()
})

test('a request at all its limits is answered', async () => {
  const request = requestOf({
    count: 10_000,
    sort: ['title', 'cost', 'hours', 'share', 'due', 'seen', 'done', 'state', 'parent', 'id'].map((column) => ({
      column,
    })),
    filter: 'o p e n op pe en ope pen open',
    columnFilters: times(100, (list) => ({
      column: 'title',
      notIn: times(list < 20 ? 300 : 50, (index) => `${list} ${index}`),
    })),
    aggregates: { cost: 'sum' },
  })
  expect((await served(tasksOf(database)).rows(request, call)).items).toHaveLength(3)
})

test("the handler's own limits, and a removal's", async () => {
  const source = served(tasksOf(database), { maxRows: 50, maxEdits: 2 })
  await expect(source.values('title', requestOf({ count: 51 }), call)).rejects.toThrow('at most 50 rows')
  await expect(source.save([remove(1, 4), set(5, 'title', 'f', 'e')])).rejects.toThrow('at most 2 changes')
  expect(await storedTasks(database)).toBe(UNTOUCHED)
  await run(database, "INSERT INTO tasks (id, parent, tenant) SELECT range, 3, 'ours' FROM range(100, 100100)")
  await expect(source.save([remove(1)])).rejects.toThrow('One removal can have at most 100,000 rows')
})

test.for([
  [{ sort: [{ column: 'tenant' }] }, /^sort\[0\]: There is no field "tenant"\.(?!.*"tenant")/],
  [{ columnFilters: [{ column: 'tenant', in: ['theirs'] }] }, 'There is no field "tenant"'],
  [{ columnFilters: [{ column: 'title', field: 'tenant', min: 1 }] }, 'but "title" is text'],
  [{ groupBy: [{ column: 'title', by: 'year' }] }, 'groupBy[0].by: Grouping by date needs a date field'],
  [{ groupBy: ['title'] }, 'groupKeys: Rows need one key for each level'],
  [{ aggregates: { title: 'sum' } }, '"sum" needs a number field'],
  [{ aggregates: { hours: 'median' } }, 'aggregates.hours: "median" is not on offer'],
  [{ start: '1; --' }, 'start: Expected a whole number'],
  [{ parentId: {} }, 'parentId: Expected an id'],
  [{ today: 'now' }, 'today: Expected a date'],
])('bad request %# names its place', async ([parts, message]) => {
  await expect(served(tasksOf(database)).rows(requestOf(parts), call)).rejects.toThrow(message)
})

test('options that would show or change too much are errors', async () => {
  const read = (options) => tasksOf(database, options).rows({ count: 1 })
  await expect(read({ filters: [{ field: 'tenant', in: [''] }] })).rejects.toThrow('would let the blank rows through')
  await expect(read({ filters: [{ field: 'tenant', in: undefined }] })).rejects.toThrow('needs a value')
  await expect(read({ search: ['tenant'] })).rejects.toThrow(`sqlRows's search[0]: There is no field "tenant"`)
  await expect(read({ writable: ['parent'] })).rejects.toThrow('changes only by a move')
  expect(() => tasksOf(database, { parentId: undefined })).toThrow(`needs "parentId" to allow 'move'`)
  expect(() => sqlRows({ ...database, table: 'tasks', dialect: 'trino' })).toThrow('cannot write to Trino')
})

test("a caller that leaves aborts the statement's signal", async () => {
  const leaving = new AbortController()
  const query = vi.fn(() => new Promise(() => leaving.abort()))
  await expect(served(tasksOf(database, { query })).rows(requestOf(), leaving)).rejects.toThrow('aborted')
  expect(query.mock.calls[0][2].signal.aborted).toBe(true)
})
