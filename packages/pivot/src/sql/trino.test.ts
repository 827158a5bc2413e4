import { sqlSource } from 'rowan-grid/pivot'
import { describe, expect, test } from 'vitest'
import { openTrino } from '../../../../tools/databases/trino.ts'
import { agreesWithMemory } from './suite.fixture.ts'
import { run } from './tables.fixture.ts'
import { cancels, readsItsTypes } from './types-suite.fixture.ts'

const url = process.env.TRINO_URL

describe.skipIf(!url)('Trino, under "npm run test:trino"', { timeout: 300_000 }, () => {
  const database = () => openTrino(url ?? '')

  test('the cluster has two nodes', async () => {
    expect(await run(database(), "SELECT 1 FROM system.runtime.nodes WHERE state = 'active'")).toHaveLength(2)
  })

  agreesWithMemory(database)
  readsItsTypes(database)
  cancels(database, 'SELECT quantity AS x FROM tpch.sf1000.lineitem')

  test('six million line items', async () => {
    const cube = await sqlSource({ ...database(), table: 'tpch.sf1.lineitem' }).pivot({
      rows: ['returnflag', 'linestatus'],
      columns: [{ field: 'shipdate', by: 'year' }],
      values: [{ aggregate: 'count' }, { field: 'extendedprice', aggregate: 'sum' }],
    })
    expect([cube.value([]), cube.value(['A', 'F'])]).toEqual([6_001_215, 1_478_493])
    expect(cube.value([], [], 1)).toBeCloseTo(229_577_310_901.2, 0)
  })
})
