import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, type GridColumn, TreeGrid } from 'rowan-grid'

interface Shop {
  id: string
  city: string
  manager: string
  months: number[]
}

const shops: Shop[] = ['Aarhus', 'Bergen', 'Cork', 'Delft', 'Évora'].map((city, row) => ({
  id: city,
  city,
  manager: ['Ida', 'Jon', 'Kay', 'Lars', 'Mia'][row] as string,
  months: Array.from({ length: 6 }, (_, month) => 900 + (((row + 2) * (month + 3) * 137) % 800)),
}))

function sales(id: string, headerGroup: string[], from: number, count = 1): GridColumn<Shop> {
  const value = ({ months }: Shop): number => months.slice(from, from + count).reduce((sum, each) => sum + each)
  return { id, headerGroup, value, type: 'number', width: 88, summary: count > 1 }
}

const columns: GridColumn<Shop>[] = [
  { field: 'city', headerGroup: 'Shop', pinned: true, width: 140 },
  { field: 'manager', headerGroup: 'Shop' },
  ...['Jan', 'Feb', 'Mar'].map((month, at) => sales(month, ['Sales', 'First quarter'], at)),
  sales('Q1', ['Sales', 'First quarter'], 0, 3),
  ...['Apr', 'May', 'Jun'].map((month, at) => sales(month, ['Sales', 'Second quarter'], at + 3)),
  sales('Q2', ['Sales', 'Second quarter'], 3, 3),
  sales('Total', ['Sales'], 0, 6),
]

const meta: Meta<DataGridProps<Shop>> = {
  title: 'TreeGrid/Header Groups',
  component: TreeGrid,
  args: { 'aria-label': 'Shops', data: shops, columns, flat: true },
}
export default meta

/** A group with a `summary` column collapses to it. Moving or pinning a column splits its group. */
export const Collapsing: StoryObj<DataGridProps<Shop>> = {}
