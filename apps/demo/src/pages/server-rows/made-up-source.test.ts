import { SortFilterModel, TreeModel } from 'rowan-grid/model'
import { expect, test } from 'vitest'
import { madeUpSales } from './made-up-source.ts'
import { saleColumns } from './sales.ts'

const call = { signal: new AbortController().signal }
const ALL = {
  parentId: null,
  groupKeys: [],
  start: 0,
  count: 3000,
  sort: [],
  filter: '',
  columnFilters: [],
  groupBy: [],
}

test.each([
  { sort: [{ column: 'amount', descending: true }] },
  { sort: [{ column: 'country' }, { column: 'id', descending: true }, { column: 'units' }], filter: 'chai' },
  { sort: [{ column: 'product' }, { column: 'units' }], columnFilters: [{ column: 'amount', min: 100 }] },
])('the arithmetic gives what a model of all the rows gives: %j', async (arrangement) => {
  const source = madeUpSales(3)
  await source.save([{ type: 'set', id: 1500, column: 'refund', value: 2, previous: null }])
  const data = (await source.rows(ALL, call)).items
  const model = new SortFilterModel(new TreeModel({ data, columns: saleColumns }), arrangement)
  const expected = Array.from({ length: model.rowCount(null) }, (_, row) => model.child(null, row).item)
  const request = { ...ALL, ...arrangement, aggregateOver: 'shown' }
  expect(await source.rows(request, call)).toEqual({ items: expected, total: expected.length })

  const grouped = { ...request, groupBy: ['channel'] }
  const { groups } = await source.groups(grouped, call)
  expect(groups).toHaveLength(3)
  for (const [index, { key, count, totals }] of groups.entries()) {
    const sales = expected.filter(({ channel }) => channel === key)
    const sum = (field) => sales.reduce((total, sale) => total + sale[field], 0) || null
    expect([count, totals]).toEqual([
      sales.length,
      { units: sum('units'), amount: sum('amount'), refund: sum('refund') },
    ])
    const { id } = sales[77]
    expect(await source.path(id, grouped, call)).toEqual({ groups: [{ key, index }], rows: [{ id, index: 77 }] })
  }
})
