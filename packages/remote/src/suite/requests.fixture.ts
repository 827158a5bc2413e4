import type { ColumnFilter, GroupBy, RowsRequest } from 'rowan-grid/model'
import { seeded, TODAY, VALUES } from './accounts.fixture.ts'

export function requestOf(parts: Partial<RowsRequest> = {}): RowsRequest {
  return {
    parentId: null,
    groupKeys: [],
    start: 0,
    count: 100,
    sort: [],
    filter: '',
    columnFilters: [],
    groupBy: [],
    today: TODAY,
    ...parts,
  }
}

const FILTERS: ColumnFilter[] = [
  { column: 'city', in: ['Bern', 'Lima', null] },
  { column: 'city', notIn: ['Oslo', 'Secret'] },
  { column: 'city', notIn: [null] },
  { column: 'name', contains: 'ÉCL' },
  { column: 'name', endsWith: '%_off' },
  { column: 'city', startsWith: 'c' },
  { column: 'amount', min: 0.1, below: 1234.56 },
  { column: 'amount', in: [0.1, 19.99, -12.5, 0, 7, 0.125] },
  { column: 'units', max: 1.5 },
  { column: 'ratio', min: 1e-7 },
  { column: 'opened', min: '2020-02-29', max: '2024-03-10' },
  { column: 'opened', in: ['2021-01-03', null] },
  { column: 'seen', in: ['2023-12-31', '2024-03-10T03:00:00'] },
  { column: 'seen', notIn: ['2024-01-01', null] },
  { column: 'seen', max: '2024-03-10T01:59:00' },
  { column: 'seen', relative: 'thisYear' },
  { column: 'active', in: [false, null] },
]

const LEVELS: GroupBy[] = [
  'city',
  'active',
  'amount',
  'opened',
  'seen',
  { column: 'units', bins: { size: 2, start: 1 } },
  { column: 'seen', by: 'year' },
  { column: 'seen', by: 'date' },
  { column: 'opened', by: 'week' },
  { column: 'opened', by: 'year' },
  { column: 'opened', by: 'month', fiscalStart: 2 },
  { column: 'seen', by: 'quarter' },
]

const SEARCHES = [
  'eclair',
  'ZOE',
  'strasse',
  'lodz oslo',
  'angstrom "eclair shop"',
  "o'n",
  '%_',
  'ЯБЛ',
  'bern lima zebra',
  'secret',
]

const AGGREGATES = [
  ['amount', 'sum'],
  ['amount', 'avg'],
  ['units', 'sum'],
  ['units', 'count'],
  ['ratio', 'max'],
  ['opened', 'min'],
  ['seen', 'max'],
] as const

/** Requests that name what they are about. */
export const REQUESTS: Record<string, Partial<RowsRequest>> = {
  'blanks last and ties by id, under several keys': {
    sort: [{ column: 'city', descending: true }, { column: 'seen' }, { column: 'amount', descending: true }],
  },
  'a search whose words are spread over ancestors': {
    filter: 'lodz oslo',
    aggregates: { city: 'count' },
    aggregateOver: 'shown',
  },
  'groups by a year in the time zone, sorted by an exact sum': {
    groupBy: [{ column: 'seen', by: 'year' }],
    sort: [{ column: 'amount', descending: true }],
    columnFilters: [{ column: 'city', notIn: ['Oslo'] }],
    aggregates: { amount: 'sum', opened: 'min' },
  },
}

export function randomRequest(seed: number, sortsAccents: boolean): Partial<RowsRequest> {
  const random = seeded(seed)
  const aggregates = Object.fromEntries(random.some(AGGREGATES, 2))
  // Averages that are equal on paper can differ in their last bit, so their order is not defined.
  const sortable = Object.keys(VALUES).filter(
    (field) => (sortsAccents || field !== 'name') && aggregates[field] !== 'avg',
  )
  return {
    sort: random.some(sortable, 3).map((column) => ({ column, descending: random.pick([true, false]) })),
    filter: random.below(3) === 0 ? random.pick(SEARCHES) : '',
    columnFilters: random.some(FILTERS, 2),
    groupBy: random.below(2) === 0 ? random.some(LEVELS, 2) : [],
    aggregates,
    aggregateOver: random.pick([undefined, 'shown', 'all'] as const),
  }
}
