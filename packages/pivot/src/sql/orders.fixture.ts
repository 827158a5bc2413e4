import type { PivotSpec, ValueSpec } from 'rowan-grid/pivot'

/** Trino lowers the case of every name, so these have none. */
export const ODD = `it's "odd"; $1 ? --`

export const ORDER_TYPES = {
  id: 'integer',
  tenant: 'varchar',
  region: 'varchar',
  city: 'varchar',
  code: 'varchar',
  [ODD]: 'varchar',
  day: 'date',
  at: 'timestamp(3)',
  paid: 'boolean',
  units: 'bigint',
  amount: 'decimal(12, 2)',
  // The name that a statement gives its first key.
  row0: 'double precision',
}

const ODD_VALUES = [
  "O'Brien",
  'say "hi"',
  "'); DROP TABLE orders; --",
  '100%',
  'a_b',
  'a!b',
  'back\\slash',
  '$1 ?',
  '',
  null,
]

function generate(count: number): Record<string, string | number | boolean | null>[] {
  let seed = 7
  const below = (limit: number): number => {
    seed = (seed * 48271) % 2147483647
    return seed % limit
  }
  const pick = <T>(values: T[]): T => values[below(values.length)] as T
  const orBlank = <T>(value: T): T | null => (below(9) === 0 ? null : value)
  return Array.from({ length: count }, (_, id) => {
    // Half of the days lie around a new year, where weeks and years part.
    const time = Date.UTC(2020 + below(5), 11, 27 + below(id % 2 ? 10 : 365), below(24), below(60), 30, 1 + below(999))
    const region = pick(['North', 'north', 'South', 'Östra', 'null', '', null])
    return {
      id,
      tenant: pick(['a', 'b', 'c']),
      region,
      city: pick(['Alba', 'Écija', 'Vigo', 'Zürich', 'bonn', '東京', null]),
      code: orBlank(`${pick(['k', 'K', 'é'])}${below(20)}`),
      [ODD]: pick(ODD_VALUES),
      day: orBlank(new Date(time).toISOString().slice(0, 10)),
      at: orBlank(new Date(time).toISOString().slice(0, -1).replace('T', ' ')),
      paid: orBlank(below(2) === 0),
      units: orBlank(below(8) - 1),
      amount: region === 'null' ? null : orBlank((below(200_000) - 30_000) / 100),
      row0: orBlank(below(30) / 10),
    }
  })
}

export const orderRows = generate(600)

/** The same facts, as a table in memory has them. */
export const orders = orderRows.map((row) => ({
  ...row,
  at: (row.at as string | null)?.replace(' ', 'T') ?? null,
})) as typeof orderRows

export const TODAY = '2024-01-03'

const sum: ValueSpec = { field: 'amount', aggregate: 'sum' }
const count: ValueSpec = { aggregate: 'count' }
const each = (field: string, ...aggregates: string[]): ValueSpec[] =>
  aggregates.map((aggregate) => ({ field, aggregate }) as ValueSpec)
const merged: ValueSpec[] = [
  count,
  ...['amount', 'units', 'row0'].flatMap((field) => each(field, 'sum', 'avg', 'min', 'max', 'count')),
  ...['day', 'at'].flatMap((field) => each(field, 'min', 'max', 'count')),
  ...each('region', 'count'),
  { field: 'amount', aggregate: 'weightedAvg', weight: 'units' },
]
const ratio: ValueSpec = { aggregate: 'ratio', numerator: sum, denominator: { field: 'units', aggregate: 'sum' } }
const filtered = (...filters: NonNullable<PivotSpec['filters']>): PivotSpec => ({ rows: ['id'], filters })
const manyIds = Array.from({ length: 250 }, (_, index) => index * 2)

export const NESTED_TOPS: PivotSpec = {
  rows: [{ field: 'region', top: { count: 3 } }, 'paid', { field: 'city', top: { count: 2, bottom: true } }, 'tenant'],
  columns: [
    { field: 'day', by: 'year', top: { count: 2 } },
    { field: 'row0', bins: { size: 0.7 }, top: { count: 1 } },
  ],
  values: [sum, count],
}

/** Every database must give the same cube for these as memory does. */
export const SPECS: Record<string, PivotSpec> = {
  'nothing at all': {},
  'blanks at every level, beside subtotals': { rows: ['region', 'city'], columns: ['paid', 'units'], values: [sum] },
  'only columns': { columns: ['region'], values: [sum, ratio] },
  'one field on both guides': { rows: ['region', 'region'], columns: ['region'] },
  'aggregates that merge': { rows: ['region', 'city'], columns: ['paid'], values: merged },
  'aggregates that need every fact': {
    rows: ['region', 'city'],
    columns: ['paid'],
    values: [...merged, ...each('amount', 'median', 'stdev'), ...each('units', 'median', 'stdev')],
  },
  'distinct counts': {
    rows: ['region'],
    columns: ['paid'],
    values: [...[ODD, 'at', 'amount', 'paid'].flatMap((field) => each(field, 'distinct')), ...each('row0', 'median')],
  },
  'names and values with quotes': {
    rows: [ODD],
    values: each(ODD, 'count'),
    filters: [{ field: ODD, notIn: ['say "hi"', 'nul\0'] }],
  },
  'decimals, doubles and dates as keys': { rows: ['amount', 'day', 'at'], columns: ['row0'] },
  'calendar parts': {
    rows: (['year', 'half', 'quarter', 'month', 'day'] as const).map((by) => ({ field: 'day', by })),
  },
  'ISO weeks': { rows: (['year', 'week', 'weekday', 'date'] as const).map((by) => ({ field: 'at', by })) },
  'fiscal years': {
    rows: (['fiscalYear', 'half', 'quarter', 'month'] as const).map((by) => ({ field: 'day', by, fiscalStart: 10 })),
  },
  bins: {
    rows: [{ field: 'amount', bins: { size: 250, start: -12.5 } }],
    columns: [{ field: 'row0', bins: { size: 0.1 } }],
  },
  categories: {
    rows: [
      {
        field: ODD,
        categories: [
          { name: "it's", in: ["O'Brien", null] },
          { name: 'Rest', in: ['100%'] },
        ],
        otherwise: 'Rest',
      },
      { field: 'at', categories: [{ name: 'Early', max: '2021-12-31' }] },
      { field: 'city', categories: [] },
    ],
    columns: [
      {
        field: 'amount',
        categories: [
          { name: 'Far', below: 0 },
          { name: 'Near', min: 0, max: 500.005 },
          { name: 'Far', min: 1500 },
        ],
      },
    ],
  },
  'label fields': {
    rows: [{ field: 'region', labelField: 'code' }, 'city'],
    columns: [{ field: 'units', labelField: 'paid' }],
  },
  'a top N at several levels of both guides': NESTED_TOPS,
  'a top N with ties': {
    rows: [
      { field: 'code', top: { count: 7 } },
      { field: 'day', top: { count: 2 } },
    ],
  },
  'a top N by a ratio, and a median for Others': {
    rows: ['tenant', { field: ODD, top: { count: 3, measure: 1 } }],
    values: [...each('amount', 'median'), ratio],
  },
  'a long top N': { rows: [{ field: 'id', top: { count: 300 } }], values: [sum] },
  'sorting and show-as': {
    rows: [{ field: 'city', sort: { by: 'value', descending: true } }],
    columns: ['tenant'],
    values: [{ ...sum, showAs: 'percentOfColumn' }],
  },
  'in, with blank': filtered({ field: 'region', in: ['North', null, 5] }, { field: 'paid', in: [true, null] }),
  'notIn, with and without blank': filtered(
    { field: 'region', notIn: ['North'] },
    { field: 'units', notIn: [null, 2] },
  ),
  'values that a column cannot hold': filtered(
    { field: 'units', in: [1, 2.5, 1e30] },
    { field: 'amount', notIn: [0.001, 1e21] },
    { field: 'day', notIn: ['2021-01-01T12:00:00'] },
  ),
  'long lists': filtered({ field: 'id', in: [...manyIds, null] }, { field: 'id', notIn: manyIds.slice(30) }),
  'many lists': filtered(
    ...Array.from({ length: 20 }, (_, n) => ({ field: 'id', notIn: manyIds.slice(n * 8, n * 8 + 8) })),
    { field: 'city', in: ['Alba', 'Écija', 'Vigo', 'bonn', 'BONN', null] },
  ),
  'dates in a list': filtered(
    { field: 'day', in: orders.slice(0, 40).map(({ day }) => day ?? null) },
    { field: 'at', in: orders.slice(20, 300).map(({ at }) => at ?? null) },
  ),
  'number ranges': filtered({ field: 'units', min: 0.5, max: 5 }, { field: 'row0', min: 0.3, below: 2.1 }),
  'date ranges': filtered(
    { field: 'day', min: '2021-01-01T12:00', max: '9999-12-31' },
    { field: 'at', min: '2020-12-30', max: '2023-01-01' },
  ),
  'relative dates': filtered({ field: 'at', relative: { last: 2, unit: 'week' } }),
  'text in any case': filtered({ field: 'city', startsWith: 'éC' }, { field: 'region', endsWith: 'TH' }),
  'a percent sign is no wildcard': filtered({ field: ODD, contains: '%' }),
  'nor is an underscore': filtered({ field: ODD, contains: 'a_' }),
  'a backslash': filtered({ field: ODD, contains: '\\s' }),
  'an exclamation mark': filtered({ field: ODD, contains: '!' }),
  'a filter that nothing passes': { rows: [{ field: 'city', top: { count: 1 } }], filters: [{ field: 'id', in: [] }] },
}
