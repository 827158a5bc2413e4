import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { type Entry, fileColumns, files, million } from '../../core/testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Entry>> = {
  title: 'TreeGrid/Status Bar',
  component: TreeGrid,
  args: { 'aria-label': 'Files', data: files, columns: fileColumns, defaultExpanded: 'all', statusBar: true },
}
export default meta

type Story = StoryObj<DataGridProps<Entry>>

export const Rows: Story = { args: { selectionMode: 'multiple', filter: 'md', defaultSelected: ['day2.md'] } }

/** Drag over some sizes. A folder's total counts only when none of its files is in the range. */
export const Range: Story = { args: { selectionMode: 'cells' } }

export const AMillionRows: Story = { name: 'A Million Rows', render: (args) => <TreeGrid {...args} data={million()} /> }
