import type { Meta, StoryObj } from '@storybook/react-vite'
import { createTreeGrid, selection, sorting } from 'rowan-grid/core'
import { fileColumns, files } from '../core/testing/samples.fixture.ts'

const meta: Meta = { title: 'TreeGrid/Chosen Features' }
export default meta

const ReadOnly = createTreeGrid({ features: [] })
const Sortable = createTreeGrid({ features: [sorting, selection] })

/** With no features: columns, virtual scrolling, opening and the keyboard. */
export const None: StoryObj = {
  render: () => <ReadOnly aria-label="Files" data={files} columns={fileColumns} defaultExpanded={1} />,
}

/** A grid has the props of its features, and carries the code of no others. */
export const SortingAndSelection: StoryObj = {
  render: () => (
    <Sortable
      aria-label="Files"
      data={files}
      columns={fileColumns}
      defaultSort={[{ column: 'name' }]}
      selectionMode="multiple"
    />
  ),
}
