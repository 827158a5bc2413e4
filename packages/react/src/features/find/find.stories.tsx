import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { type Entry, fileColumns, files, million } from '../../core/testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Entry>> = {
  title: 'TreeGrid/Find',
  component: TreeGrid,
  args: { 'aria-label': 'Files', data: files, columns: fileColumns, defaultExpanded: 'all', findable: true },
}
export default meta

type Story = StoryObj<DataGridProps<Entry>>

/** Click the grid, press Ctrl+F or Cmd+F and type `md`. Enter goes to the next match, in closed branches too. */
export const ClosedBranches: Story = { args: { defaultExpanded: [] } }

export const AMillionRows: Story = { name: 'A Million Rows', render: (args) => <TreeGrid {...args} data={million()} /> }
