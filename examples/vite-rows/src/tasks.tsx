import { type ReactNode, useEffect, useState } from 'react'
import { type Edit, TreeGrid } from 'rowan-grid'
import 'rowan-grid/styles.css'
import type { Task } from './task.ts'

async function request(init?: RequestInit): Promise<Response> {
  const response = await fetch('/api/tasks', init)
  if (!response.ok) throw new Error(await response.text())
  return response
}

const load = async (): Promise<Task[]> => (await request()).json()
const save = (edits: Edit<Task>[]): Promise<Response> => request({ method: 'PATCH', body: JSON.stringify(edits) })

export function Tasks(): ReactNode {
  const [tasks, setTasks] = useState<Task[]>()
  const [error, setError] = useState<Error>()
  useEffect(() => {
    load().then(setTasks, setError)
  }, [])

  if (error) return <p role="alert">{error.message}</p>
  if (!tasks) return <p>Loading…</p>
  return (
    <TreeGrid
      aria-label="Tasks"
      data={tasks}
      idField="key"
      parentId="parent"
      defaultExpanded="all"
      editable
      draggable
      onEdit={save}
      commands={{ insertColumn: false, removeColumn: false, renameHeader: false }}
      createItem={(parent) => ({
        key: crypto.randomUUID(),
        parent: parent?.key ?? null,
        title: 'New task',
        hours: null,
        done: false,
      })}
      columns={[
        { field: 'title', validate: (title) => (title?.trim() ? undefined : 'A task needs a title.') },
        { field: 'hours', type: 'number', min: 0, aggregate: 'sum', format: (hours) => `${hours.toFixed(1)} h` },
        { field: 'done', type: 'boolean' },
      ]}
    />
  )
}
