import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { type Sale, saleColumns, sales } from '../../core/testing/sales.fixture.ts'

const meta: Meta<DataGridProps<Sale>> = {
  title: 'TreeGrid/Grouping',
  component: TreeGrid,
  args: {
    'aria-label': 'Sales',
    data: sales,
    columns: saleColumns,
    groupable: true,
    footer: true,
    stickyAncestors: true,
  },
}
export default meta

type Story = StoryObj<DataGridProps<Sale>>

/** Drag a header to the bar, choose it in the header's menu, or press Alt+Shift+G on it. Sort by Amount to rank the groups. */
export const Default: Story = {
  args: { defaultGroupBy: ['country', { column: 'date', by: 'year' }], defaultExpanded: 1 },
}

/** A number column can be cut into steps of equal size. */
export const Bins: Story = { args: { defaultGroupBy: [{ column: 'amount', bins: { size: 250 } }] } }

/** Edit a country, or drag a row into another group. The row moves, the totals follow, and Ctrl+Z takes it back. */
export const Editable: Story = {
  args: { defaultGroupBy: ['country'], defaultExpanded: 1, editable: true, draggable: true, selectionMode: 'multiple' },
}
