import fc from 'fast-check'
import { type PivotSpec, pivot, SpecError, type SqlSourceOptions, sqlSource } from 'rowan-grid/pivot'
import { afterAll, expect, test, vi } from 'vitest'
import { openDuckDb } from '../../../../tools/databases/duckdb.ts'
import { ODD, ORDER_TYPES, orderRows, orders } from './orders.fixture.ts'
import { createTable, expectSameCube, loadAll } from './tables.fixture.ts'

const database = await openDuckDb()
await createTable(database, 'orders', ORDER_TYPES, orderRows)
afterAll(() => database.close())

function open(options: Partial<SqlSourceOptions> = {}) {
  const query = vi.fn(database.query)
  return { query, source: sqlSource({ dialect: 'duckdb', table: 'orders', query, ...options }) }
}

test('no value is ever part of a statement', async () => {
  const { source, query } = open({ filters: [{ field: 'tenant', notIn: ['MARK'] }], timeZone: 'MARK' })
  const spec: PivotSpec = {
    rows: [{ field: 'city', title: 'MARK', categories: [{ name: 'MARK', in: ['MARK'] }], otherwise: 'MARK 2' }, 'code'],
    filters: [{ field: ODD, in: ['MARK'], contains: 'MARK' }],
  }
  await source.pivot(spec)
  await source.facts(spec, ['MARK', 'MARK'], [])
  await source.members('city', { search: 'MARK' })
  const statements = query.mock.calls.slice(1)
  expect(statements.map(([sql, params]) => [sql.includes('MARK'), params.includes('MARK')])).toEqual(
    Array(3).fill([false, true]),
  )
})

test.for<PivotSpec>([
  { rows: ['tenant'] },
  { rows: [{ field: 'city', labelField: 'tenant' }] },
  { values: [{ field: 'amount', aggregate: 'weightedAvg', weight: 'units' }] },
  { filters: [{ field: 'tenant', in: ['b'] }] },
  { columns: ['city" FROM orders --'] },
])('a field that is not exposed is refused: %j', async (spec) => {
  const { source, query } = open({ fields: ['city', 'amount'] })
  await expect(source.pivot(spec)).rejects.toThrow(SpecError)
  await expect(source.facts(spec, [], [])).rejects.toThrow(SpecError)
  await expect(source.members('tenant')).rejects.toThrow('There is no field "tenant"')
  expect(query).toHaveBeenCalledTimes(1)
})

test.for([
  {},
  { in: [''] },
  { in: ['a', ''] },
  { notIn: [5] },
  { in: undefined },
  { in: [undefined] },
  { startsWith: '' },
  { notIn: [], in: undefined },
])('a fixed filter that lacks its value shows nothing: %o', async (tests) => {
  const { source } = open({ filters: [{ field: 'tenant', ...(tests as object) }] })
  const error = await source.pivot({}).catch((error) => error)
  expect([error.name, error.message]).toEqual(['Error', expect.stringContaining("sqlSource's filters[0]")])
})

test('a fixed filter may ask for the blank rows by null, and keep them out by either', async () => {
  const count = async (tests: object) =>
    (await open({ filters: [{ field: 'region', ...tests }] }).source.pivot({})).value([])
  const blanks = orders.filter(({ region }) => !region).length
  expect([await count({ in: [null] }), await count({ notIn: [''] })]).toEqual([blanks, orders.length - blanks])
})

test('mistakes in the options say what to do', async () => {
  expect(() => open({ dialect: 'mysql' as never })).toThrow('Use "postgres", "duckdb", "trino"')
  expect(() => open({ maxCells: -1 })).toThrow('"maxCells" must be a whole number')
  await expect(open({ fields: ['cty'] }).source.fields()).rejects.toThrow(/fields\[0\].*"city"/)
  await expect(open({ query: async () => ({ rows: [] }) as never }).source.fields()).rejects.toThrow('a list of rows')
  await expect(open({ query: async () => [['id', 'int']] }).source.fields()).rejects.toThrow('a list of objects')
})

test('a failure is not remembered', async () => {
  const { source, query } = open()
  query.mockRejectedValueOnce(new Error('down'))
  await expect(source.pivot({})).rejects.toThrow('down')
  expect((await source.pivot({})).value([])).toBe(orders.length)
})

test('the database ranks a top N, so a field may have more members than the limit', async () => {
  const spec: PivotSpec = {
    rows: [{ field: 'id', top: { count: 3 } }],
    values: [{ field: 'amount', aggregate: 'sum' }],
  }
  const { source } = open({ maxCells: 10 })
  expectSameCube(await source.pivot(spec), pivot(orders, spec))
  await expect(source.pivot({ rows: ['id'] })).rejects.toMatchObject({ code: 'tooLarge' })
  await expect(source.pivot({ rows: Array(21).fill('paid') })).rejects.toThrow('at most 20 fields')
})

test('a deep top N that keeps too much is ranked branch by branch', async () => {
  const spec: PivotSpec = { rows: ['tenant', { field: 'id', top: { count: 10 } }] }
  const cube = await open({ maxCells: 20 }).source.pivot(spec)
  expect(cube.rows.len()).toBe(4)
  await loadAll(cube)
  expectSameCube(cube, pivot(orders, spec))
})

test('random layouts, whole or loaded by branch, agree with memory', async () => {
  const level = fc.constantFrom<object>(
    ...['region', 'paid', 'tenant'].map((field) => ({ field })),
    { field: 'at', by: 'half' },
    { field: 'row0', bins: { size: 1.1 } },
    { field: 'units', categories: [{ name: 'Some', min: 2 }] },
  )
  const top = fc.option(fc.record({ count: fc.integer({ min: 1, max: 3 }), bottom: fc.boolean() }), { nil: undefined })
  const guide = fc.tuple(level, top).map(([level, top]) => ({ ...level, top }))
  const value = fc.record({
    field: fc.constant('units'),
    aggregate: fc.constantFrom('sum', 'max', 'median', 'distinct'),
  })
  const specs = fc.record({
    rows: fc.array(guide, { maxLength: 3 }),
    columns: fc.array(guide, { maxLength: 1 }),
    values: fc.array(value, { maxLength: 1 }),
  }) as fc.Arbitrary<PivotSpec>
  const agrees = fc.asyncProperty(specs, fc.constantFrom(70, 10_000), async (spec, maxCells) => {
    const cube = await open({ maxCells }).source.pivot(spec)
    await loadAll(cube)
    expectSameCube(cube, pivot(orders, spec))
  })
  await fc.assert(agrees, { seed: 1, numRuns: 40 })
})
