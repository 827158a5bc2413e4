import { TreeModel } from 'rowan-grid/model'
import { exportModel, readTable } from 'rowan-grid/table'
import { expect, test } from 'vitest'

test.each(['csv', 'xlsx'] as const)('a page writes %s and reads it back from a File', async (format) => {
  const data = Array.from({ length: 5000 }, (_, row) => ({ name: `Zürich ${row}`, day: '2024-03-04', amount: row / 4 }))
  const model = new TreeModel({
    data,
    columns: [
      { field: 'name', header: 'name' },
      { field: 'day', header: 'day', type: 'date' },
      { field: 'amount', header: 'amount', type: 'number' },
    ],
  })
  const file = new File([await exportModel(model, { format })], `sales.${format}`)
  expect((await readTable(file)).toObjects()).toEqual(data)
})
