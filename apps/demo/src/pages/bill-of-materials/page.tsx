import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react'
import { type Edit, type GridHandle, TreeGrid, type TreeItem, useGridCommands } from 'rowan-grid'
import { CommandButton } from '../../controls/command-button.tsx'
import { ErrorLine } from '../../controls/error-line.tsx'
import { Segments } from '../../controls/segments.tsx'
import { RecentWork, useKept, useLeaveQuestion, useStateFor } from '../../shell/keep/index.ts'
import { bills } from './bills.ts'
import { columns } from './columns.ts'
import type { Part } from './parts.ts'
import type { Mood } from './server.ts'

const MOODS = [
  { value: 'quick', label: 'Quick' },
  { value: 'slow', label: 'Slow' },
  { value: 'refusing', label: 'Refusing' },
] as const

function createPart(): Part {
  return { id: Math.random().toString(36).slice(2), parentId: null, name: 'New part', quantity: 1, inStock: false }
}

export default function BillOfMaterials(): ReactElement {
  const { value: server, turn, entry, problem } = useKept(bills)
  const firstParts = useMemo(() => server.fetchParts(), [server])
  const [parts, setParts] = useStateFor(turn, firstParts)
  const [mood, setMood] = useState<Mood>('quick')
  const [waiting, setWaiting] = useState(0)
  const grid = useRef<GridHandle<TreeItem<Part>>>(null)
  const commands = useGridCommands(grid)

  // This also hears of a save that was sent before a visit to another page.
  useEffect(() => server.subscribe(() => setParts(server.fetchParts())), [server, setParts])
  useLeaveQuestion(
    waiting > 0 ? 'The server has not taken all your changes yet, and may refuse them. Leave anyway?' : undefined,
  )

  // The grid shows the edits at once, marks them while this waits, and takes them back if it throws.
  async function save(edits: Edit<Part>[]): Promise<void> {
    setWaiting((count) => count + 1)
    try {
      await server.save(edits, mood)
    } finally {
      setWaiting((count) => count - 1)
    }
  }

  return (
    <div className="demo-page">
      <div className="demo-toolbar">
        <CommandButton command={commands.insertRow} />
        <CommandButton command={commands.duplicate} />
        <CommandButton command={commands.removeRows} />
        <span className="demo-group">
          <CommandButton command={commands.outdent} icon="outdent" />
          <CommandButton command={commands.indent} icon="indent" />
          <CommandButton command={commands.undo} icon="undo" />
          <CommandButton command={commands.redo} icon="redo" />
        </span>
        <RecentWork work={bills} />
        <span className="demo-spacer" />
        <span className="demo-field">
          Server
          <Segments label="Server" options={MOODS} value={mood} onChange={setMood} />
          <button type="button" className="demo-button" onClick={() => setParts(server.fetchParts())}>
            Refetch
          </button>
        </span>
      </div>
      <ErrorLine error={problem} />
      <div className="demo-fill">
        <TreeGrid
          key={turn}
          ref={grid}
          aria-label="Parts"
          data={parts}
          parentId="parentId"
          columns={columns}
          createItem={createPart}
          onEdit={save}
          saveInOrder
          defaultExpanded="all"
          selectionMode="cells"
          commands={{ insertColumn: false, removeColumn: false, renameHeader: false }}
          editable
          draggable
        />
      </div>
      <div className="demo-status">
        <span role="status">
          {waiting ? `Saving ${waiting} ${waiting === 1 ? 'change' : 'changes'}…` : 'In step with the server'}
        </span>
        <span className="demo-spacer" />
        <span>Type to edit. Copy and paste with a spreadsheet.</span>
        {entry && (
          <button type="button" className="demo-link" onClick={() => bills.showSample()}>
            Show the sample
          </button>
        )}
      </div>
    </div>
  )
}
