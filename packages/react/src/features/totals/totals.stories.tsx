import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { type Sale, saleColumns, sales } from '../../core/testing/sales.fixture.ts'

const meta: Meta<DataGridProps<Sale>> = {
  title: 'TreeGrid/Totals',
  component: TreeGrid,
  args: { 'aria-label': 'Sales', data: sales, columns: saleColumns, footer: true, filterable: true },
}
export default meta

type Story = StoryObj<DataGridProps<Sale>>

/** The footer has each column's `aggregate`, over the rows that pass the column filters. */
export const Footer: Story = { args: { defaultColumnFilters: [{ column: 'country', in: ['Japan', 'Kenya'] }] } }

/** With `aggregateOver="shown"`, totals follow the search too. */
export const OverTheSearch: Story = { name: 'Over the Search', args: { filter: 'lamp', aggregateOver: 'shown' } }
