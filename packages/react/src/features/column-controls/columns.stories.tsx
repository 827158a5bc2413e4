import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { type DataGridProps, type GridView, TreeGrid, TreeModel } from 'rowan-grid'
import { type Entry, fileColumns, files } from '../../core/testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Entry>> = {
  title: 'TreeGrid/Columns',
  component: TreeGrid,
  args: { 'aria-label': 'Files', data: files, columns: fileColumns, defaultExpanded: 'all' },
}
export default meta

type Story = StoryObj<DataGridProps<Entry>>

/** Click a header to sort, and Shift-click to add a column. `day2` comes before `day10`, and blanks come last. */
export const Sorting: Story = { args: { defaultSort: [{ column: 'kind' }, { column: 'size', descending: true }] } }

/**
 * Drag a header to move it, drag its edge to resize it, and double-click the edge to fit it. Its menu pins and hides.
 * All of that is `view`: JSON that you can store and pass back.
 */
export const SavedView: Story = {
  render: function Render(args) {
    const [view, setView] = useState<GridView>({ version: 1, widths: { size: 180 }, hidden: ['kind'] })
    return (
      <>
        <TreeGrid {...args} view={view} onViewChange={setView} />
        <pre>{JSON.stringify(view)}</pre>
      </>
    )
  },
}

/** Only the visible columns are drawn. Pinned ones stay at either side. */
export const FiveHundredColumns: Story = {
  render: (args) => (
    <TreeGrid
      {...args}
      columns={[
        { field: 'name', width: 220, pinned: 'start' },
        ...Array.from({ length: 498 }, (_, week) => ({
          id: `week${week}`,
          header: `Week ${week + 1}`,
          width: 96,
          value: (entry: Entry) => ((entry.size ?? 0) * (week + 3)) % 97,
          aggregate: 'sum' as const,
        })),
        { field: 'size', type: 'number', aggregate: 'sum', pinned: 'end' },
      ]}
    />
  ),
}

/** A model's `columnTree` gives nested headers, which collapse. Its nodes, in pre-order, head the columns after the first. */
export const NestedHeaders: Story = {
  render: function Render({ selectionMode }) {
    const [model] = useState(() => {
      const sales = new TreeModel({
        data: [
          { region: 'North', q1: 120, q2: 135, q3: 160, q4: 190 },
          { region: 'South', q1: 80, q2: 95, q3: 70, q4: 110 },
        ],
        columns: [
          { field: 'region' },
          { id: 'firstHalf', type: 'number', value: (row) => row.q1 + row.q2 },
          { field: 'q1', header: 'Q1' },
          { field: 'q2', header: 'Q2' },
          { id: 'secondHalf', type: 'number', value: (row) => row.q3 + row.q4 },
          { field: 'q3', header: 'Q3' },
          { field: 'q4', header: 'Q4' },
        ],
      })
      sales.columnTree = new TreeModel({
        data: [
          { name: 'First half', children: [{ name: 'Q1' }, { name: 'Q2' }] },
          { name: 'Second half', children: [{ name: 'Q3' }, { name: 'Q4' }] },
        ],
      })
      return sales
    })
    return <TreeGrid aria-label="Sales" model={model} selectionMode={selectionMode} />
  },
}

/** Open a header's menu and choose Columns. Type to search; Enter shows or hides, and Alt+↑ ↓ or a drag reorders. */
export const Chooser: Story = {
  args: {
    columns: [
      { field: 'name', pinned: true },
      ...Array.from({ length: 2000 }, (_, at) => ({
        id: `Sensor ${at + 1}`,
        value: (entry: Entry) => (entry.size ?? 0) % (at + 7),
      })),
    ],
  },
}

/** A drawn header, a column that cannot be sorted, a highlight kept in `render`, and a column that only draws. */
export const Options: Story = {
  args: {
    filter: 'day',
    columns: [
      { field: 'name', render: ({ content }) => <i>{content}</i> },
      { field: 'kind', sortable: false },
      { field: 'size', renderHeader: ({ text }) => <abbr title="In kilobytes">{text}</abbr> },
      { id: 'share', render: ({ item }) => <a href={`mailto:?subject=${encodeURIComponent(item.name)}`}>Mail</a> },
    ],
  },
}
