import { sqlRows } from 'rowan-grid/remote'
import { describe, expect, test } from 'vitest'
import { openTrino } from '../../../../tools/databases/trino.ts'
import { createTable } from '../../../pivot/src/sql/tables.fixture.ts'
import { readsAsMemoryDoes } from './reads.fixture.ts'

const url = process.env.TRINO_URL

describe.skipIf(!url)('Trino, under "npm run test:trino"', { timeout: 600_000 }, () => {
  const database = () => openTrino(url ?? '')

  // Each list is a query of a second or more, so only the top rows of a tree are read whole.
  readsAsMemoryDoes(database, { seeds: 2, levels: 1, pageSize: 20 })

  test('a tree of eight levels is searched, and a deeper one is refused', async () => {
    const chain = Array.from({ length: 9 }, (_, id) => ({
      id,
      up: id === 0 ? null : id - 1,
      name: id === 7 ? 'found' : '',
    }))
    await createTable(database(), 'chain', { id: 'integer', up: 'integer', name: 'varchar' }, chain)
    const search = (max) =>
      sqlRows({ ...database(), table: 'chain', parentId: 'up', filters: [{ field: 'id', max }] }).rows({
        filter: 'found',
        count: 5,
      })
    expect((await search(7)).hasChildren).toEqual([true])
    await expect(search(8)).rejects.toThrow('at most 8 levels')
  })
})
