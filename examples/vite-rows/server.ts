import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import type { Edit, Id } from 'rowan-grid/model'
import type { Task } from './src/task.ts'

let tasks: Task[] = [
  { key: 'site', parent: null, title: 'New site', hours: null, done: false },
  { key: 'design', parent: 'site', title: 'Design', hours: 12, done: true },
  { key: 'build', parent: 'site', title: 'Build', hours: 30, done: false },
  { key: 'launch', parent: null, title: 'Launch', hours: 4, done: false },
]

/** Puts `added` before the child of `parentId` at `row`, taking them from where they were. */
function place(rows: Task[], added: Task[], parentId: Id | null, row: number): Task[] {
  const next = rows.filter((task) => task.parent === parentId)[row]
  const at = next ? rows.indexOf(next) : rows.length
  const stays = (task: Task): boolean => !added.some(({ key }) => key === task.key)
  return rows.slice(0, at).filter(stays).concat(added, rows.slice(at).filter(stays))
}

function remove(rows: Task[], ids: readonly Id[]): Task[] {
  const gone = new Set(ids)
  for (const id of gone) for (const task of rows) if (task.parent === id) gone.add(task.key)
  return rows.filter((task) => !gone.has(task.key))
}

function apply(rows: Task[], edit: Edit<Task>): Task[] {
  switch (edit.type) {
    case 'set':
      if (edit.column === 'hours' && Number(edit.value) > 100) throw new Error('Split a task of over 100 hours.')
      return rows.map((task) => (task.key === edit.id ? { ...task, [edit.column]: edit.value } : task))
    case 'insert':
      return place(rows, edit.items, edit.parentId, edit.row)
    case 'move': {
      const parent = edit.parentId === null ? null : String(edit.parentId)
      const moved = edit.ids.flatMap((id) => rows.filter((task) => task.key === id))
      const added = moved.map((task) => ({ ...task, parent }))
      return place(rows, added, parent, edit.row)
    }
    case 'remove':
      return remove(rows, edit.ids)
  }
}

/** Stands in for your server. GET gives the rows; PATCH applies the edits of one gesture, all or none. */
export async function serveTasks(request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    if (request.method === 'PATCH') tasks = ((await json(request)) as Edit<Task>[]).reduce(apply, tasks)
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(tasks))
  } catch (error) {
    response.writeHead(422, { 'content-type': 'text/plain' }).end((error as Error).message)
  }
}
