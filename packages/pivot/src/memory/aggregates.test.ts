import fc from 'fast-check'
import { type Aggregate, pivot } from 'rowan-grid/pivot'
import { expect, test } from 'vitest'
import { cubeFor, itemOf, labels, shown } from '../cube/sales.fixture.ts'
import { factsAt, keyOf, naiveAggregate } from './naive.fixture.ts'

const AGGREGATES: Aggregate[] = ['sum', 'count', 'avg', 'min', 'max', 'median', 'distinct', 'stdev', 'weightedAvg']

test('every aggregate agrees with a naive group-by at every level', () => {
  const key = fc.constantFrom<unknown>('a', 'b', 'c', 1, '1', 'null', '__proto__', '', null, undefined)
  const amount = fc.option(fc.integer({ min: -400, max: 400 }).map((n) => n / 4))
  const fact = fc.record({ p: key, q: key, r: fc.option(fc.nat(30)), s: fc.boolean(), amount, w: fc.option(fc.nat(3)) })
  const guide = fc.shuffledSubarray(['p', 'q', 'r', 's'], { maxLength: 3 })
  const values = AGGREGATES.map((aggregate) => ({ field: 'amount', aggregate, weight: 'w' }))
  const property = fc.property(
    fc.array(fact, { size: 'medium', maxLength: 40 }),
    guide,
    guide,
    fc.nat(30),
    (some, rows, columns, max) => {
      const all = [{ p: 'a', q: 'b', r: 30, s: true, amount: 1, w: 1 }, ...some]
      const facts = max > 20 ? all : all.filter(({ r }) => r !== null && r <= max)
      const cube = pivot(all, { rows, columns, values, filters: max > 20 ? [] : [{ field: 'r', max }] })
      const paths = (fields: string[]) => {
        const full = facts.map((each) => fields.map((field) => keyOf(each, field)))
        return new Set(['[]', ...full.flatMap((path) => path.map((_, end) => JSON.stringify(path.slice(0, end + 1))))])
      }
      expect(new Set(Array.from(cube.rows.traverse(), (item) => cube.rows.id(item)))).toEqual(paths(rows))
      for (const row of Array.from(paths(rows), (id) => JSON.parse(id))) {
        for (const column of Array.from(paths(columns), (id) => JSON.parse(id))) {
          const behind = factsAt(factsAt(facts, rows, row), columns, column)
          for (const [measure, aggregate] of AGGREGATES.entries()) {
            const [got, want] = [cube.value(row, column, measure), naiveAggregate(behind, aggregate, 'amount', 'w')]
            if (got === null || want === null ? got !== want : Math.abs(got - want) > 1e-9)
              throw new Error(`${aggregate} at ${JSON.stringify([row, column])} is ${got}, not ${want}`)
          }
        }
      }
    },
  )
  fc.assert(property, { seed: 4, numRuns: 150 })
})

const amounts = (groups: Record<string, (number | null)[]>) =>
  Object.entries(groups).flatMap(([group, list]) => list.map((amount) => ({ group, amount })))

test('sums are compensated, and never show a minus zero', () => {
  const facts = amounts({ a: [1.11, 1.25], b: [0.1, 0.2, -0.3], c: [-0.1, -0.2, 0.3], d: [1e16, 1, -1e16] })
  const { rows } = cubeFor({ rows: ['group'] }, facts)
  expect(['a', 'b', 'c', 'd'].flatMap((key) => shown(rows, key))).toEqual(['2.36', '0.00', '0.00', '1.00'])
  expect(rows.data(itemOf(rows, 'c'), 1, 'background')).toBeUndefined()
  expect(
    pivot(amounts({ a: [1e16, 1], b: [-1e16] }), {
      rows: ['group'],
      values: [{ field: 'amount', aggregate: 'sum' }],
    }).value([]),
  ).toBe(1)
})

test('blanks form one group, and other look-alikes stay apart', () => {
  const cube = cubeFor(
    { rows: ['key'] },
    [null, undefined, '', 'null', 1, '1'].map((key) => ({ key, amount: 1 })),
  )
  expect(labels(cube.rows)).toBe('1 1 null (blank)')
  expect([null, 'null', 1, '1'].map((key) => cube.value([key]))).toEqual([3, 1, 1, 1])
})

test('totals come from the facts, not from the groups', () => {
  const values = (['avg', 'median', 'distinct'] as const).map((aggregate) => ({ field: 'amount', aggregate }))
  const cube = cubeFor({ rows: ['group'], values }, amounts({ a: [1, 1, 1], b: [5] }))
  expect([0, 1, 2].map((measure) => cube.value([], [], measure))).toEqual([2, 1, 2])
})

test('a group of blanks has no sum, and a count of 0', () => {
  const values = (['sum', 'count'] as const).map((aggregate) => ({ field: 'amount', aggregate }))
  const cube = cubeFor({ rows: ['group'], values }, amounts({ a: [null], b: [5] }))
  expect([cube.value(['a']), cube.value(['a'], [], 1), cube.value(['z'], [], 1)]).toEqual([null, 0, null])
})

test('paths are never joined', () => {
  const cube = cubeFor({ rows: ['p', 'q'] }, [
    { p: 'a-b', q: 'c', amount: 1 },
    { p: 'a', q: 'b-c', amount: 2 },
  ])
  expect([cube.value(['a-b', 'c']), cube.value(['a', 'b-c'])]).toEqual([1, 2])
  expect([...cube.rows.asDict().keys()]).toEqual(['', 'a', 'a-b\\-c', 'a\\-b', 'a\\-b-c'])
})

test('a unique field on each axis stays sparse', () => {
  const facts = Array.from({ length: 20_000 }, (_, n) => ({ x: n, y: `y${n}`, amount: n }))
  const cube = pivot(facts, { rows: ['x'], columns: ['y'], values: [{ field: 'amount', aggregate: 'sum' }] })
  expect([cube.rows.len(), cube.rows.columnCount()]).toEqual([20_001, 20_002])
  expect(itemOf(cube.rows, 777).simplify()).toEqual([
    [777, 777],
    [0, 778],
  ])
  expect(cube.value([777], ['y778'])).toBeNull()
})

test('the deviation is exact far from zero', () => {
  const facts = amounts({ a: [1e12 + 1, 1e12 + 2], b: [1e12 + 3] })
  expect(cubeFor({ rows: ['group'], values: [{ field: 'amount', aggregate: 'stdev' }] }, facts).value([])).toBe(1)
})

test('a ratio divides aggregates at every level, and is blank over zero', () => {
  const part = (field: string) => ({ field, aggregate: 'sum' as const })
  const facts = [
    { g: 'a', x: 1, y: 4 },
    { g: 'b', x: 5, y: 0 },
  ]
  const cube = cubeFor(
    { rows: ['g'], values: [{ aggregate: 'ratio', numerator: part('x'), denominator: part('y') }] },
    facts,
  )
  expect([cube.value(['a']), cube.value(['b']), cube.value([])]).toEqual([0.25, null, 1.5])
})

test('the latest date shows as a date', () => {
  const { rows } = cubeFor({ rows: ['country'], values: [{ field: 'date', aggregate: 'max' }] })
  expect([shown(rows, 'ES'), rows.headerData(1, 'type')]).toEqual([['2024-05-20'], 'date'])
})

test('no facts give an empty total, and no values a count', () => {
  const cube = cubeFor({ rows: ['country'], columns: ['city'], filters: [{ field: 'city', in: [] }] })
  expect([cube.rows.len(), cube.value([])]).toEqual([1, null])
  expect(cubeFor({ values: [] }).value([])).toBe(6)
  expect(pivot([], {}).value([])).toBeNull()
})

test('an empty array, or a field of nothing but blanks, fits any spec', () => {
  const rows = [{ field: 'date', by: 'year' } as const, { field: 'amount', bins: { size: 5 } }]
  const empty = cubeFor({ rows, columns: ['city'], filters: [{ field: 'date', relative: 'thisYear' }] }, [])
  expect([empty.rows.len(), empty.value([])]).toEqual([1, null])
  const blanks = cubeFor({ rows }, [{ date: null, amount: null }])
  expect([labels(blanks.rows), blanks.value([null, null])]).toEqual(['(blank) (blank)', null])
})

test('many facts in few cells agree with a naive group-by, also after the next pivot', () => {
  const key = fc.constantFrom<unknown>('a', 'b', null)
  const fact = fc.record({ p: key, q: key, r: fc.boolean(), s: key, t: fc.boolean(), amount: fc.option(fc.nat(99)) })
  const facts = fc.sample(fact, { seed: 4, numRuns: 20_000 })
  const layouts = [
    { rows: ['p', 'q', 'r'], columns: ['s', 't'] },
    { rows: ['t', 's'], columns: ['q'] },
    { rows: [], columns: ['p'] },
  ]
  const aggregates: Aggregate[] = ['sum', 'median']
  const values = aggregates.map((aggregate) => ({ field: 'amount', aggregate }))
  const cubes = layouts.map((layout) => pivot(facts, { ...layout, values }))
  for (const [at, { rows, columns }] of layouts.entries()) {
    for (const [measure, aggregate] of aggregates.entries()) {
      const all = cubes[at].allValues(measure)
      for (let index = 0; index < all.values.length; index += 1 + (index >> 2)) {
        const behind = factsAt(factsAt(facts, rows, all.rowPath(index)), columns, all.columnPath(index))
        expect(all.values[index]).toBe(naiveAggregate(behind, aggregate, 'amount', 'amount'))
      }
    }
  }
  const top = pivot(facts, { rows: [{ field: 'p', top: { count: 1 } }], columns: ['t'], values })
  const { values: sums, rowPath, columnPath } = top.allValues()
  const leaves = sums.filter((_, index) => rowPath(index).length + columnPath(index).length === 2)
  expect([leaves.length, leaves.reduce((a, b) => a + b)]).toEqual([4, cubes[0].value([])])
})

test('allValues gives a copy of every cell that has facts', () => {
  const cube = cubeFor({ rows: ['group'] }, amounts({ a: [1, 2], b: [null], c: [4] }))
  const { values, rowPath, columnPath } = cube.allValues('Sum of amount')
  const cells = Array.from(values, (value, index) => `${rowPath(index)}|${columnPath(index)}|${value}`)
  expect(cells.sort()).toEqual(['a||3', 'b||NaN', 'c||4', '||7'])
  values.fill(0)
  expect(cube.value([])).toBe(7)
  expect(() => rowPath(4)).toThrow('There is no value 4: this cube has 4')
  expect(() => cube.allValues(1)).toThrow('There is no measure 1')
})
