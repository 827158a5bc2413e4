import { sqlSource } from 'rowan-grid/pivot'
import { afterAll, expect, test } from 'vitest'
import { openDuckDb } from '../../../../tools/databases/duckdb.ts'
import { agreesWithMemory } from './suite.fixture.ts'
import { keysOf, run } from './tables.fixture.ts'
import { cancels, expectEnumOrder, expectSpellingsApart, readsItsTypes } from './types-suite.fixture.ts'

const database = await openDuckDb()
await run(database, "SET GLOBAL TimeZone = 'Pacific/Auckland'")
afterAll(() => database.close())

agreesWithMemory(() => database)
readsItsTypes(() => database)
cancels(() => database, 'SELECT hash(range) AS x FROM range(1000000000000)')

test("DuckDB's own types", async () => {
  await run(
    database,
    `CREATE TABLE own AS SELECT CAST('b' AS ENUM('b', 'a')) AS choice, 170141183460469231731687303715884105727 AS huge,
      TIMESTAMP_NS '2024-02-29 01:02:03.999999999' AS nanos, TIMESTAMP_S '2024-02-29 01:02:03' AS seconds,
      DATE 'infinity' AS never, TIME '10:30' AS clock, {a: 1} AS nested`,
  )
  expect((await sqlSource({ ...database, table: 'memory.main.own' }).facts({}, [], [])).rows).toEqual([
    {
      choice: 'b',
      huge: '170141183460469231731687303715884105727',
      nanos: '2024-02-29T01:02:03.999',
      seconds: '2024-02-29T01:02:03',
      never: null,
      clock: '10:30:00',
    },
  ])
})

test.for(['UHUGEINT', 'BIGNUM'])('%s is a number', async (type) => {
  const most = String(2n ** 128n - 1n)
  await run(
    database,
    `CREATE OR REPLACE TABLE big AS SELECT CAST(x AS ${type}) AS x FROM (VALUES ('1'), ('${most}')) v(x)`,
  )
  const source = sqlSource({ ...database, table: 'big' })
  const sum = async (filter: object) =>
    (await source.pivot({ values: [{ field: 'x', aggregate: 'sum' }], filters: [{ field: 'x', ...filter }] })).value([])
  expect(await keysOf(source, 'x')).toEqual([1, most])
  expect([await sum({ in: [-1, most] }), await sum({ min: -5, max: 2.5 })]).toEqual([2 ** 128, 1])
})

test('naming a column that cannot be pivoted says why', async () => {
  await run(database, 'CREATE TABLE lists AS SELECT [1] AS list')
  await expect(sqlSource({ ...database, table: 'lists', fields: ['list'] }).fields()).rejects.toThrow('type integer[]')
})

test('an enum keeps its order', async () => {
  await run(
    database,
    `CREATE TABLE moods AS SELECT CAST(x AS ENUM('sad', 'it''s ok', 'happy')) AS x, y
      FROM (VALUES ('happy'), ('sad'), ('it''s ok')) v(x), range(1, 3) r(y)`,
  )
  await expectEnumOrder(database)
})

test('a collation that ignores case', async () => {
  await run(
    database,
    `CREATE TABLE names (x varchar COLLATE NOCASE, y integer);
    INSERT INTO names VALUES ('Ann', 0), ('ann', 1), ('ANN', 2), ('Bob', 3)`,
  )
  await expectSpellingsApart(database)
})

test('a program may give more filters than a request, up to 500', async () => {
  await run(database, 'CREATE TABLE counted AS SELECT range AS x FROM range(200)')
  const source = sqlSource({ ...database, table: 'counted' })
  const without = (length: number) => ({ filters: Array.from({ length }, (_, x) => ({ field: 'x', notIn: [x] })) })
  expect((await source.pivot(without(150))).value([])).toBe(50)
  await expect(source.pivot(without(501))).rejects.toThrow('at most 500 filters')
})
