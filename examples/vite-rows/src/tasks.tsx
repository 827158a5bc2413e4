import { type ReactNode, useEffect, useState } from 'react'
import { TreeGrid, useTreeModel } from 'rowan-grid'
import 'rowan-grid/styles.css'
import { follow, save } from './connection.ts'
import type { Task } from './task.ts'

export function Tasks(): ReactNode {
  const model = useTreeModel<Task>({
    id: 'key',
    parentId: 'parent',
    createItem: () => ({ key: crypto.randomUUID(), parent: null, title: 'New task', hours: null, done: false }),
    columns: [
      { field: 'title', validate: (title) => (title?.trim() ? undefined : 'A task needs a title.') },
      { field: 'hours', type: 'number', min: 0, aggregate: 'sum', format: (hours) => `${hours.toFixed(1)} h` },
      { field: 'done', type: 'boolean' },
    ],
  })
  const [isConnected, setConnected] = useState(false)
  useEffect(() => follow(model, setConnected), [model])

  return (
    <>
      <p role="status">{isConnected ? 'Connected. Open this page twice, and edit in both.' : 'Connecting…'}</p>
      <TreeGrid
        aria-label="Tasks"
        model={model}
        defaultExpanded="all"
        editable
        draggable
        onEdit={(edits) => save(model, edits)}
        saveInOrder
        commands={{ insertColumn: false, removeColumn: false, renameHeader: false }}
      />
    </>
  )
}
