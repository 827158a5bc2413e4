import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataTreeProps, TreeView } from 'rowan-grid'
import { type Entry, files } from '../core/testing/samples.fixture.ts'

const meta: Meta<DataTreeProps<Entry>> = {
  title: 'TreeView',
  component: TreeView,
  args: { 'aria-label': 'Files', data: files, field: 'name', defaultExpanded: 'all', style: { maxWidth: 360 } },
}
export default meta

type Story = StoryObj<DataTreeProps<Entry>>

export const Default: Story = {}

export const Icons: Story = { args: { columns: [{ field: 'name', roles: { icon: (entry) => entry.kind } }] } }

export const Checkboxes: Story = { args: { checkable: true, defaultChecked: ['Spring', 'index.html'] } }

export const Filter: Story = { args: { filter: '.md' }, argTypes: { filter: { control: 'text' } } }

/** F2 renames a row, and dragging moves it. */
export const RenameAndDrag: Story = { args: { editable: true, draggable: true, selectionMode: 'multiple' } }

export const CustomLabels: Story = {
  args: {
    render: ({ item, text }) =>
      item.children ? (
        <b>
          {text} ({item.children.length})
        </b>
      ) : (
        text
      ),
  },
}
