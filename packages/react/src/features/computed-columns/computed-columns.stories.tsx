import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'

interface Product {
  id: string
  revenue?: number
  profit?: number
  children?: Product[]
}

const products: Product[] = [
  {
    id: 'Tools',
    children: [
      { id: 'Saws', revenue: 1200, profit: 540 },
      { id: 'Drills', revenue: 18_400, profit: 920 },
    ],
  },
  {
    id: 'Paint',
    revenue: 500,
    children: [
      { id: 'Indoor', revenue: 7300, profit: 610 },
      { id: 'Outdoor', revenue: 4100, profit: -980 },
    ],
  },
]

const NAME = { field: 'id', header: 'Product' } as const
const PERCENT = { style: 'percent', minimumFractionDigits: 1 } as const

const meta: Meta<DataGridProps<Product>> = {
  title: 'TreeGrid/Computed Columns',
  component: TreeGrid,
  args: {
    'aria-label': 'Products',
    data: products,
    defaultExpanded: 'all',
    editable: true,
    footer: true,
    selectionMode: 'cells',
  },
}
export default meta

type Story = StoryObj<DataGridProps<Product>>

/** A branch and the footer show the margin of their totals. `roles` see the total, so a loss is in italics. */
export const Compute: Story = {
  args: {
    columns: [
      NAME,
      { field: 'revenue', aggregate: 'sum' },
      { field: 'profit', aggregate: 'sum', roles: { font: (_, profit = 0) => ({ italic: profit < 0 }) } },
      { id: 'margin', compute: (row) => row.get('profit') / row.get('revenue'), format: PERCENT },
      { id: 'share', compute: (row) => row.get('revenue') / (row.parent ?? row).get('revenue'), format: PERCENT },
    ],
  },
}

/** Paint has a revenue of 500 of its own, which counts in its total and is what its editor shows. */
export const IncludeOwn: Story = { args: { columns: [NAME, { field: 'revenue', aggregate: 'sum', includeOwn: true }] } }

/** Type over a branch's total or the footer's. The leaves keep their proportions, in hundreds. */
export const Spread: Story = {
  args: { columns: [NAME, { field: 'revenue', aggregate: 'sum', spread: true, step: 100 }] },
}
