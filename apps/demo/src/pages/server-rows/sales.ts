import type { RemoteModelOptions } from 'rowan-grid'

/** What the sales of one pattern have in common. */
export interface Pattern {
  /** Its place among the patterns, from 0. */
  place: number
  product: string
  country: string
  channel: string
  units: number
  amount: number
}

export interface Sale extends Omit<Pattern, 'place'> {
  id: number
  refund: number | null
  note: string | null
}

const PRICES = { Assam: 9.5, Chai: 7.25, Darjeeling: 14, Jasmine: 11.75, Matcha: 24.5, Oolong: 16.25, Sencha: 12 }
const COUNTRIES = ['Brazil', 'Canada', 'France', 'Germany', 'India', 'Japan', 'Kenya', 'Türkiye']
const CHANNELS = ['Market', 'Online', 'Shop']

let seed = 17
function draw(count: number): number {
  seed = (seed * 48_271) % 2_147_483_647
  return seed % count
}

/** Sale 1 has the first pattern, sale 2 the second, and sale 1,001 the first again. */
export const PATTERNS: Pattern[] = Array.from({ length: 1000 }, (_, place) => {
  const [product, price] = Object.entries(PRICES)[draw(7)] as [string, number]
  const [country = '', channel = '', units] = [COUNTRIES[draw(8)], CHANNELS[draw(3)], 1 + draw(24)]
  return { place, product, country, channel, units, amount: units * price }
})

export const dollars = { style: 'currency', currency: 'USD' } as const

export const saleColumns: RemoteModelOptions<Sale>['columns'] = [
  { field: 'id', header: 'Sale', type: 'number', format: { useGrouping: false } },
  { field: 'product' },
  { field: 'country' },
  { field: 'channel' },
  { field: 'units', type: 'number', aggregate: 'sum' },
  { field: 'amount', type: 'number', aggregate: 'sum', format: dollars },
  { field: 'refund', type: 'number', aggregate: 'sum', format: dollars, min: 0 },
  { field: 'note', type: 'text' },
]

const unarranged = { sortable: false, filterable: false, groupable: false }

/** The made-up source cannot arrange by everything, so these columns opt out. */
export const saleLooks = [
  { field: 'id', width: 165, filterable: false, groupable: false },
  { field: 'product', width: 115 },
  { field: 'country', width: 115 },
  { field: 'channel', width: 115 },
  { field: 'units', groupable: false },
  { field: 'amount', groupable: false },
  { field: 'refund', width: 90, ...unarranged },
  { field: 'note', flex: 1, minWidth: 100, ...unarranged },
]
