import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'

interface Payment {
  id: number
  name: string
  due?: string
  amount?: number
}

const payments: Payment[] = [
  { id: 1, name: 'Rent', due: '2027-01-31', amount: 900 },
  { id: 2, name: 'Rent', due: '2027-02-28', amount: 925 },
  ...[3, 4, 5, 6].map((id) => ({ id, name: '' })),
]

const meta: Meta<DataGridProps<Payment>> = { title: 'TreeGrid/Fill Handle', component: TreeGrid }
export default meta

/** Select the first two rows' cells, and drag the corner down. By keyboard, select all the cells and press Alt+Shift+D. */
export const Series: StoryObj<DataGridProps<Payment>> = {
  args: {
    'aria-label': 'Payments',
    data: payments,
    columns: [{ field: 'name' }, { field: 'due', type: 'date' }, { field: 'amount', type: 'number' }],
    editable: true,
    selectionMode: 'cells',
  },
}
