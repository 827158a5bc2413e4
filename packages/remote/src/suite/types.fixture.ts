import type { RowsPage } from 'rowan-grid/model'
import { sqlRows } from 'rowan-grid/remote'
import { expect, test } from 'vitest'
import type { Database } from '../../../../tools/databases/database.ts'
import { run } from '../../../pivot/src/sql/tables.fixture.ts'
import { insert, move, set, type TaskSource } from './writes.fixture.ts'

const uuid = (index: number): string => `0000000${index}-aaaa-4bbb-8ccc-dddddddddddd`

export function handlesItsTypes(database: () => Database): void {
  test('UUIDs, enums, reals and microseconds are ordered, paged and saved in their own types', async () => {
    await run(database(), "CREATE TYPE urgency AS ENUM ('low', 'medium', 'high')")
    await run(
      database(),
      `CREATE TABLE "odd ""one""" ("the id" uuid DEFAULT gen_random_uuid(), up uuid, urgency urgency, part real, "at" timestamp, code char(3))`,
    )
    const rows = [
      "'high', 0.1, '2024-01-01 00:00:00.000003', 'b'",
      "'low', 0.1, '2024-01-01 00:00:00.000002', ''",
      "'medium', 0.3, '2024-01-01 00:00:00.000001', 'ab'",
      "'low', NULL, NULL, 'aa'",
    ]
    await run(
      database(),
      `INSERT INTO "odd ""one""" VALUES ${rows.map((row, index) => `('${uuid(index)}', NULL, ${row})`).join(', ')}`,
    )
    const source = sqlRows({
      ...database(),
      table: 'odd "one"',
      id: 'the id',
      parentId: 'up',
      writable: ['urgency', 'at'],
      allow: ['insert', 'move'],
    }) as TaskSource

    for (const [column, order] of Object.entries({
      urgency: [1, 3, 2, 0],
      part: [0, 1, 2, 3],
      at: [2, 1, 0, 3],
      code: [3, 2, 0, 1],
    })) {
      let page: RowsPage<Record<string, unknown>> | undefined
      for (const [start, index] of order.entries()) {
        page = await source.rows({ sort: [{ column }], start, count: 1, cursor: page?.next })
        expect(page.items[0]?.['the id'], column).toBe(uuid(index))
      }
    }
    const { groups } = await source.groups({ groupBy: ['urgency'], aggregates: { urgency: 'max' }, count: 9 })
    expect(groups.map(({ key }) => key)).toEqual(['low', 'medium', 'high'])
    expect((await source.totals({ aggregates: { urgency: 'max' } })).totals).toEqual({ urgency: 'high' })

    await expect(source.save([move([uuid(0).toUpperCase()], uuid(0))])).rejects.toThrow('into itself')
    await expect(source.save([set(uuid(0), 'urgency', 'dire', 'high')])).rejects.toThrow('one of low, medium, high')
    const { ids } = await source.save([
      set(uuid(0), 'at', null, '2024-01-01'),
      insert(uuid(0).toUpperCase(), { 'the id': 'draft', urgency: 'low' }),
    ])
    expect((await source.rows({ parentId: uuid(0), count: 9 })).items).toMatchObject([
      { 'the id': ids?.[0]?.[1], urgency: 'low' },
    ])
    expect(await source.path('no uuid', {})).toBeNull()
  })
}
