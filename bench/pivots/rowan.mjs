import { pivot } from 'rowan-grid/pivot'
import { Table } from 'rowan-grid/table'

function cellsOf(cube) {
  const cells = []
  for (const item of cube.rows.traverse()) for (const value of item.simplify()[0]) cells.push(value)
  return cells
}

export const start = () => (facts) => {
  const table = Table.from(facts)
  return (rows, columns) => {
    const cube = pivot(table, { rows, columns, values: [{ field: 'amount', aggregate: 'sum' }] })
    return Object.assign(() => cube.allValues().values, { byItem: () => cellsOf(cube) })
  }
}
