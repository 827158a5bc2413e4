import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import express from 'express'
import { checkModel } from 'rowan-grid/model'
import {
  httpSource,
  nodeListener,
  OTHERS,
  type PivotHandlerOptions,
  type PivotSource,
  pivot,
  pivotHandler,
  SpecError,
  type SqlQuery,
  sqlSource,
  tableSource,
} from 'rowan-grid/pivot'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { openDuckDb } from '../../../../tools/databases/duckdb.ts'
import { itemOf } from '../cube/sales.fixture.ts'
import { NESTED_TOPS, ORDER_TYPES, orderRows, orders, SPECS, TODAY } from '../sql/orders.fixture.ts'
import { createTable, expectSameCube, loadAll } from '../sql/tables.fixture.ts'

const database = await openDuckDb()
await createTable(database, 'orders', ORDER_TYPES, orderRows)
afterAll(() => database.close())

const inSql = (query: SqlQuery = database.query) => sqlSource({ dialect: 'duckdb', table: 'orders', query })

async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const stop = () => void server.close().closeAllConnections()
  onTestFinished(stop)
  return { stop, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` }
}

async function served(source: PivotSource, options?: PivotHandlerOptions) {
  const server = await listen(nodeListener(pivotHandler(source, options)))
  return { ...server, client: httpSource(server.url) }
}

function post(url: string, body: string, type = 'application/json') {
  return fetch(url, { method: 'POST', body, headers: { 'content-type': type } })
}

describe.for([
  ['a database', inSql()],
  ['a table', tableSource(orders)],
] as const)('%s behind a handler', ([, source]) => {
  test('answers every call as it does directly', async () => {
    const { client } = await served(source)
    for (const spec of [NESTED_TOPS, SPECS['label fields'] ?? {}, SPECS['relative dates'] ?? {}])
      expectSameCube(await client.pivot(spec, { today: TODAY }), pivot(orders, spec, { today: TODAY }))
    expect(await client.fields()).toEqual(await source.fields())
    expect(await client.members('city', { search: 'i', limit: 2 })).toEqual([
      { key: 'Écija', count: orders.filter(({ city }) => city === 'Écija').length },
      { key: 'Vigo', count: orders.filter(({ city }) => city === 'Vigo').length },
    ])
    expect(await client.facts(NESTED_TOPS, [OTHERS], [])).toEqual(await source.facts(NESTED_TOPS, [OTHERS], []))
  })

  test('sends the row levels that fit, and the rest as they are opened', async () => {
    const spec = { rows: ['tenant', 'paid', 'id'], columns: ['region'] }
    const cube = await (await served(source, { eagerCells: 100 })).client.pivot(spec)
    onTestFinished(checkModel(cube.rows))
    expect(cube.rows.len()).toBe(1 + 3 + 9)
    await loadAll(cube)
    expectSameCube(cube, pivot(orders, spec))
  })

  test('keeps to its limits', async () => {
    const { client } = await served(source, { maxCells: 100, maxFacts: 5, maxMembers: 10, maxBodyBytes: 500 })
    const tooLarge = (text: string) => ({ code: 'tooLarge', status: 413, message: expect.stringContaining(text) })
    await expect(client.pivot({ rows: ['id'] })).rejects.toMatchObject(tooLarge('more than 100 cells'))
    await expect(client.pivot({ columns: ['id'] })).rejects.toMatchObject(tooLarge('more than 100 cells'))
    await expect(client.pivot({ rows: Array(21).fill('paid') })).rejects.toMatchObject(tooLarge('at most 20 fields'))
    await expect(client.members('id')).rejects.toMatchObject(tooLarge('at most 10 values'))
    await expect(client.members('id', { search: 'x'.repeat(200_000) })).rejects.toMatchObject(tooLarge('500 bytes'))
    expect(await client.members('tenant', { limit: Infinity })).toHaveLength(3)
    const { rows, total } = await client.facts({}, [], [], { limit: 100 })
    expect([rows.length, total]).toEqual([5, orders.length])
    const closed = await served(source, { maxFacts: 0 })
    await expect(closed.client.facts({}, [], [])).rejects.toMatchObject({ code: 'denied' })
  })

  test('refuses a layout that would cost too much, however few its cells', async () => {
    const { client, url } = await served(source)
    const medians = ['id', 'units', 'amount'].map((field) => ({ field, aggregate: 'median' }) as const)
    const levels = Array(8).fill('paid')
    const categories = Array(101).fill({ name: 'A', in: ['a'] })
    const refusals = [
      [{ filters: Array(2000).fill({ field: 'id', min: 0 }) }, 'at most 100 filters'],
      [{ columns: [{ field: 'city', categories }] }, 'at most 100 categories'],
      [{ filters: Array(21).fill({ field: 'id', in: Array(51).fill(1) }) }, 'list more than 50 values'],
      [{ rows: levels, columns: levels, values: medians }, 'too many values for so many levels'],
    ] as const
    for (const [spec, text] of refusals)
      await expect(client.pivot(spec)).rejects.toMatchObject({
        code: 'tooLarge',
        message: expect.stringContaining(text),
      })
    const deep = `{"version":1,"call":"pivot","spec":{"rows":${'['.repeat(100_000)}${']'.repeat(100_000)}}}`
    expect((await post(url, deep)).status).toBe(400)
    const raised = await served(source, { maxCategories: 101, maxFilters: 101 })
    expect((await raised.client.pivot({ filters: refusals[0][0].filters.slice(0, 101) })).value([])).toBe(orders.length)
    expect((await raised.client.pivot(refusals[1][0])).value([])).toBe(orders.length)
  })

  test('refuses a bad spec with its place, and any other bad request', async () => {
    const { client, url } = await served(source)
    const error = await client.pivot({ rows: ['cty'] }).catch((error) => error)
    expect([error instanceof SpecError, error.place]).toEqual([true, 'rows[0]'])
    const calls = [
      { version: 2, call: 'fields' },
      { call: 'sql' },
      { call: 'members', field: 'city', limit: '1; --' },
      { call: 'members', field: 'city', search: {} },
      { call: 'pivot' },
      { call: 'pivot', spec: {}, today: 'soon' },
      { call: 'pivot', spec: {}, rowPath: ['deep'] },
      { call: 'facts', spec: { rows: ['city'] }, rowPath: [[]], columnPath: [] },
      { call: 'facts', spec: {} },
    ]
    for (const body of ['', '{', 'null', ...calls.map((call) => JSON.stringify({ version: 1, ...call }))])
      expect((await post(url, body)).status, body).toBe(400)
    expect([(await fetch(url)).status, (await post(url, '{}', 'text/plain')).status]).toEqual([405, 415])
  })

  test('is not served once its calls have been wrapped, which the handler would go round', () => {
    expect(() => pivotHandler({ ...source, pivot: () => Promise.reject(new Error('No')) })).toThrow('unchanged')
  })
})

test("the database's words stay on the server", async () => {
  const onError = vi.fn()
  const { url } = await served(sqlSource({ ...database, table: 'secret' }), { onError })
  const response = await post(url, '{"version":1,"call":"fields"}')
  expect([response.status, await response.json()]).toEqual([
    500,
    { version: 1, error: { code: 'failed', message: 'The server could not get this from its database.' } },
  ])
  expect(onError.mock.calls[0]?.[0].message).toContain('secret')
})

test('leaving, or running out of time, aborts the signal of the query', async () => {
  const signals: AbortSignal[] = []
  const onError = vi.fn()
  const never = inSql((_sql, _params, { signal }) => new Promise(() => signals.push(signal)))
  const { client, url } = await served(never, { onError })
  const controller = new AbortController()
  const call = client.pivot({}, { signal: controller.signal })
  await expect.poll(() => signals[0]?.aborted, { timeout: 10_000 }).toBe(false)
  controller.abort()
  await expect(call).rejects.toMatchObject({ name: 'AbortError' })
  await expect.poll(() => signals[0]?.aborted, { timeout: 10_000 }).toBe(true)
  await expect(httpSource(url, { timeout: 50 }).fields()).rejects.toMatchObject({
    code: 'timeout',
    message: 'The server did not answer within 0.05 s.',
  })
  await expect.poll(() => signals.every(({ aborted }) => aborted), { timeout: 10_000 }).toBe(true)
  expect(onError).not.toHaveBeenCalled()
})

test('when the server stops, calls and branches say so', async () => {
  const { client, stop } = await served(inSql(), { eagerCells: 0 })
  const { rows } = await client.pivot({ rows: ['tenant', 'city'] })
  stop()
  await expect(client.fields()).rejects.toMatchObject({ name: 'SourceError', code: 'unreachable' })
  await rows.fetchMore(itemOf(rows, 'a'))
  expect(rows.loadState(itemOf(rows, 'a'))).toMatchObject({ message: 'The server cannot be reached.' })
})

test.for([
  [200, 'failed'],
  [403, 'denied'],
  [404, 'failed'],
  [502, 'unreachable'],
  [504, 'timeout'],
] as const)('a page of HTML with status %i counts as %s', async ([status, code]) => {
  const { url } = await listen((_, response) => response.writeHead(status).end('<h1>Sign in</h1>'))
  await expect(httpSource(url).fields()).rejects.toMatchObject({ code, status })
})

test.for([true, false])("in Express, behind the user's own authentication (body parser: %s)", async (parses) => {
  const app = express()
  if (parses) app.use(express.json())
  app.post('/', (request, response) => {
    const tenant = request.get('authorization')
    if (!tenant) return response.sendStatus(401)
    const source = sqlSource({ ...database, table: 'orders', filters: [{ field: 'tenant', in: [tenant] }] })
    return nodeListener(pivotHandler(source))(request, response)
  })
  const { url } = await listen(app)
  const tokens = ['a', 'b']
  const client = httpSource(url, { headers: async () => ({ authorization: tokens.shift() ?? '' }) })
  expect(await client.members('tenant')).toMatchObject([{ key: 'a' }])
  expect((await client.pivot({ filters: [{ field: 'tenant', in: ['a'] }] })).value([])).toBe(null)
  await expect(client.fields()).rejects.toMatchObject({ code: 'denied', status: 401 })
})

test('version 1 of the protocol stays readable, for pages and servers of different releases', async () => {
  const spec = { version: 1, rows: [{ field: 'a' }], columns: [], values: [], filters: [] }
  const request = { version: 1, call: 'pivot', spec, today: TODAY, rowPath: [] }
  const answer = {
    version: 1,
    spec,
    fields: [{ name: 'a', type: 'text' }],
    rowDepth: 1,
    rows: { parents: [-1, 0], keys: [null, 'x'] },
    columns: { parents: [-1], keys: [null] },
    starts: [0, 1, 2],
    cellColumns: [0, 0],
    values: [[1, 1]],
  }
  const { url } = await served(tableSource([{ a: 'x' }]))
  expect(await (await post(url, JSON.stringify(request))).json()).toEqual({ version: 1, answer })
  const older = httpSource(url, { fetch: async () => Response.json({ version: 1, answer }) })
  expect((await older.pivot({ rows: ['a'] })).value(['x'])).toBe(1)
})
