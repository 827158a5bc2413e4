import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useRef, useState } from 'react'
import { type DataGridHandle, TreeGrid } from 'rowan-grid'
import { exportModel } from 'rowan-grid/table'
import { type Sale, saleColumns, sales } from '../../core/testing/sales.fixture.ts'

const meta: Meta = { title: 'TreeGrid/Export and Print' }
export default meta

function Example(): ReactElement {
  const grid = useRef<DataGridHandle<Sale>>(null)
  const [csv, setCsv] = useState('')
  const showCsv = async (): Promise<void> => {
    if (grid.current) setCsv(new TextDecoder().decode(await exportModel(grid.current.shown(), { format: 'csv' })))
  }
  return (
    <div style={{ display: 'grid', gap: 8 }}>
      <div>
        <button type="button" onClick={showCsv}>
          Show as CSV
        </button>{' '}
        <button type="button" onClick={() => grid.current?.print()}>
          Print
        </button>
      </div>
      <TreeGrid
        ref={grid}
        aria-label="Sales"
        data={sales}
        columns={saleColumns}
        filterable
        groupable
        footer
        style={{ height: 360 }}
      />
      <textarea aria-label="CSV" readOnly rows={6} value={csv} />
    </div>
  )
}

/** Sort, filter, group and hide columns. `ref.shown()` and `ref.print()` take the grid as it stands. */
export const Default: StoryObj = { render: () => <Example /> }
