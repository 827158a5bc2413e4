import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useState } from 'react'
import { type GridArrangement, TreeGrid } from 'rowan-grid'
import { saleColumns, sales } from '../../core/testing/sales.fixture.ts'

const meta: Meta = { title: 'TreeGrid/Saved State' }
export default meta

function Example(): ReactElement {
  const [state, setState] = useState<GridArrangement>({
    version: 1,
    groupBy: ['product'],
    sort: [{ column: 'amount' }],
  })
  return (
    <div style={{ display: 'grid', gap: 8 }}>
      <TreeGrid
        aria-label="Sales"
        data={sales}
        columns={saleColumns}
        filterable
        groupable
        state={state}
        onStateChange={setState}
        style={{ height: 320 }}
      />
      <code>{JSON.stringify(state)}</code>
    </div>
  )
}

/** One JSON value holds the columns, the sort, the column filters and the groups. */
export const Default: StoryObj = { render: () => <Example /> }
