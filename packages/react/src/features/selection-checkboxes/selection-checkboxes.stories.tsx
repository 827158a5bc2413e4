import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { type Entry, fileColumns, files, million } from '../../core/testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Entry>> = {
  title: 'TreeGrid/Selection Checkboxes',
  component: TreeGrid,
  args: {
    'aria-label': 'Files',
    data: files,
    columns: fileColumns,
    defaultExpanded: 'all',
    selectionMode: 'multiple',
    selectionCheckboxes: true,
  },
}
export default meta

type Story = StoryObj<DataGridProps<Entry>>

/** Shift-click ticks a run. Space ticks a row, and on the first header all of them. */
export const Some: Story = { args: { defaultSelected: ['day2.md', 'day10.md'] } }

/** The header's box takes the matches, and not the branches that lead to them. */
export const Filtered: Story = { args: { filter: 'md' } }

export const AMillionRows: Story = { name: 'A Million Rows', render: (args) => <TreeGrid {...args} data={million()} /> }
