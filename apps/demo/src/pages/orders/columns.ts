import type { GridColumn } from 'rowan-grid'
import type { Line, Order } from './orders.ts'

const dollars = { style: 'currency', currency: 'USD' } as const

export const columns: GridColumn<Order>[] = [
  { field: 'id', header: 'Order', pinned: true, groupable: false },
  { field: 'date', type: 'date', format: { dateStyle: 'medium' } },
  { field: 'customer.name', header: 'Name', headerGroup: 'Customer', summary: true },
  {
    field: 'customer.segment',
    header: 'Segment',
    headerGroup: 'Customer',
    choices: ['Consumer', 'Corporate', 'Home Office'],
  },
  { field: 'region', headerGroup: 'Delivery', summary: true, choices: ['Central', 'East', 'South', 'West'] },
  { field: 'state', headerGroup: 'Delivery' },
  {
    field: 'shipping',
    headerGroup: 'Delivery',
    choices: ['Same Day', 'First Class', 'Second Class', 'Standard Class'],
  },
  { field: 'items', aggregate: 'sum', editable: false },
  { field: 'sales', aggregate: 'sum', format: dollars, min: 0, pinned: 'end' },
  { field: 'profit', aggregate: 'sum', format: dollars, pinned: 'end' },
]

export const lineColumns: GridColumn<Line>[] = [
  { field: 'product', flex: 1 },
  { field: 'category' },
  { field: 'quantity' },
  { field: 'discount', format: { style: 'percent' } },
  { field: 'sales', format: dollars },
]
