import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { type Entry, fileColumns, files } from '../../core/testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Entry>> = {
  title: 'TreeGrid/Pinned Rows',
  component: TreeGrid,
  args: { 'aria-label': 'Files', data: files, columns: fileColumns, defaultExpanded: 'all', style: { maxHeight: 300 } },
}
export default meta

type Story = StoryObj<DataGridProps<Entry>>

/** Sort and scroll: the pinned rows stay, and can be selected and edited like any other. */
export const TopAndBottom: Story = {
  args: { editable: true, pinnedRows: { top: ['tour.mp4'], bottom: ['backup.zip'] } },
}
