import { pivot, sqlSource } from 'rowan-grid/pivot'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import type { Database } from '../../../../tools/databases/database.ts'
import { postgresBin, startPostgres } from '../../../../tools/databases/postgres-server.ts'
import { agreesWithMemory } from './suite.fixture.ts'
import { createTable, expectSameCube, run } from './tables.fixture.ts'
import { cancels, expectEnumOrder, expectSpellingsApart, readsItsTypes } from './types-suite.fixture.ts'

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

  test('a domain is its base type, however deep', async () => {
    await run(
      database,
      `CREATE DOMAIN amount AS integer; CREATE DOMAIN positive AS amount CHECK (VALUE > 0);
      CREATE TYPE size AS ENUM ('S'); CREATE DOMAIN known AS size; CREATE TYPE timestamp_pair AS (a int);
      CREATE TABLE domains (n positive, size known, pair timestamp_pair); INSERT INTO domains VALUES (2, 'S', ROW(1))`,
    )
    const filters = [
      { field: 'n', in: [-1, 2] },
      { field: 'size', in: ['S'] },
    ]
    const { rows } = await sqlSource({ ...database, table: 'domains' }).facts({ filters }, [], [])
    expect(rows).toEqual([{ n: 2, size: 'S' }])
  })

  test('an enum keeps its order, and a label that is added later is found', async () => {
    await run(
      database,
      `CREATE TYPE feeling AS ENUM ('sad', 'happy'); ALTER TYPE feeling ADD VALUE 'it''s ok' BEFORE 'happy'; COMMIT;
      CREATE TABLE moods AS SELECT x, y FROM unnest(enum_range(CAST(NULL AS feeling))) x, generate_series(1, 2) y`,
    )
    await expectEnumOrder(database)
    const source = sqlSource({ ...database, table: 'moods' })
    await source.fields()
    await run(database, "ALTER TYPE feeling ADD VALUE 'new'; COMMIT; INSERT INTO moods VALUES ('new', 1)")
    expect((await source.pivot({ filters: [{ field: 'x', in: ['new', 'sad', 'none'] }] })).value([])).toBe(3)
  })

  const IGNORING_CASE = `CREATE EXTENSION IF NOT EXISTS citext;
    CREATE COLLATION IF NOT EXISTS loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false)`

  test.for(['citext', 'text COLLATE loose'])('%s, which ignores case', async (type) => {
    await run(
      database,
      `${IGNORING_CASE}; DROP TABLE IF EXISTS names; CREATE TABLE names (x ${type}, y integer);
      INSERT INTO names VALUES ('Ann', 0), ('ann', 1), ('ANN', 2), ('Bob', 3)`,
    )
    await expectSpellingsApart(database)
    const own = sqlSource({ ...database, table: 'names', filters: [{ field: 'x', in: ['ann'] }] })
    expect((await own.pivot({})).value([])).toBe(type === 'citext' ? 1 : 3)
  })

  test('a fixed filter for a space does not let the blank rows of a char(n) through', async () => {
    await run(database, "CREATE TABLE padded (x char(4)); INSERT INTO padded VALUES (''), ('a')")
    const own = sqlSource({ ...database, table: 'padded', filters: [{ field: 'x', in: [' ', 'a'] }] })
    expect(await own.members('x')).toEqual([{ key: 'a', count: 1 }])
  })

  /** A source that keeps the plan of its last statement. */
  function explained(table: string) {
    const last = { plan: '' }
    const source = sqlSource({
      dialect: 'postgres',
      table,
      async query(sql, params, options) {
        last.plan = JSON.stringify(await database.query(`EXPLAIN VERBOSE ${sql}`, params, options))
        return database.query(sql, params, options)
      },
    })
    return { source, last }
  }

  test.for([
    ['uuid', 'md5(CAST(i AS text))', 'C4CA4238-A0B9-2382-0DCC-509A6F75849B'],
    ['rarity', "CASE i WHEN 1 THEN 'rare' ELSE 'usual' END", 'rare'],
    ['citext', "'Name' || i", 'Name1'],
    ['text COLLATE loose', "'Name' || i", 'Name1'],
    ['char(9)', "'c' || i", 'c1'],
    ['inet', "inet '10.0.0.0' + i", '10.0.0.1'],
    ['time', "time '00:00' + i * interval '1 second'", '00:00:01'],
    ['boolean', 'i = 1', true],
  ] as const)('a filter of %s uses its index', async ([type, value, wanted]) => {
    await run(
      database,
      `${IGNORING_CASE}; DROP TABLE IF EXISTS keyed; DROP TYPE IF EXISTS rarity; CREATE TYPE rarity AS ENUM ('usual', 'rare');
      CREATE TABLE keyed (x ${type});
      INSERT INTO keyed SELECT CAST(${value} AS ${type.split(' ')[0]}) FROM generate_series(1, 5000) AS i;
      CREATE INDEX ON keyed (x); ANALYZE keyed`,
    )
    const { source, last } = explained('keyed')
    expect((await source.pivot({ filters: [{ field: 'x', in: [wanted] }] })).value([])).toBe(1)
    expect(last.plan).toContain('Index Cond')
  })

  test('the plan of a top N on each level grows gently', async () => {
    const fields = [...'abcdefgh']
    const facts = Array.from({ length: 20 }, (_, n) =>
      Object.fromEntries(fields.map((f, at) => [f, (n >> (at % 4)) % 3])),
    )
    await createTable(database, 'deep', Object.fromEntries(fields.map((field) => [field, 'integer'])), facts)
    const { source, last } = explained('deep')
    const spec = (levels: number) => ({ rows: fields.slice(0, levels).map((field) => ({ field, top: { count: 2 } })) })
    const planSize = async (levels: number) => source.pivot(spec(levels)).then(() => last.plan.length)
    // This comes first: with inlined subqueries, eight levels would take all of the machine's memory.
    expect(await planSize(4)).toBeLessThan(4 * (await planSize(2)))
    expectSameCube(await source.pivot(spec(8)), pivot(facts, spec(8)))
  })

  test('filters and drill-through can use an index', async () => {
    await run(
      database,
      `CREATE TABLE indexed AS SELECT i AS id, 't' || i AS tenant, timestamptz '2000-01-01' + i * interval '1 day' AS at
        FROM generate_series(1, 20000) AS i;
      CREATE INDEX ON indexed (id); CREATE INDEX ON indexed (tenant); CREATE INDEX ON indexed (at); ANALYZE indexed`,
    )
    const { source, last } = explained('indexed')
    await source.pivot({ filters: [{ field: 'tenant', in: ['t5'] }] })
    expect(last.plan).toContain('indexed_tenant_idx')
    await source.pivot({ filters: [{ field: 'at', min: '2001-01-01', max: '2001-01-31' }] })
    expect(last.plan).toContain('indexed_at_idx')
    await source.facts({ rows: ['id'] }, [7], [])
    expect(last.plan).toContain('indexed_id_idx')
  })
})
