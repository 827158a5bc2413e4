import { checkModel } from 'rowan-grid/model'
import { type PivotSpec, pivot, seed, simulate } from 'rowan-grid/pivot'
import { Table } from 'rowan-grid/table'
import { expect, onTestFinished, test } from 'vitest'
import { resultFromJson, resultToJson } from '../query/json.ts'
import { TableEngine } from '../source/table-engine.ts'
import { cubeOf } from './cube.ts'
import { itemOf, sales, shown, sum, years } from './sales.fixture.ts'

const spec: PivotSpec = {
  rows: [{ ...years, top: { count: 1 } }, { field: 'country', labelField: 'name', top: { count: 2 } }, 'city'],
  columns: ['units'],
  values: [sum, { field: 'amount', aggregate: 'median', showAs: 'rank' }],
}

function lazyCube(beforeLoad = () => {}, layout = spec) {
  const engine = new TableEngine(Table.from(sales))
  const result = (rowPath: Parameters<typeof itemOf>[1][]) => {
    const whole = engine.result(layout, { rowPath, rowDepth: rowPath.length + 1 })
    return resultFromJson(JSON.parse(JSON.stringify(resultToJson(whole))))
  }
  const cube = cubeOf(result([]), {}, async (path) => {
    beforeLoad()
    return result([...path])
  })
  onTestFinished(checkModel(cube.rows))
  onTestFinished(checkModel(cube.columns))
  return cube
}

test('levels that load one branch at a time, through JSON, end up as the whole pivot', async () => {
  const { rows } = lazyCube()
  expect([rows.len(), itemOf(rows, 2024).type()]).toEqual([3, 'branch'])
  const queue = [...rows.traverse()]
  for (const item of queue) {
    if (!rows.canFetchMore(item)) continue
    await Promise.all([rows.fetchMore(item), rows.fetchMore(item)])
    queue.push(...rows.traverse(item))
  }
  const dump = (guide: typeof rows) =>
    Array.from(guide.traverse(), (item) => [
      guide.id(item),
      item.getLabel(),
      item.getPayload(),
      guide.data(item, guide.lenPayload(), 'edit'),
    ])
  expect(dump(rows)).toEqual(dump(pivot(sales, spec).rows))
})

test('a failed load shows and can be retried, and an aborted one leaves no trace', async () => {
  let isDown = true
  const { rows } = lazyCube(() => {
    if (isDown) throw new Error('down')
  })
  const item = itemOf(rows, 2024)
  const loading = rows.fetchMore(item)
  expect(rows.loadState(item)).toBe('loading')
  await loading
  expect(rows.loadState(item)).toEqual(new Error('down'))
  isDown = false
  await rows.fetchMore(item, AbortSignal.abort())
  expect([rows.loadState(item), item.rowCount()]).toEqual(['idle', 0])
  await rows.fetchMore(item)
  expect([rows.canFetchMore(item), item.rowCount()]).toEqual([false, 3])
})

test('a what-if waits for the rows below it', async () => {
  const { rows: guide } = lazyCube(undefined, { rows: ['country', 'city'], values: [sum] })
  const spain = itemOf(guide, 'ES')
  for (const run of [simulate, seed])
    expect(() => run({ guide, rows: [spain] }, 10)).toThrow('under "ES" have not loaded')
  expect(guide.flags(spain, 1).editable).toBe(false)
  await guide.fetchMore(spain)
  simulate({ guide, rows: [spain] }, 10)
  expect([...guide.traverse(spain)].map((item) => item.gpi(0))).toEqual([66, 33, 33])
})

test('a change across parents loads the rows that it compares with', async () => {
  const values = [{ ...sum, showAs: 'change', acrossParents: true } as const]
  const { rows } = lazyCube(undefined, { rows: [years, { field: 'date', by: 'quarter' }], values })
  await rows.fetchMore(itemOf(rows, 2024))
  expect(shown(rows, 2024, 1)).toEqual(['25'])
})
