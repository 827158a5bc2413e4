import { type ReactElement, useRef } from 'react'
import { type DataGridHandle, TreeGrid, useGridCommands } from 'rowan-grid'
import { formulas } from 'rowan-grid/formulas'
import { exportModel } from 'rowan-grid/table'
import { CommandButton } from '../../controls/command-button.tsx'
import { ErrorLine } from '../../controls/error-line.tsx'
import { download } from '../../controls/files.tsx'
import { RecentWork, useKept } from '../../shell/keep/index.ts'
import { budgets } from './budgets.ts'
import { columns } from './columns.ts'
import type { Line } from './lines.ts'

export default function Budget(): ReactElement {
  const { value: lines, turn, entry, problem } = useKept(budgets)
  const grid = useRef<DataGridHandle<Line>>(null)
  const commands = useGridCommands(grid)

  async function exportWorkbook(): Promise<void> {
    if (!grid.current) return
    const bytes = await exportModel(grid.current.shown(), { format: 'xlsx', title: 'Budget', formulas: true })
    download('budget.xlsx', bytes, 'application/octet-stream')
  }

  return (
    <div className="demo-page">
      <div className="demo-toolbar">
        <CommandButton command={commands.insertRow} />
        <CommandButton command={commands.duplicate} />
        <CommandButton command={commands.removeRows} />
        <span className="demo-group">
          <CommandButton command={commands.undo} icon="undo" />
          <CommandButton command={commands.redo} icon="redo" />
        </span>
        <RecentWork work={budgets} />
        <span className="demo-spacer" />
        <button type="button" className="demo-button" onClick={exportWorkbook}>
          Excel
        </button>
      </div>
      <ErrorLine error={problem} />
      <div className="demo-fill">
        <TreeGrid
          key={turn}
          ref={grid}
          aria-label="Budget"
          data={lines}
          onDataChange={(data) => budgets.update(data)}
          columns={columns}
          formulas={formulas}
          defaultExpanded="all"
          selectionMode="cells"
          commands={{ insertColumn: false, removeColumn: false, renameHeader: false }}
          editable
          draggable
          footer
        />
      </div>
      <div className="demo-status">
        <span>In a month, type = for a formula, type over a planned total, or drag a selection’s corner.</span>
        <span className="demo-spacer" />
        {entry && (
          <button type="button" className="demo-link" onClick={() => budgets.showSample()}>
            Show the sample
          </button>
        )}
      </div>
    </div>
  )
}
