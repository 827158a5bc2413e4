import type { Meta, StoryObj } from '@storybook/react-vite'
import { useMemo, useState } from 'react'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { type Entry, fileColumns, files, manyFiles } from '../testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Entry>> = {
  title: 'TreeGrid/Rows',
  component: TreeGrid,
  args: { 'aria-label': 'Files', data: files, columns: fileColumns, defaultExpanded: 'all' },
}
export default meta

type Story = StoryObj<DataGridProps<Entry>>

/** Matches show with their ancestors, and are highlighted. Case and accents are ignored: try "resume". */
export const Filter: Story = {
  args: { filter: 'day', keepDescendants: false },
  argTypes: { filter: { control: 'text' } },
}

/** A filter can also be a test of each item. */
export const FilterByFunction: Story = { args: { filter: ({ size = 0 }) => size > 1000 } }

/** The top row's ancestors stay visible while you scroll. */
export const StickyAncestors: Story = {
  args: { stickyAncestors: true, style: { height: 360 } },
  render: function Render(args) {
    return <TreeGrid {...args} data={useMemo(() => manyFiles(12, 3), [])} />
  },
}

/** 1,010,100 rows, all expanded. Only the visible ones are drawn. */
export const AMillionRows: Story = {
  name: 'A Million Rows',
  args: { style: { height: 420 } },
  parameters: { docs: { story: { inline: false, height: '470px' } } },
  render: function Render(args) {
    return <TreeGrid {...args} data={useMemo(() => manyFiles(100, 3), [])} />
  },
}

export const FixedHeight: Story = {
  args: { rowHeight: 36 },
  argTypes: { rowHeight: { control: { type: 'range', min: 22, max: 60 } } },
}

export const ComputedHeights: Story = { args: { rowHeight: (node) => (node.item.children ? 40 : 26) } }

/** With `rowHeight="auto"`, text wraps and each row is measured. */
export const MeasuredHeights: Story = {
  args: {
    rowHeight: 'auto',
    columns: [
      { field: 'name', width: 220, flex: 0 },
      {
        id: 'note',
        flex: 1,
        value: ({ name }) => `A note on ${name}, which goes on for a while. `.repeat(name.length % 6),
      },
    ],
  },
}

/** `onActivate` hears a double-click or Enter. `contextMenu` gives the items for a right-click or Shift+F10. */
export const ActivationAndMenu: Story = {
  render: function Render(args) {
    const [message, setMessage] = useState('Double-click or right-click a row.')
    return (
      <>
        <TreeGrid
          {...args}
          onActivate={({ item }) => setMessage(`Opened ${item.name}.`)}
          contextMenu={({ item }, defaults) => [
            { label: 'Share', run: () => setMessage(`Shared ${item.name}.`) },
            'separator',
            ...defaults,
          ]}
        />
        <p role="status">{message}</p>
      </>
    )
  },
}
