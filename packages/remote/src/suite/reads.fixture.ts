import type { Id, RowsRequest } from 'rowan-grid/model'
import { sqlRows } from 'rowan-grid/remote'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import type { Database } from '../../../../tools/databases/database.ts'
import { createTable } from '../../../pivot/src/sql/tables.fixture.ts'
import { type Account, accountOptions, accounts, createAccounts, seeded, TODAY, VALUES } from './accounts.fixture.ts'
import { fromSource, inMemory, type Line, pathsIn, roundTotals } from './outlines.fixture.ts'
import { REQUESTS, randomRequest, requestOf } from './requests.fixture.ts'

export interface Effort {
  /** How many random requests each of a list and a tree get. */
  seeds: number
  /** How many levels of a tree's rows are read. */
  levels: number
  pageSize: number
}

/** Gives the same requests to a database and to the models in memory. `SEEDS` sets the number of random ones. */
export function readsAsMemoryDoes(database: () => Database, effort: Effort): void {
  beforeAll(async () => {
    vi.stubEnv('TZ', 'UTC')
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(`${TODAY}T12:00Z`), shouldAdvanceTime: true })
    await createAccounts(database())
  }, 120_000)
  afterAll(() => void vi.useRealTimers().unstubAllEnvs())

  describe.each([
    ['a list', false],
    ['a tree', true],
  ])('%s', (_, isTree) => {
    async function compare(parts: Partial<RowsRequest>, seed: number): Promise<void> {
      const random = seeded(seed)
      const source = sqlRows<Account>(accountOptions(database(), isTree))
      const request = requestOf({ ...parts, count: effort.pageSize + random.below(5) })
      const about = JSON.stringify(parts)
      const whole = inMemory(request, isTree, Infinity)
      expect(await fromSource(source, request, effort.levels), about).toEqual(
        inMemory(request, isTree, effort.levels).lines,
      )

      const paths = new Map(pathsIn(whole.lines))
      const footer = await source.totals(request)
      expect({ ...footer, totals: roundTotals(footer.totals) }, about).toEqual({
        totals: whole.totals,
        count: paths.size,
      })
      const field = random.pick(Object.keys(VALUES).filter((name) => name !== 'name'))
      const values = await whole.values(field)
      expect(await source.values(field, { ...request, count: 100 }), `${field} ${about}`).toEqual({
        values,
        total: values.length,
      })
      const anyId = random.pick(accounts).id as Id
      expect(await source.path(anyId, request), `${anyId} ${about}`).toEqual(paths.get(anyId) ?? null)
      if (paths.size === 0) return

      // The list around one row: its path, its length, a jump to it, and the page before that.
      const [id, path] = random.pick([...paths])
      expect(await source.path(id, request), `${id} ${about}`).toEqual(path)
      const steps = [...path.groups, ...path.rows].map(({ index }) => index)
      const start = steps.pop() as number
      const siblings = steps.reduce((lines, index) => (lines[index] as Line).below, whole.lines).map(({ item }) => item)
      const list = { ...request, groupKeys: path.groups.map(({ key }) => key), parentId: path.rows.at(-2)?.id ?? null }
      expect((await source.rows({ ...list, count: 0 })).total, about).toBe(siblings.length)
      const page = await source.rows({ ...list, start, count: 3 })
      expect(page.items, about).toEqual(siblings.slice(start, start + 3))
      if (start < 2) return
      const before = await source.rows({ ...list, start: 1, count: start - 1, cursor: page.previous })
      expect(before.items, about).toEqual(siblings.slice(1, start))
    }

    test.for(Object.entries(REQUESTS))('%s', ([, parts]) => compare(parts, 0))

    const seeds = Array.from(
      { length: Number(process.env.SEEDS ?? effort.seeds) },
      (_, seed) => seed * 2 + Number(isTree),
    )
    test.for(seeds)('random request %i', (seed) => compare(randomRequest(seed, database().dialect !== 'trino'), seed))
  })

  test('a search finds numbers and dates as they are stored, and values ignore case and accents', async () => {
    const source = sqlRows<Account>(accountOptions(database(), false))
    const found = await source.rows({ filter: '1234.56 2020-02', count: 100 })
    expect(found.items).toEqual(accounts.filter(({ amount, opened }) => amount === 1234.56 && opened === '2020-02-29'))
    expect(found.items).not.toEqual([])
    const { values } = await source.values('name', { search: 'ECLÂIR', count: 10 })
    expect(values.map(({ value }) => value).sort()).toEqual(['eclair shop', 'Éclair'])
  })

  test('a sum of 64-bit integers keeps every digit', async () => {
    const { totals } = await sqlRows(accountOptions(database(), false)).totals({ aggregates: { id: 'sum' } })
    expect(totals).toEqual({ id: String(accounts.reduce((sum, { id }) => sum + BigInt(id as string), 0n)) })
  })

  test('no read passes through a hidden row, a missing parent or a cycle', async () => {
    const rows = [
      ['top', null, 'ours'],
      ['hidden', 'top', 'theirs'],
      ['below hidden', 'hidden', 'ours'],
      ['further below', 'below hidden', 'ours'],
      ['orphan', 'gone', 'ours'],
      ['hen', 'egg', 'ours'],
      ['egg', 'hen', 'ours'],
    ].map(([id, parent, tenant]) => ({ id, parent, tenant }))
    await createTable(database(), 'strays', { id: 'varchar', parent: 'varchar', tenant: 'varchar' }, rows)
    const filters = [{ field: 'tenant', in: ['ours'] }]
    const source = sqlRows({ ...database(), table: 'strays', parentId: 'parent', fields: [], search: ['id'], filters })
    expect(await source.rows({ count: 9 })).toMatchObject({
      items: [{ id: 'top', parent: null }],
      hasChildren: [false],
    })
    for (const id of ['hidden', 'below hidden', 'orphan', 'hen']) {
      expect(await source.rows({ parentId: id, filter: 'e', count: 9 })).toEqual({ items: [], total: 0 })
      expect(await source.path(id, {})).toBeNull()
    }
    expect((await source.rows({ filter: 'below', count: 9 })).items).toEqual([])
    expect((await source.values('parent', { count: 9 })).values).toEqual([{ value: null, count: 1 }])
    expect(await source.totals({ aggregates: { id: 'count' }, aggregateOver: 'all' })).toEqual({
      totals: { id: 1 },
      count: 1,
    })
    await expect(source.values('tenant', { count: 9 })).rejects.toThrow('There is no field "tenant"')
  })
}
