import type { GridColumn } from 'rowan-grid'

export interface Order {
  id: number
  customer: string
  country: string | null
  date: string
  state: string
  amount: number
  paid: boolean
}

const NAMES = ['Alder', 'Birch', 'Cedar', 'Élan', 'Fjord', 'Grove', 'Harbour', 'Iris', 'Juniper', 'Kestrel', 'Larch']
const TRADES = ['Bakery', 'Books', 'Cycles', 'Foods', 'Print', 'Studio', 'Tools']
const COUNTRIES = ['France', 'Germany', 'Italy', 'Norway', 'Poland', 'Portugal', 'Spain', 'Sweden', 'Türkiye', null]
const STATES = ['Open', 'Packed', 'Shipped', 'Returned']

/** Made-up orders, the same each time. */
export function orders(count: number): Order[] {
  let seed = 7
  const below = (limit: number): number => {
    seed = (seed * 48_271) % 2_147_483_647
    return seed % limit
  }
  const oneOf = <T>(list: readonly T[]): T => list[below(list.length)] as T
  return Array.from({ length: count }, (_, id) => ({
    id,
    customer: `${oneOf(NAMES)} ${oneOf(TRADES)}`,
    country: oneOf(COUNTRIES),
    date: new Date(Date.UTC(2024, 0, 1 + below(900))).toISOString().slice(0, 10),
    state: oneOf(STATES),
    amount: below(90_000) / 100,
    paid: below(4) > 0,
  }))
}

export const orderColumns: GridColumn<Order>[] = [
  { field: 'customer' },
  { field: 'country' },
  { field: 'date', type: 'date' },
  { field: 'state' },
  { field: 'amount', format: { style: 'currency', currency: 'EUR' }, width: 130 },
  { field: 'paid' },
]
