import type { GridColumn } from 'rowan-grid'

export interface Task {
  /** The server makes numbers. Until it has, a new task has some text. */
  id: number | string
  parentId: number | string | null
  title: string
  hours: number | null
  done: boolean
}

export const columns: GridColumn<Task>[] = [
  { field: 'title', header: 'Task', width: 160, flex: 1 },
  { field: 'hours', type: 'number', min: 0, aggregate: 'sum', width: 80 },
  { field: 'done', type: 'boolean', width: 70 },
  { id: 'number', header: 'No.', value: ({ id }) => (typeof id === 'number' ? id : null), type: 'number', width: 64 },
]

export function createTask(): Task {
  return { id: `draft ${Math.random()}`, parentId: null, title: 'New task', hours: null, done: false }
}

const PLAN = {
  Design: { 'Site map': 4, Wireframes: 12, 'Colours and type': 6 },
  Build: { 'Page templates': 24, Search: 16, 'Contact form': 5, 'Move the old pages': 10 },
  Launch: { 'Check on phones': 6, Redirects: 3, Announcement: 2 },
}

export function sampleTasks(): Task[] {
  const tasks: Task[] = []
  for (const [phase, steps] of Object.entries(PLAN)) {
    const done = phase === 'Design'
    const parentId = tasks.push({ id: tasks.length + 1, parentId: null, title: phase, hours: null, done })
    for (const [title, hours] of Object.entries(steps))
      tasks.push({ id: tasks.length + 1, parentId, title, hours, done })
  }
  return tasks
}
