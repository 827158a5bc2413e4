import { type ReactElement, useEffect, useRef, useState } from 'react'
import { type Edit, type GridHandle, TreeGrid, type TreeItem, useGridCommands, useTreeModel } from 'rowan-grid'
import { CommandButton } from '../../controls/command-button.tsx'
import { Segments } from '../../controls/segments.tsx'
import { useLeaveQuestion } from '../../shell/keep/index.ts'
import { Line } from './line.ts'
import type { PretendServer } from './server.ts'
import { columns, createTask, type Task } from './tasks.ts'

export interface Conditions {
  /** For a round trip, in milliseconds. */
  delay: number
  /** The share of saves that the server refuses. */
  refusals: number
}

interface PaneProps {
  name: string
  server: PretendServer
  conditions: Conditions
}

const STATES = [
  { value: true, label: 'Online' },
  { value: false, label: 'Offline' },
]

/** One client, with a model and a connection of its own. */
export function Pane({ name, server, conditions }: PaneProps): ReactElement {
  const [{ data, up, down }] = useState(() => ({ data: server.tasks, up: new Line(), down: new Line() }))
  const model = useTreeModel({ data, parentId: 'parentId', columns, createItem: createTask })
  const grid = useRef<GridHandle<TreeItem<Task>>>(null)
  const commands = useGridCommands(grid)
  const [isOnline, setOnline] = useState(true)
  const [isSaving, setSaving] = useState(false)
  const latest = useRef(conditions)
  useEffect(() => {
    latest.current = conditions
  })
  useLeaveQuestion(isSaving ? 'The server has not taken all your changes yet. Leave anyway?' : undefined)

  // Every pane hears every message, its own too. An id that it never had is passed over.
  useEffect(
    () =>
      server.subscribe(({ edits, ids }) =>
        down.send(latest.current.delay / 2, () => {
          for (const [draft, real] of ids) model.changeId(draft, real)
          model.receive(edits)
        }),
      ),
    [server, down, model],
  )

  // The answer follows the message on the same line, so the save settles after its echo.
  function save(edits: Edit<Task>[]): Promise<void> {
    setSaving(true)
    return new Promise<void>((resolve, reject) =>
      up.send(latest.current.delay / 2, () => {
        const { delay, refusals } = latest.current
        const isRefused = Math.random() < refusals
        if (!isRefused) server.save(edits)
        down.send(delay / 2, () => (isRefused ? reject(new Error('The server refused this change.')) : resolve()))
      }),
    ).finally(() => setSaving(false))
  }

  function connect(online: boolean): void {
    setOnline(online)
    for (const line of [up, down]) line.setOnline(online)
  }

  const waiting = isOnline ? 'Saving…' : 'Offline, with changes to send'
  return (
    <section className="demo-page demo-fill" aria-label={`${name} pane`}>
      <div className="demo-toolbar">
        <CommandButton command={commands.insertRow} />
        <CommandButton command={commands.undo} icon="undo" />
        <CommandButton command={commands.redo} icon="redo" />
        <span className="demo-spacer" />
        <Segments label={`${name} connection`} options={STATES} value={isOnline} onChange={connect} />
      </div>
      <div className="demo-fill">
        <TreeGrid
          ref={grid}
          aria-label={`${name} tasks`}
          model={model}
          columns={columns}
          onEdit={save}
          saveInOrder
          defaultExpanded="all"
          selectionMode="multiple"
          commands={{ insertColumn: false, removeColumn: false, renameHeader: false }}
          editable
          draggable
        />
      </div>
      <div className="demo-status">
        <span role="status">{isSaving ? waiting : isOnline ? 'All saved' : 'Offline'}</span>
      </div>
    </section>
  )
}
