import type { GridColumn } from 'rowan-grid'

export interface Sale {
  id: string
  country: string
  product: string
  date: string
  units: number
  amount: number
}

const COUNTRIES = ['Brazil', 'Canada', 'Germany', 'Japan', 'Kenya']
const PRODUCTS = ['Chair', 'Desk', 'Lamp', 'Shelf']

export const sales: Sale[] = Array.from({ length: 300 }, (_, at) => {
  const units = 1 + ((at * 7) % 9)
  return {
    id: `S-${1001 + at}`,
    country: COUNTRIES[(at * at + (at >> 2)) % 5] as string,
    product: PRODUCTS[(at + (at >> 3)) % 4] as string,
    date: new Date(Date.UTC(2024, 0, 1 + ((at * 53) % 730))).toISOString().slice(0, 10),
    units,
    amount: units * (19.5 + ((at * 31) % 140)),
  }
})

export const saleColumns: GridColumn<Sale>[] = [
  { field: 'id', header: 'Sale' },
  { field: 'country' },
  { field: 'product' },
  { field: 'date', type: 'date' },
  { field: 'units', aggregate: 'avg', format: { maximumFractionDigits: 1 } },
  { field: 'amount', aggregate: 'sum', format: { style: 'currency', currency: 'EUR' } },
]
