import { render } from '@testing-library/react'
import { createRef, type RefObject, StrictMode } from 'react'
import { type DataGridHandle, type DataGridProps, type GridColumn, TreeGrid } from '../../index.ts'

export interface Order {
  id: string
  country: string | null
  date: string
  amount: number
}

export const ORDERS: Order[] = [
  { id: 'a', country: 'UK', date: '2024-03-01', amount: 10 },
  { id: 'b', country: 'DE', date: '2025-01-15', amount: 20 },
  { id: 'c', country: 'UK', date: '2025-06-30', amount: 30 },
  { id: 'd', country: 'FR', date: '2024-12-31', amount: 100 },
  { id: 'e', country: 'DE', date: '2025-02-01', amount: 5 },
]

export const ORDER_COLUMNS: GridColumn<Order>[] = [
  { field: 'id' },
  { field: 'country' },
  { field: 'date', type: 'date' },
  { field: 'amount', aggregate: 'sum' },
]

export const groupId = (country: string): string => `group:${JSON.stringify([['country', null, country]])}`

export const groupRow = (country: string): HTMLElement =>
  [...document.querySelectorAll<HTMLElement>('[data-kind=group]')].find(
    ({ dataset }) => dataset.id === groupId(country),
  ) as HTMLElement

/** Each row's first and last cell, as in `UK 2=40`, with the level as leading dots. */
export function lines(): string[] {
  return [...document.querySelectorAll('[data-row]')].map(
    (row) =>
      `${'.'.repeat(Number(row.getAttribute('aria-level')) - 1)}${row.firstChild?.textContent}=${row.lastChild?.textContent}`,
  )
}

type Props = Partial<DataGridProps<Order>>

export function mountOrders(first: Props = {}): {
  ref: RefObject<DataGridHandle<Order> | null>
  set(props: Props): void
} {
  const ref = createRef<DataGridHandle<Order>>()
  let props = first
  const draw = () => <TreeGrid ref={ref} aria-label="Orders" data={ORDERS} columns={ORDER_COLUMNS} {...props} />
  const view = render(draw(), { wrapper: StrictMode })
  return {
    ref,
    set(more) {
      props = { ...props, ...more }
      view.rerender(draw())
    },
  }
}
