import { checkModel } from 'rowan-grid/model'
import { type Cube, type CubeCell, cubeFromCells, type PivotSpec } from 'rowan-grid/pivot'
import { Table } from 'rowan-grid/table'
import { expect, onTestFinished, test } from 'vitest'
import { expectSameCube, loadAll } from '../sql/tables.fixture.ts'
import { cubeFor, sales, sum, years } from './sales.fixture.ts'

const { fields } = Table.from(sales)
const spec: PivotSpec = {
  rows: [{ field: 'country', labelField: 'name', top: { count: 2 } }, 'city'],
  columns: [years],
  values: [
    { aggregate: 'ratio', numerator: sum, denominator: { aggregate: 'count' } },
    { ...sum, showAs: 'rank' },
    sum,
  ],
}

/** What a server of one's own might answer. */
function cellsOf(cube: Cube): CubeCell[] {
  const columns = [...cube.columns.traverse()].filter((item) => item.measure() === undefined)
  return [...cube.rows.traverse()]
    .flatMap((row) =>
      columns.map((column) => ({
        rowPath: row.getPath(),
        columnPath: column.getPath(),
        rowLabel: row.getLabel(),
        values: cube.measures.map((_, measure) => cube.value(row.getPath(), column.getPath(), measure)),
      })),
    )
    .filter(({ values }) => values[0] !== null)
    .reverse()
}

test('cells from elsewhere, through JSON, make the same cube', () => {
  const expected = cubeFor(spec)
  const cube = cubeFromCells(spec, JSON.parse(JSON.stringify(cellsOf(expected))), { fields })
  onTestFinished(checkModel(cube.rows))
  expectSameCube(cube, expected)
})

test('deeper rows may load as they are opened', async () => {
  const expected = cubeFor(spec)
  const cells = cellsOf(expected)
  const cube = cubeFromCells(
    spec,
    cells.filter(({ rowPath }) => rowPath.length < 2),
    { fields, load: async ([key]) => cells.filter(({ rowPath }) => rowPath.length === 2 && rowPath[0] === key) },
  )
  expect(cube.rows.len()).toBe(4)
  await loadAll(cube)
  expectSameCube(cube, expected)
})

const total = { rowPath: [], columnPath: [], values: [1] }
const alba = { ...total, rowPath: ['Alba'] }
test.for([
  [[alba], 'The cell ["Alba"] × [] lacks its subtotal [] × []'],
  [[total, alba, alba], 'comes twice'],
  [[total], 'a total, but no rows'],
  [[total, { ...alba, values: ['1'] }], 'cells[1].values must be a list of 1'],
  [[total, { ...alba, rowPath: ['a', 'b'] }], 'cells[1].rowPath has 2 keys'],
  [[{ values: [1] }], 'cells[0].rowPath: Expected a list'],
] as [CubeCell[], string][])('unsound cells are refused: %j', ([cells, message]) => {
  expect(() => cubeFromCells({ rows: ['city'] }, cells, { fields })).toThrow(message)
})
