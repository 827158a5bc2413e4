import type { Meta, StoryObj } from '@storybook/react-vite'
import { type PivotSource, tableSource } from 'rowan-grid/pivot'
import { PivotGrid, type PivotGridProps } from 'rowan-grid/pivot-grid'
import { sales } from './sales.fixture.ts'

const AMOUNT = { field: 'Amount', aggregate: 'sum' } as const
const YEAR = { field: 'Date', by: 'year' } as const
const QUARTER = { field: 'Date', by: 'quarter' } as const

const meta: Meta<PivotGridProps> = {
  title: 'PivotGrid',
  component: PivotGrid,
  args: { data: sales, style: { height: 600 } },
}
export default meta

type Story = StoryObj<PivotGridProps>

/** Given only the facts, it chooses a layout. */
export const FirstLayout: Story = {}

/** Several measures form the last level of the headers. */
export const SeveralMeasures: Story = {
  args: {
    defaultSpec: {
      rows: ['Country', 'City'],
      columns: [YEAR, QUARTER],
      values: [AMOUNT, { ...AMOUNT, showAs: 'percentOfParent', title: 'Share' }],
      filters: [{ field: 'Product', notIn: ['Bread'] }],
    },
    defaultExpanded: 2,
  },
}

/** The chart follows the selection. With `editable`, typing into a cell is a what-if. */
export const HeatMapAndChart: Story = {
  args: {
    defaultSpec: { rows: ['City'], columns: [QUARTER], values: [AMOUNT] },
    defaultDisplay: { version: 1, shading: 'heat', chart: 'stacked', panel: false },
    editable: true,
  },
}

/** One stored value holds the layout, the sort, the open rows and the what-ifs. */
export const SavedState: Story = {
  args: {
    defaultState: {
      version: 2,
      spec: { rows: ['Country', 'City'], columns: [YEAR], values: [AMOUNT] },
      sort: [{ column: '[2024]', descending: true }],
      expanded: ['[]', '["Spain"]'],
      whatIfs: [{ run: 'simulate', values: [10], rows: ['["Spain"]'], columns: ['[2024]'] }],
    },
  },
}

function unreliable(source: PivotSource): PivotSource {
  let calls = 0
  return {
    ...source,
    async pivot(spec, options) {
      if (calls++ > 0) await new Promise((resolve) => setTimeout(resolve, 1200))
      if (calls % 2 === 0) throw new Error('The server cannot be reached.')
      return source.pivot(spec, options)
    },
  }
}

/** Change the layout: this source is slow, and fails every other time. */
export const UnreliableSource: Story = { args: { data: undefined, source: unreliable(tableSource(sales)) } }
