import { pivot } from 'rowan-grid/pivot'
import { Table } from 'rowan-grid/table'

function* cellsOf(cube) {
  for (const item of cube.rows.traverse()) yield* item.simplify()[0]
}

export const start = () => (facts) => {
  const table = Table.from(facts)
  return (rows, columns) => {
    const cube = pivot(table, { rows, columns, values: [{ field: 'amount', aggregate: 'sum' }] })
    return () => Array.from(cellsOf(cube))
  }
}
