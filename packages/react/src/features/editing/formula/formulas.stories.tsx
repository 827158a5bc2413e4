import type { Meta, StoryObj } from '@storybook/react-vite'
import { type DataGridProps, TreeGrid } from 'rowan-grid'
import { formulas } from 'rowan-grid/formulas'
import { estimate, estimateColumns, type Line } from './estimate.fixture.ts'

const meta: Meta<DataGridProps<Line>> = {
  title: 'TreeGrid/Formulas',
  component: TreeGrid,
  args: {
    'aria-label': 'Estimate',
    data: estimate,
    columns: estimateColumns,
    defaultExpanded: 'all',
    editable: true,
    footer: true,
  },
  render: (props) => <TreeGrid {...props} formulas={formulas} />,
}
export default meta

type Story = StoryObj<DataGridProps<Line>>

/**
 * Type `=` in the cost of "Back end", click its hours, type `*` and click its rate. Or type the first letters of a
 * column or a function. Open the cost of "Reserve" to see what it reads.
 */
export const Estimate: Story = {}

/** The same stored text, shown with decimal commas and with semicolons between arguments. */
export const German: Story = { args: { locale: 'de-DE' } }

/** A cell that cannot be worked out shows its error value, and says why. */
export const Errors: Story = {
  args: {
    data: [
      { id: 'a', name: 'No hours', rate: 90, cost: '=[rate] / [hours]' },
      { id: 'b', name: 'A removed row', cost: '=[cost]@"gone"' },
      { id: 'c', name: 'Text for a number', cost: '=[name] * 2' },
      { id: 'd', name: 'Itself', cost: '=[cost] + 1' },
    ],
    columns: estimateColumns.slice(0, 4),
  },
}
