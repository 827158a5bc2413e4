import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { type Entry, fileColumns, files } from '../../core/testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Entry>> = {
  title: 'TreeGrid/Dragging',
  component: TreeGrid,
  args: {
    'aria-label': 'Files',
    data: files,
    columns: fileColumns,
    defaultExpanded: 'all',
    draggable: true,
    selectionMode: 'multiple',
  },
}
export default meta

type Story = StoryObj<DataGridProps<Entry>>

/**
 * Drag one or many rows before, after or into another, by mouse or touch. The pointer's position chooses the depth, a
 * closed branch opens on hover, and Escape cancels. By keyboard, Alt+Shift+M picks the rows up.
 */
export const Default: Story = {}

/** `canDrop` refuses a place. Here only folders take rows, and the top level takes only folders. */
export const WithARule: Story = {
  name: 'With a Rule',
  args: { canDrop: ({ nodes, parent }) => (parent ? [parent] : nodes).every((node) => node.item.kind === 'folder') },
}

/** While the grid is sorted, a drop only changes the parent. */
export const WhileSorted: Story = { args: { defaultSort: [{ column: 'name' }] } }
