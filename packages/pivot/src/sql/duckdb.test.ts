import { sqlSource } from 'rowan-grid/pivot'
import { afterAll, expect, test } from 'vitest'
import { openDuckDb } from '../../../../apps/demo/server/duckdb.ts'
import { agreesWithMemory } from './suite.fixture.ts'
import { run } from './tables.fixture.ts'
import { cancels, readsItsTypes } from './types-suite.fixture.ts'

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
