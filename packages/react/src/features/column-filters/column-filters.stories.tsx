import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { type Order, orderColumns, orders } from './orders.fixture.ts'

const meta: Meta<DataGridProps<Order>> = {
  title: 'TreeGrid/Column filters',
  component: TreeGrid,
  args: { 'aria-label': 'Orders', data: orders(2000), columns: orderColumns, filterable: true },
}
export default meta

type Story = StoryObj<DataGridProps<Order>>

/** The button in a header opens its filter. So do the header's menu, and Ctrl+Enter on the header. */
export const Filterable: Story = {}

/** The active filters show above the grid, where each can be changed or removed. */
export const Active: Story = {
  args: {
    defaultColumnFilters: [
      { column: 'state', in: ['Open', 'Packed'] },
      { column: 'amount', min: 100 },
    ],
  },
}

export const NoMatches: Story = { args: { defaultColumnFilters: [{ column: 'customer', contains: 'zzz' }] } }

/** Dates and numbers are typed as the locale writes them. */
export const InGerman: Story = {
  args: { locale: 'de-DE', defaultColumnFilters: [{ column: 'date', min: '2025-03-01', max: '2025-09-30' }] },
}
