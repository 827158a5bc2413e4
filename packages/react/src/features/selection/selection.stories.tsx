import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { type Entry, fileColumns, files } from '../../core/testing/samples.fixture.ts'

const meta: Meta<DataGridProps<Entry>> = {
  title: 'TreeGrid/Selection',
  component: TreeGrid,
  args: { 'aria-label': 'Files', data: files, columns: fileColumns, defaultExpanded: 'all' },
}
export default meta

type Story = StoryObj<DataGridProps<Entry>>

export const Single: Story = { args: { selectionMode: 'single', defaultSelected: ['counts.csv'] } }

/** Shift extends the selection, Ctrl or Cmd toggles a row, and Ctrl+A or Cmd+A takes all. */
export const Multiple: Story = {
  args: { selectionMode: 'multiple', defaultSelected: ['day2.md', 'day10.md', 'tour.mp4'] },
}

/** A branch's checkbox shows whether all, some or none of its leaves are checked. Disabled rows are left out. */
export const Checkboxes: Story = {
  args: { checkable: true, defaultChecked: ['Spring'], flags: (entry) => ({ enabled: entry.name !== 'tour.mp4' }) },
}

/** `name` submits the checked ids with a form. */
export const InAForm: Story = {
  name: 'In a Form',
  args: { checkable: true, name: 'files', defaultChecked: ['Autumn'] },
  render: function Render(args) {
    const [submitted, setSubmitted] = useState('')
    return (
      <form
        onSubmit={(event) => {
          event.preventDefault()
          setSubmitted(new FormData(event.currentTarget).getAll(args.name ?? '').join(', '))
        }}
      >
        <TreeGrid {...args} />
        <p>
          <button type="submit">Submit</button> <output>{submitted}</output>
        </p>
      </form>
    )
  },
}
