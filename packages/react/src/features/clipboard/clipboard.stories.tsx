import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { type Task, taskColumns, tasks } from '../../core/testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Task>> = {
  title: 'TreeGrid/Clipboard',
  component: TreeGrid,
  args: { 'aria-label': 'Tasks', data: tasks, columns: taskColumns, defaultExpanded: 'all', editable: true },
}
export default meta

type Story = StoryObj<DataGridProps<Task>>

/**
 * Drag or Shift+arrow selects a range. Copy, cut and paste work with Excel and Google Sheets. One value fills a range,
 * and Ctrl+D fills down. A paste says how many cells it skipped, and why.
 */
export const CellRanges: Story = { args: { selectionMode: 'cells' } }

/** Whole rows are copied with all that is below them, and pasted under fresh ids. */
export const WholeRows: Story = { args: { selectionMode: 'multiple', defaultSelected: [1] } }
