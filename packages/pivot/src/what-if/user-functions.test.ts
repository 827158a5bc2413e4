import fc from 'fast-check'
import {
  assign,
  GuideItemModel,
  mergeColumns,
  pivot,
  registerUserFunction,
  restore,
  seed,
  simulate,
  transfer,
  userFunctions,
} from 'rowan-grid/pivot'
import { expect, test } from 'vitest'
import { cubeFor, itemOf, sales, shown, sum, years } from '../cube/sales.fixture.ts'

function open() {
  const cube = cubeFor({ rows: ['country', 'city'], columns: [years] })
  const payload = (...path: string[]) => itemOf(cube.rows, ...path).getPayload()
  return { cube, guide: cube.rows, payload, spain: [itemOf(cube.rows, 'ES')] }
}

test('simulating a branch changes its leaves and the totals above, and is announced once', () => {
  const { cube, guide, payload, spain } = open()
  let changes = 0
  guide.subscribe(() => changes++)
  simulate({ guide, rows: spain, columns: [2] }, 10)
  expect([payload('ES', 'Alba'), payload('ES'), payload(), changes]).toEqual([
    [32, 10, 22],
    [65, 10, 55],
    [205, 5, 200],
    1,
  ])
  expect([cube.value([]), cube.changedCount(), itemOf(cube.columns, 2024).gpi(0)]).toEqual([200, 8, 200])
})

test('a changed cell is marked until it is restored', () => {
  const { cube, guide, payload } = open()
  const alba = itemOf(guide, 'ES', 'Alba')
  expect([guide.setData(alba, 1, 1), guide.setData(alba, 2, 'x'), guide.setData(alba, 2, 12.5)]).toEqual([
    false,
    false,
    true,
  ])
  expect([shown(guide, 'ES', 'Alba'), guide.data(alba, 2, 'toolTip')]).toEqual([
    ['32.50', '12.50', '20'],
    'Changed from 10.00.',
  ])
  expect(guide.data(alba, 2, 'background')).toContain('--rowan-changed')
  cube.restore()
  expect([payload('ES', 'Alba'), alba.isChanged(1), guide.data(alba, 2, 'background')]).toEqual([
    [30, 10, 20],
    false,
    undefined,
  ])
})

test('merge, transfer and seed', () => {
  const { guide, payload, spain } = open()
  transfer({ guide, rows: spain, columns: [2, 1] }, 50)
  expect([payload('ES', 'Vigo'), payload('ES')]).toEqual([
    [30, 15, 15],
    [60, 35, 25],
  ])
  mergeColumns({ guide, columns: [1, 2] })
  expect([payload('DE', 'Bonn'), payload()]).toEqual([
    [100, 100, null],
    [200, 200, 0],
  ])
  seed({ guide, rows: spain }, 1)
  expect(payload('ES')).toEqual([62, 60, 2])
  expect(() => mergeColumns({ guide, columns: [0, 1] })).toThrow('"Grand Total" is a subtotal')
  expect(() => transfer({ guide, columns: [1] })).toThrow('Choose two columns, not 1.')
})

test('restoring some rows leaves the others changed, whichever way they were written', () => {
  const { guide, payload, spain } = open()
  simulate({ guide }, 100)
  itemOf(guide, 'ES', 'Alba').spi(1, 999)
  itemOf(guide, 'ES').spi(0, 999)
  restore({ guide, rows: spain })
  expect([payload('ES', 'Alba'), payload('ES'), payload()]).toEqual([
    [30, 10, 20],
    [60, 10, 50],
    [340, 0, 340],
  ])
})

test('after any run of functions each total is the sum of its leaves, and restoring leaves nothing', () => {
  const step = fc.record({
    run: fc.constantFrom(simulate, seed, restore),
    row: fc.nat(7),
    column: fc.nat(2),
    value: fc.integer({ min: -50, max: 50 }),
  })
  const property = fc.property(fc.array(step), (steps) => {
    const facts = sales.map((fact) => ({ ...fact, amount: fact.amount / 7 }))
    const cube = pivot(facts, { rows: ['country', 'city'], columns: [years], values: [sum] })
    const guide = cube.rows
    const items = [...guide.traverse()]
    for (const { run, row, column, value } of steps)
      run({ guide, rows: items.slice(row, row + 1), columns: [column] }, value)
    for (const item of items) {
      const leaves = [...guide.traverse(item)].filter((each) => each.isLeaf())
      expect(item.gpi(0) ?? 0).toBeCloseTo(
        leaves.reduce((all, leaf) => all + (leaf.gpi(1) ?? 0) + (leaf.gpi(2) ?? 0), 0),
        8,
      )
    }
    restore({ guide, columns: [0] })
    expect(cube.changedCount()).toBe(0)
  })
  fc.assert(property, { seed: 3, numRuns: 200 })
})

test("a subtotal's measure stands for that measure alone, and a whole average moves with its totals", () => {
  const { rows: guide } = cubeFor({ columns: [years], values: [sum, { field: 'units', aggregate: 'avg' }] })
  simulate({ guide, columns: [8] }, 100)
  expect(shown(guide)).toEqual(['200', '5', '5', '3.00', '195', '195', '8.50', '200', '6.67'])
  expect(() => restore({ guide, columns: [3] })).toThrow('Restore its grand total')
  restore({ guide, columns: [8] })
  expect(guide.cube?.changedCount()).toBe(0)
})

test.for(['avg', 'median', 'max', 'distinct'] as const)(
  'part of a %s is refused, unless no total shows',
  (aggregate) => {
    const spec = { rows: ['city'], columns: [years], values: [{ field: 'units', aggregate, title: 'U' }] }
    const { rows: guide } = cubeFor(spec)
    const range = { guide, rows: [itemOf(guide, 'Alba')], columns: [1, 2] }
    for (const run of [simulate, seed, transfer, mergeColumns])
      expect(() => run(range, 50)).toThrow('The totals of "U" come from the facts')
    expect([guide.setData(itemOf(guide, 'Alba'), 2, 5), guide.cube?.changedCount()]).toEqual([false, 0])
    const bare = cubeFor({ ...spec, totals: { rows: false, columns: false } }).rows
    simulate({ guide: bare, rows: [itemOf(bare, 'Alba')], columns: [0] }, 50)
    expect(itemOf(bare, 'Alba').gpi(0)).toBe(1.5)
  },
)

test('a date is not raised by a percentage', () => {
  const { rows: guide } = cubeFor({ rows: ['city'], values: [{ field: 'date', aggregate: 'max' }] })
  expect(() => simulate({ guide }, 10)).toThrow('A date cannot change')
})

test('counts stay whole, and every total moves by the percentage', () => {
  const counts = fc.array(fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 6, maxLength: 6 }), {
    minLength: 20,
    maxLength: 30,
  })
  const property = fc.property(counts, fc.constantFrom(10, -15, 33), (table, percent) => {
    const facts = table.flatMap((row, y) => row.flatMap((count, x) => Array(count).fill({ group: y >> 2, y, x })))
    const cube = pivot(facts, { rows: ['group', 'y'], columns: ['x'] })
    simulate({ guide: cube.rows }, percent)
    for (const item of cube.rows.traverse()) {
      const miss = (index: number) =>
        Math.abs(
          (item.gpi(index) ?? 0) - (cube.value(item.getPath(), index ? [index - 1] : []) ?? 0) * (1 + percent / 100),
        )
      expect(item.getPayload().every(Number.isInteger)).toBe(true)
      expect(miss(0)).toBeLessThan(item.isTotal() ? 0.501 : 1.001)
      if (item.isTotal()) expect(Math.max(...[1, 2, 3, 4, 5, 6].map(miss))).toBeLessThan(2)
    }
  })
  fc.assert(property, { seed: 5, numRuns: 30 })
})

test('a change that is too small to round gives fractions, and a transfer moves its whole share', () => {
  const { rows: guide } = cubeFor({ rows: ['city'], values: [] })
  simulate({ guide, rows: [itemOf(guide, 'Alba')] }, 10)
  expect([itemOf(guide, 'Alba').gpi(0), itemOf(guide).gpi(0)]).toEqual([2.2, 6.2])
  const ones = pivot([...Array.from({ length: 100 }, (_, y) => ({ y, x: 'a' })), { y: 0, x: 'b' }], {
    rows: ['y'],
    columns: ['x'],
  }).rows
  transfer({ guide: ones, columns: [1, 2] }, 10)
  expect(itemOf(ones).getPayload()).toEqual([101, 90, 11])
})

test('a share of the same sum follows a change to the sum', () => {
  const { rows: guide } = cubeFor({ rows: ['country'], values: [sum, { ...sum, showAs: 'percentOfTotal' }] })
  simulate({ guide, rows: [itemOf(guide, 'DE')], columns: [1] }, 200)
  expect(shown(guide, 'DE').slice(1)).toEqual(['300', '75.00%'])
})

test('too large a range is refused before anything changes', () => {
  const cube = pivot(
    Array.from({ length: 600 }, (_, n) => ({ x: n, y: n })),
    { rows: ['x'], columns: ['y'] },
  )
  expect(() => seed({ guide: cube.rows }, 1)).toThrow('more than 250,000 cells')
  expect(cube.changedCount()).toBe(0)
})

test('they work on a guide built by hand', () => {
  const guide = new GuideItemModel()
  const item = guide.appendRow(null, { key: 'a', payload: [10, null] })
  simulate({ guide }, 5)
  seed({ guide }, 1)
  expect(item.getPayload()).toEqual([10.5, 1])
  restore({ guide })
  expect(item.getPayload()).toEqual([10, null])
})

test('a registered function is offered until it is taken away', () => {
  const { guide, payload } = open()
  const remove = registerUserFunction({
    id: 'zero',
    title: 'Zero',
    run: ({ rows = [] }) => rows.map((item) => assign(item, 2, 0)),
  })
  userFunctions()
    .at(-1)
    ?.run({ guide, rows: [itemOf(guide, 'DE', 'Bonn')] })
  remove()
  expect(payload()).toEqual([100, 5, 95])
  expect(userFunctions().map(({ id }) => id)).toEqual(['simulate', 'seed', 'transfer', 'merge', 'restore'])
})
