import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { type Entry, fileColumns, files, million } from '../../core/testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Entry>> = {
  title: 'TreeGrid/Detail Panels',
  component: TreeGrid,
  args: {
    'aria-label': 'Files',
    data: files,
    columns: fileColumns,
    defaultExpanded: 'all',
    renderDetail: ({ item }) => `${item.name} is of the kind “${item.kind}”.`,
  },
}
export default meta

type Story = StoryObj<DataGridProps<Entry>>

/** Click the box before a name, or press Shift+Enter. A panel opens apart from the row's children. */
export const Text: Story = { args: { defaultOpenDetails: ['Spring'] } }

/** Enter on the panel's row goes into the grid, and Escape comes back. */
export const AGridInside: Story = {
  name: 'A Grid Inside',
  args: {
    flat: true,
    defaultOpenDetails: ['Website'],
    hasDetail: ({ item }) => item.children !== undefined,
    renderDetail: ({ item }) => (
      <TreeGrid aria-label={`In ${item.name}`} data={item.children} columns={fileColumns} editable />
    ),
  },
}

export const AMillionRows: Story = { name: 'A Million Rows', render: (args) => <TreeGrid {...args} data={million()} /> }
