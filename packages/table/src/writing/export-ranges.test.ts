import { checkModel, LOADED_RANGES } from 'rowan-grid/model'
import { exportModel } from 'rowan-grid/table'
import { expect, test } from 'vitest'
import { RangedPaths } from '#testing/path-models'

const lines = async (model, options = {}) =>
  new TextDecoder()
    .decode(await exportModel(model, { format: 'csv', ...options }))
    .split('\r\n')
    .slice(1, -1)

test('counted rows are fetched, kept while they are written, and let go', async () => {
  const model = new RangedPaths(2, 2)
  const { data } = model
  model.data = (node, column, role) => (model.row(node) < 0 ? undefined : data(node, column, role))
  const stop = checkModel(model)
  expect((await lines(model)).map((line) => line.split(',').at(-1))).toEqual(['0', '0/0', '0/1', '1', '1/0', '1/1'])
  expect(model[LOADED_RANGES](null)).toEqual([])
  stop()
})

test('closed branches are not fetched', async () => {
  const model = new RangedPaths(2500, 1_000_000_000)
  expect(await lines(model, { expanded: () => false })).toHaveLength(2500)
})

test('a failed range or too many rows reject the whole export', async () => {
  const failing = Object.assign(new RangedPaths(5000), { failingRow: 4999 })
  await expect(lines(failing)).rejects.toThrow('Cannot export the top rows: The server is down.')
  const huge = new RangedPaths(1_000_000_000)
  await expect(lines(huge)).rejects.toThrow('more than 1,000,000 rows')
  expect(huge.requests).toEqual([])
})
