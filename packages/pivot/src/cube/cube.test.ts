import { readFileSync } from 'node:fs'
import { type GuideSort, OTHERS, pivot, type ShowAs, tableSource } from 'rowan-grid/pivot'
import { readTable } from 'rowan-grid/table'
import { describe, expect, test } from 'vitest'
import { hasSharedData, sharedFile } from '#testing/shared-data'
import { cubeFor, itemOf, labels, sales, shown, sum, years } from './sales.fixture.ts'

const units = { field: 'units', aggregate: 'sum' } as const

describe('guides', () => {
  test('each payload entry belongs to an item of the other guide, in pre-order', () => {
    const { rows, columns } = cubeFor({ rows: ['country', 'city'], columns: [years, { field: 'date', by: 'half' }] })
    expect(columns.asHdr()).toEqual(['Grand Total', '2023', 'H1', 'H2', '2024', 'H1', 'H2'])
    expect(itemOf(rows, 'ES').getPayload()).toEqual([60, 10, 10, null, 50, 50, null])
    expect(itemOf(columns, 2023).getPayload()).toEqual([5, null, null, 10, 10, null, -5, -5])
    expect(rows.columnTree).toBe(columns)
    expect([rows.name, rows.lenPayload(true), rows.columnId(3), rows.headerData(3, 'formatCode')]).toEqual([
      'country / city',
      4,
      '[2023,1]',
      '#,##0',
    ])
  })

  test('ids outlive a change of layout', () => {
    const before = cubeFor({ rows: ['country'] }).rows
    const after = cubeFor({ rows: ['country', 'city'], columns: [years], totals: { rows: false } }).rows
    expect(after.find(before.id(itemOf(before, 'FR')))?.getLabel()).toBe('FR')
  })

  test('a label field labels and orders the keys', () => {
    const { rows } = cubeFor({ rows: [{ field: 'country', labelField: 'name' }, 'city'] })
    expect(labels(rows)).toBe('France Nice Spain Alba Vigo West Germany Bonn')
    expect(itemOf(rows, 'ES').getKey()).toBe('ES')
  })

  test('categories keep their order, take the first fit, and have a default', () => {
    const categories = [
      { name: 'Small', min: 0, below: 30 },
      { name: 'Round', in: [10, 30, 100] },
    ]
    const cube = cubeFor({ rows: [{ field: 'amount', categories, otherwise: 'Any' }] })
    expect(labels(cube.rows)).toBe('Small Round Any')
    expect(['Small', 'Round', 'Any'].map((name) => cube.value([name]))).toEqual([30, 130, 40])
  })

  test('bins hold their lower bound, also where division rounds down', () => {
    const facts = [-0.05, 0.3, 0.39, 0.7, null].map((amount) => ({ amount }))
    const cube = cubeFor({ rows: [{ field: 'amount', bins: { size: 0.1 } }], values: [] }, facts)
    expect(cube.rows.asHdr().slice(1)).toEqual(['-0.1 to <0', '0.3 to <0.4', '0.7 to <0.8', '(blank)'])
    expect(cube.value([0.3])).toBe(2)
  })

  test.each<[GuideSort | undefined, string]>([
    [undefined, 'a2 a10 Éa Zed (blank)'],
    [{ by: 'label', descending: true }, 'Zed Éa a10 a2 (blank)'],
    [{ by: 'order', order: ['Zed', 'gone', 'a10'] }, 'Zed a10 a2 Éa (blank)'],
    [{ by: 'value', descending: true }, 'Éa (blank) a2 a10 Zed'],
    [{ by: 'value', path: ['x'] }, 'Zed a2 Éa a10 (blank)'],
    [{ by: 'value', path: ['x'], descending: true }, 'Éa a2 Zed a10 (blank)'],
    [{ by: 'value', path: ['gone'] }, 'a2 a10 Éa Zed (blank)'],
  ])('sorted by %j', (sort, expected) => {
    const facts = ['Zed', 'a10', 'a2', null, 'Éa'].map((key, amount) => ({ key, amount, side: amount % 2 ? 'y' : 'x' }))
    expect(labels(cubeFor({ rows: [{ field: 'key', sort }], columns: ['side'] }, facts).rows)).toBe(expected)
  })

  test('a long list is in the same order as a short one would be', () => {
    const keys = Array.from({ length: 3000 }, (_, n) => `${['é', 'E', 'z', 'ñ', '_'][n % 5]}${(n * 7919) % 3001}`)
    const { rows } = pivot(
      keys.map((key) => ({ key })),
      { rows: ['key'] },
      { locale: 'es' },
    )
    expect(rows.asHdr().slice(1)).toEqual(keys.toSorted(new Intl.Collator('es', { numeric: true }).compare))
  })

  test('built-in texts and month names follow the options', () => {
    const cube = cubeFor({ rows: [{ field: 'date', by: 'month' }] }, sales.slice(1, 2), {
      locale: 'es',
      labels: { total: 'Todo' },
    })
    expect(cube.rows.asHdr()).toEqual(['Todo', 'ene'])
  })
})

describe('top N', () => {
  test('gathers the rest under each parent, from the facts', () => {
    const values = [sum, { field: 'amount', aggregate: 'median' } as const]
    const cube = cubeFor({
      rows: [
        { field: 'country', top: { count: 1 } },
        { field: 'city', top: { count: 1 } },
      ],
      values,
    })
    expect(labels(cube.rows)).toBe('DE Bonn Others Nice Others')
    expect([cube.value([OTHERS]), cube.value([OTHERS], [], 1), cube.value([OTHERS, OTHERS]), cube.value([])]).toEqual([
      100, 20, 60, 200,
    ])
  })

  test('can keep the least by another measure, on the columns, and adds no empty Others', () => {
    const top = { count: 1, bottom: true, measure: 1 }
    const cube = cubeFor({
      rows: [{ field: 'country', top: { count: 3 } }],
      columns: [{ ...years, top }],
      values: [sum, units],
    })
    expect([labels(cube.rows), cube.value([], [2023]), cube.value(['ES'], [OTHERS])]).toEqual(['DE ES FR', 5, 50])
  })

  test('a member called Others stays apart', () => {
    const cube = cubeFor({ rows: [{ field: 'key', top: { count: 1 } }] }, [
      { key: 'Others', amount: 2 },
      { key: 'b', amount: 1 },
    ])
    expect([cube.value(['Others']), cube.value([OTHERS])]).toEqual([2, 1])
  })
})

describe('measures and totals', () => {
  const headers = (cube: ReturnType<typeof cubeFor>) =>
    Array.from(cube.columns.traverse(), (item, index) => {
      const flag = (role: 'spanOnly' | 'summary', mark: string) => (cube.rows.headerData(index + 1, role) ? mark : '')
      return item.getLabel() + flag('spanOnly', '^') + flag('summary', '!')
    }).join(' ')
  const values = [
    { ...sum, title: 'A' },
    { ...units, title: 'U' },
  ]

  test('several measures end every level of the column guide', () => {
    const cube = cubeFor({ rows: ['country'], columns: [years], values })
    expect(headers(cube)).toBe('Grand Total^! 2023^ A! U! 2024^ A! U! A! U!')
    expect(itemOf(cube.rows, 'ES').getPayload()).toEqual([60, 10, 10, 1, 50, 50, 9, 60, 10])
    expect(itemOf(cube.rows, 'DE').simplify()[1]).toEqual([0, 4, 5, 6, 7, 8])
    expect([cube.value(['ES'], [2024], 'U'), cube.value(['ES'], cube.columns.itemAt(6)?.getPath())]).toEqual([9, 9])
    expect(itemOf(cube.rows, 'ES').getStatistics(1)).toMatchObject({ min: 1, max: 9 })
    expect(() => cube.value([], [], 'u')).toThrow('Did you mean "U"?')
  })

  test('the same measure twice has two ids', () => {
    expect(cubeFor({ values: [sum, sum] }).measures.map(({ id }) => id)).toEqual(['Sum of amount', 'Sum of amount #2'])
  })

  test('without totals, members are at the top', () => {
    const totals = { rows: false, columns: false }
    const cube = cubeFor({ rows: ['country'], columns: [years], totals })
    expect([cube.rows.rowCount(null), shown(cube.rows, 'ES'), cube.value([])]).toEqual([3, ['10', '50'], 200])
    expect(headers(cubeFor({ columns: [years], totals, values }))).toBe('2023^ A! U! 2024^ A! U!')
    expect(headers(cubeFor({ totals, values }))).toBe('A! U!')
    expect(cubeFor({ totals }).rows.headerData(1, 'display')).toBe('Sum of amount')
  })

  test('without subtotals, a branch shows its values only while it is closed', () => {
    const subtotals = { rows: false, columns: false }
    const cube = cubeFor({ rows: ['country', 'city'], columns: [years, { field: 'date', by: 'half' }], subtotals })
    expect(headers(cube)).toBe('Grand Total! 2023^ H1 H2 2024^ H1 H2')
    cube.followOpenRows((item) => item.getKey() !== 'FR')
    expect([[], ['ES'], ['FR']].map((path) => shown(cube.rows, ...path)[0])).toEqual(['200', '', '40'])
  })

  test('each measure has its own format', () => {
    const formats = [{ currency: 'EUR' }, { decimals: 1 }, { percent: true }].map((format) => ({ ...sum, format }))
    const { rows } = cubeFor({
      values: [...formats, { field: 'amount', aggregate: 'avg' }],
      totals: { columns: false },
    })
    expect(shown(rows)).toEqual(['€200', '200.0', '20,000%', '33.33'])
    expect([1, 2, 3, 4].map((column) => rows.headerData(column, 'formatCode'))).toEqual([
      '"€"#,##0',
      '#,##0.0',
      '#,##0%',
      '#,##0.00',
    ])
  })
})

test.each<[ShowAs, 'rows' | 'columns' | undefined, string[]]>([
  ['percentOfRow', undefined, ['100.00%', '33.33%', '66.67%']],
  ['percentOfColumn', undefined, ['15.00%', '200.00%', '10.26%']],
  ['percentOfParent', undefined, ['50.00%', '100.00%', '40.00%']],
  ['percentOfTotal', undefined, ['15.00%', '5.00%', '10.00%']],
  ['runningTotal', undefined, ['30', '10', '30']],
  ['change', undefined, ['', '', '10']],
  ['percentChange', undefined, ['', '', '100.00%']],
  ['rank', undefined, ['1', '1', '2']],
  ['rank', 'columns', ['', '2', '1']],
])('shown as %s along %s, the values stay', (showAs, along, expected) => {
  const cube = cubeFor({ rows: ['country', 'city'], columns: [years], values: [{ ...sum, showAs, along }] })
  expect(shown(cube.rows, 'ES', 'Alba')).toEqual(expected)
  expect([cube.value(['ES', 'Alba'], [2023]), itemOf(cube.rows, 'ES', 'Alba').getPayload()]).toEqual([10, [30, 10, 20]])
})

test('a running total goes down the rows when there are no columns', () => {
  const { rows } = cubeFor({ rows: ['country'], values: [{ ...sum, showAs: 'runningTotal' }] })
  expect(['DE', 'ES', 'FR'].flatMap((key) => shown(rows, key))).toEqual(['100', '160', '200'])
})

test.skipIf(!hasSharedData)('every reference cell of the public files agrees', async () => {
  const references = JSON.parse(readFileSync(sharedFile('pivots.json'), 'utf8'))
  expect(references).toHaveLength(6)
  for (const { file, rows, columns, field, aggregate, cells } of references) {
    const table = await readTable(readFileSync(sharedFile(file)))
    const spec = { rows, columns, values: [{ field, aggregate }] }
    const cube = pivot(table, spec)
    for (const { row, column, value } of cells) {
      const got = cube.value(row, column)
      expect(got === null).toBe(value === null)
      expect(Math.abs((got ?? 0) - value), `${file} ${row} ${column}`).toBeLessThanOrEqual(1e-9 * Math.abs(value))
    }
    expect((await tableSource(table).facts(spec, [], [], { limit: 0 })).total).toBe(table.rowCount)
  }
})
