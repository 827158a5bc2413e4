import { type PivotSpec, tableSource, workerSource } from 'rowan-grid/pivot'
import { expect, test } from 'vitest'
import { sales, sum, years } from '../cube/sales.fixture.ts'

const source = tableSource([...sales, { city: 'Ávila', amount: 7 }])

test('fields come with their ranges', async () => {
  expect((await source.fields()).slice(2, 5)).toEqual([
    { name: 'city', type: 'text', memberCount: 5 },
    { name: 'date', type: 'date', memberCount: 6, min: '2023-02-10', max: '2024-12-31' },
    { name: 'amount', type: 'number', min: -5, max: 100 },
  ])
})

test('members are counted, ordered and searched', async () => {
  const keys = async (...args: Parameters<typeof source.members>) =>
    (await source.members(...args)).map(({ key }) => key)
  expect(await source.members('country', { limit: 2 })).toEqual([
    { key: 'DE', count: 1 },
    { key: 'ES', count: 3 },
  ])
  expect(await keys('units')).toEqual([1, 2, 3, 4, 5, null])
  expect(await keys('city', { search: 'AV' })).toEqual(['Ávila'])
  await expect(keys('cty')).rejects.toThrow('Did you mean "city"?')
})

test.each<PivotSpec>([
  {
    rows: [
      { field: 'country', top: { count: 1 } },
      { field: 'city', top: { count: 1 } },
    ],
    columns: [years],
  },
  { rows: [{ field: 'units', bins: { size: 2 } }], filters: [{ field: 'amount', min: 0 }] },
  { columns: [{ field: 'city', categories: [{ name: 'A', in: ['Alba'] }] }, 'date'], values: [sum, sum] },
])('the facts behind every cell add up to it: %j', async (layout) => {
  const spec = { values: [sum], ...layout }
  const cube = await source.pivot(spec)
  for (const row of cube.rows.traverse()) {
    for (const column of cube.columns.traverse()) {
      const { rows, total } = await source.facts(spec, row.getPath(), column.getPath())
      const added = total === 0 ? null : rows.reduce((all, fact) => all + (fact.amount as number), 0)
      expect(added).toBe(cube.value(row.getPath(), column.getPath()))
    }
  }
})

test('facts are limited, and a path must fit the guide', async () => {
  expect(await source.facts({ rows: ['country'] }, ['ES'], [], { limit: 1 })).toMatchObject({
    rows: [sales[0]],
    total: 3,
  })
  await expect(source.facts({}, ['ES'], [])).rejects.toThrow('rowPath: The path has 1 keys')
})

test('an aborted call rejects', async () => {
  const controller = new AbortController()
  const pending = source.pivot({}, { signal: controller.signal })
  controller.abort()
  await expect(pending).rejects.toMatchObject({ name: 'AbortError' })
})

test('without Web Workers, workerSource says what to use', () => {
  expect(() => workerSource('a\n1')).toThrow('Use tableSource')
})
