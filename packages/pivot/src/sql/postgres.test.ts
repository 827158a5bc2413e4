import { sqlSource } from 'rowan-grid/pivot'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import type { Database } from '../../../../apps/demo/server/database.ts'
import { postgresBin, startPostgres } from './postgres.fixture.ts'
import { agreesWithMemory } from './suite.fixture.ts'
import { run } from './tables.fixture.ts'
import { cancels, readsItsTypes } from './types-suite.fixture.ts'

describe.skipIf(!postgresBin && !process.env.CI)('PostgreSQL, where it is installed', () => {
  let database: Database
  beforeAll(async () => {
    database = await startPostgres()
  }, 120_000)
  afterAll(() => database?.close())

  agreesWithMemory(() => database)
  readsItsTypes(() => database)
  cancels(() => database, 'SELECT 1 AS x FROM pg_sleep(600)')

  test('its own types, in a materialized view of another schema', async () => {
    await run(
      database,
      `CREATE SCHEMA "Shop"; CREATE TYPE mood AS ENUM ('fine'); CREATE DOMAIN price AS numeric(9, 2);
      CREATE MATERIALIZED VIEW "Shop".own AS SELECT mood 'fine' AS mood, price '1.50' AS price, money '2.25' AS cash,
        numeric 'NaN' AS nan, timestamp 'infinity' AS never, jsonb '{}' AS nested`,
    )
    expect((await sqlSource({ ...database, table: 'Shop.own' }).facts({}, [], [])).rows).toEqual([
      { mood: 'fine', price: 1.5, cash: 2.25, nan: null, never: null },
    ])
  })

  test('filters and drill-through can use an index', async () => {
    await run(
      database,
      `CREATE TABLE indexed AS SELECT i AS id, 't' || i AS tenant, timestamptz '2000-01-01' + i * interval '1 day' AS at
        FROM generate_series(1, 20000) AS i;
      CREATE INDEX ON indexed (id); CREATE INDEX ON indexed (tenant); CREATE INDEX ON indexed (at); ANALYZE indexed`,
    )
    let plan = ''
    const source = sqlSource({
      dialect: 'postgres',
      table: 'indexed',
      async query(sql, params, options) {
        plan = JSON.stringify(await database.query(`EXPLAIN ${sql}`, params, options))
        return database.query(sql, params, options)
      },
    })
    await source.pivot({ filters: [{ field: 'tenant', in: ['t5'] }] })
    expect(plan).toContain('indexed_tenant_idx')
    await source.pivot({ filters: [{ field: 'at', min: '2001-01-01', max: '2001-01-31' }] })
    expect(plan).toContain('indexed_at_idx')
    await source.facts({ rows: ['id'] }, [7], [])
    expect(plan).toContain('indexed_id_idx')
  })
})
