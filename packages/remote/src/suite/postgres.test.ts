import { httpRows, rowsHandler, sqlRows } from 'rowan-grid/remote'
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { postgresBin, startPostgres } from '../../../../tools/databases/postgres-server.ts'
import { run } from '../../../pivot/src/sql/tables.fixture.ts'
import { servesRemoteModel } from './model.fixture.ts'
import { call, fromSource } from './outlines.fixture.ts'
import { readsAsMemoryDoes } from './reads.fixture.ts'
import { requestOf } from './requests.fixture.ts'
import { handlesItsTypes } from './types.fixture.ts'
import {
  createTasks,
  insert,
  move,
  remove,
  savesEdits,
  set,
  storedTasks,
  tasksOf,
  UNTOUCHED,
} from './writes.fixture.ts'

describe.skipIf(!postgresBin && !process.env.CI)('PostgreSQL, where it is installed', () => {
  let database: Awaited<ReturnType<typeof startPostgres>>
  beforeAll(async () => {
    database = await startPostgres()
  }, 120_000)
  afterAll(() => database?.close())

  const untilWaiting = (event) =>
    vi.waitFor(
      async () =>
        expect(
          await run(database, 'SELECT 1 FROM pg_stat_activity WHERE $1 IN (wait_event, wait_event_type)', [event]),
        ).toHaveLength(1),
      { timeout: 20_000, interval: 10 },
    )

  readsAsMemoryDoes(() => database, { seeds: 25, levels: Infinity, pageSize: 3 })
  savesEdits(() => database)
  servesRemoteModel(() => database)
  handlesItsTypes(() => database)

  test('a write that a trigger skips is refused, and not reported as saved', async () => {
    await createTasks(database)
    await run(
      database,
      `CREATE FUNCTION skip() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
      CREATE TRIGGER keep BEFORE UPDATE OR DELETE ON tasks FOR EACH ROW WHEN (OLD.id = 3) EXECUTE FUNCTION skip()`,
    )
    for (const edit of [set(3, 'title', 'new', 'c'), move([3], 4), remove(1)])
      await expect(tasksOf(database).save([edit])).rejects.toThrow('did not accept')
    expect(await storedTasks(database)).toBe(UNTOUCHED)
  })

  test('domains, citext and a collation that ignores case are paged and saved', async () => {
    await run(
      database,
      `CREATE EXTENSION citext; CREATE DOMAIN price AS numeric(9, 1);
      CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
      CREATE TABLE loose (id citext PRIMARY KEY, name text COLLATE loose, price price);
      INSERT INTO loose VALUES ('a', 'Même', 1), ('B', 'même', 1), ('c', 'MÊME', 1), ('D', '', 1)`,
    )
    const source = sqlRows({ ...database, table: 'loose', writable: ['price'] })
    const request = requestOf({ sort: [{ column: 'name', descending: true }], count: 1 })
    expect((await fromSource(source, request, 1)).map(({ item }) => item.id)).toEqual(['a', 'B', 'c', 'D'])
    expect((await source.rows({ filter: 'meme', count: 0 })).total).toBe(3)
    expect((await source.groups({ groupBy: ['name'], count: 0 })).total).toBe(4)
    await source.save([set('B', 'price', 2.25, 1), set('B', 'price', 3, 2.25)])
    expect((await source.totals({ aggregates: { price: 'sum' } })).totals).toEqual({ price: 6 })
  })

  describe.each(['READ COMMITTED', 'REPEATABLE READ'])('two connections under %s', (isolation) => {
    beforeEach(() => createTasks(database))

    /** The second gesture starts when the first has done all but commit. Gives the second's error. */
    async function race(first, second) {
      const isolated = (work) =>
        database.transaction(async (query) => {
          await query(`SET TRANSACTION ISOLATION LEVEL ${isolation}`, [], call)
          return work(query)
        })
      let outcome: Promise<Error | undefined>
      const transaction = (work) =>
        isolated(async (query) => {
          const result = await work(query)
          outcome = tasksOf(database, { transaction: isolated })
            .save([second])
            .then(
              () => undefined,
              (error) => error,
            )
          await untilWaiting('Lock')
          return result
        })
      await tasksOf(database, { transaction }).save([first])
      return (await outcome)?.message
    }

    test('cannot move two rows into each other', async () => {
      expect(await race(move([1], 4), move([4], 3))).toMatch(
        isolation === 'READ COMMITTED' ? 'into itself' : 'serialize',
      )
      expect(await storedTasks(database)).toBe('d(a(b(c))) e(y) x(z)')
    })

    test('cannot add a row below one that is being removed', async () => {
      expect(await race(remove(1), insert(3, {}))).toMatch(
        isolation === 'READ COMMITTED' ? 'no longer exists' : 'serialize',
      )
      expect(await run(database, 'SELECT 1 FROM tasks')).toHaveLength(5)
    })
  })

  describe('a database that is killed', () => {
    beforeEach(() => createTasks(database))

    /** A source over HTTP, whose first statement that matches `stalled` sleeps until the database is killed. */
    async function killDuring(stalled, act) {
      let isArmed = true
      const stalling = (query) => async (sql, params, options) => {
        if (isArmed && stalled.test(sql)) {
          isArmed = false
          await query('SELECT pg_sleep(600)', [], options)
        }
        return query(sql, params, options)
      }
      const onError = vi.fn()
      const transaction = (work) => database.transaction((query) => work(stalling(query)))
      const handler = rowsHandler(tasksOf(database, { query: stalling(database.query), transaction }), { onError })
      const source = httpRows('http://localhost/tasks', { fetch: (url, init) => handler(new Request(url, init)) })
      const failure = act(source).catch((error) => error)
      await untilWaiting('PgSleep')
      await database.crash()
      expect(await act(source).catch((error) => error.code)).toBe('failed')
      await database.restart()
      expect(onError).toHaveBeenCalledTimes(2)
      return { error: await failure, source }
    }

    test('in a read gives a clear error, and the same source reads on afterwards', async () => {
      const { next } = await tasksOf(database).rows({ count: 1 })
      const read = (source) => source.rows(requestOf({ start: 1, cursor: next }), call)
      const { error, source } = await killDuring(/LIMIT/, read)
      expect(error).toMatchObject({ code: 'failed', message: 'The server could not get this from its database.' })
      expect((await read(source)).items).toMatchObject([{ title: 'd' }, { title: 'e' }])
    })

    test('in a save has stored none of it, and takes it afterwards', async () => {
      const save = (source) => source.save([set(1, 'title', 'aa', 'a'), move([3], null), remove(4)])
      const { error, source } = await killDuring(/^DELETE/, save)
      expect(error).toMatchObject({ code: 'failed', message: 'The server could not save this change.' })
      expect(await storedTasks(database)).toBe(UNTOUCHED)
      await save(source)
      expect(await storedTasks(database)).toBe('aa(b) c e(y) x(z)')
    })
  })

  describe('with the indexes that the docs recommend', () => {
    beforeAll(() =>
      run(
        database,
        `CREATE TABLE wide AS SELECT i AS id, CASE WHEN i > 10000 THEN 1 END AS up, CASE WHEN i % 5 > 0 THEN 'k' || i % 3 END AS kind,
          NULLIF(i % 997, 0) AS size, timestamptz '2024-01-01' + i * interval '1 minute' AS at, i / 8040 AS era FROM generate_series(1, 20000) AS i;
        CREATE UNIQUE INDEX ON wide (id); CREATE INDEX ON wide (kind, id); CREATE INDEX ON wide (kind DESC, id);
        CREATE INDEX ON wide (at); CREATE INDEX ON wide (era, id); CREATE INDEX ON wide (size, id); CREATE INDEX ON wide (kind, size DESC NULLS LAST, id);
        CREATE INDEX ON wide (up, id); CREATE INDEX ON wide (up, size, id); ANALYZE wide`,
      ),
    )

    const visited = (plan) =>
      Math.max(
        (plan['Actual Rows'] + (plan['Rows Removed by Filter'] ?? 0)) * plan['Actual Loops'],
        ...(plan.Plans ?? []).map(visited),
      )

    test.for([
      ['by id', {}],
      ['by text with many ties', { sort: [{ column: 'kind' }] }],
      ['descending', { sort: [{ column: 'kind', descending: true }] }],
      ['descending, on an index of the column alone', { sort: [{ column: 'at', descending: true }] }],
      ['by two keys', { sort: [{ column: 'kind' }, { column: 'size', descending: true }] }],
      [
        'under a filter',
        { columnFilters: [{ column: 'kind', in: ['k1'] }], sort: [{ column: 'kind' }] },
        undefined,
        2000,
      ],
      ['at the end of a run of ties', { sort: [{ column: 'era' }] }, undefined, 8010],
      ['descending, at its blanks', { sort: [{ column: 'size', descending: true }] }, undefined, 19_960],
      ['the top of a tree', { sort: [{ column: 'size' }] }, 'up'],
      ["a row's children", { parentId: 1 }, 'up'],
    ])('the first page, the next and the previous visit few rows: %s', async ([, parts, parentId, start = 8000]) => {
      const { next, previous } = await sqlRows({ ...database, table: 'wide', parentId }).rows({
        ...parts,
        start,
        count: 20,
      })
      const counts = []
      const query = async (sql, params, options) => {
        if (sql.includes('"wide"')) {
          const [row] = await database.query(`EXPLAIN (ANALYZE, FORMAT JSON) ${sql}`, params, options)
          counts.push(visited(row['QUERY PLAN'][0].Plan))
        }
        return database.query(sql, params, options)
      }
      const source = sqlRows({ ...database, query, table: 'wide', parentId })
      for (const page of [{}, { start: start + 20, cursor: next }, { start: start - 20, cursor: previous }])
        expect((await source.rows({ ...parts, ...page, count: 20 })).items).toHaveLength(20)
      expect(Math.max(...counts)).toBeLessThan(200)
    })
  })
})
