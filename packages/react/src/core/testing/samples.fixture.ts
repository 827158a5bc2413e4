// The data of the stories.
import type { GridColumn } from 'rowan-grid'

export interface Entry {
  id: string
  name: string
  kind: string
  size?: number
  modified?: string
  children?: Entry[]
}

function file(name: string, kind: string, size: number, modified: string): Entry {
  return { id: name, name, kind, size, modified }
}

function folder(name: string, ...children: Entry[]): Entry {
  return { id: name, name, kind: 'folder', children }
}

export const files: Entry[] = [
  folder(
    'Field notes',
    folder(
      'Spring',
      file('day2.md', 'text', 12, '2026-04-02'),
      file('day10.md', 'text', 31, '2026-04-10'),
      file('birdsong.ogg', 'audio', 4210, '2026-04-11'),
    ),
    folder('Autumn', file('berries.png', 'image', 1840, '2026-09-21'), file('counts.csv', 'table', 96, '2026-10-03')),
  ),
  folder(
    'Website',
    file('index.html', 'code', 8, '2026-06-14'),
    file('résumé.md', 'text', 5, '2026-06-30'),
    file('tour.mp4', 'video', 58_300, '2026-07-08'),
  ),
  file('backup.zip', 'archive', 21_750, '2026-11-01'),
]

export const fileColumns: GridColumn<Entry>[] = [
  { field: 'name', roles: { icon: (entry) => entry.kind } },
  { field: 'kind' },
  { field: 'size', header: 'Size (kB)', type: 'number', aggregate: 'sum' },
  { field: 'modified', type: 'date' },
]

/** `width` to the power of `depth` files, in folders of `width`. */
export function manyFiles(width: number, depth: number, path = ''): Entry[] {
  return Array.from({ length: width }, (_, index) => {
    const id = `${path}${index + 1}`
    if (depth === 1)
      return {
        id,
        name: `File ${id}`,
        kind: 'text',
        size: 1 + ((index * 37 + id.length) % 500),
        modified: '2026-05-04',
      }
    return { id, name: `Folder ${id}`, kind: 'folder', children: manyFiles(width, depth - 1, `${id}.`) }
  })
}

export interface Task {
  id: number
  title: string
  status?: string
  hours?: number
  due?: string
  billable?: boolean
  priority?: number
  children?: Task[]
}

function task(id: number, title: string, status: string, hours: number, due: string, priority: number): Task {
  return { id, title, status, hours, due, billable: hours > 6, priority }
}

export const tasks: Task[] = [
  {
    id: 1,
    title: 'Survey',
    children: [
      task(2, 'Walk the boundary', 'Done', 6, '2027-02-08', 3),
      task(3, 'Map the old trees', 'Doing', 14.5, '2027-02-19', 4),
    ],
  },
  {
    id: 4,
    title: 'Planting',
    children: [
      task(5, 'Order saplings', 'Doing', 2, '2027-02-26', 5),
      task(6, 'Dig and stake', 'To do', 40, '2027-03-15', 4),
      task(7, 'Fit deer guards', 'To do', 12, '2027-03-22', 2),
    ],
  },
  task(8, 'Write the report', 'To do', 8, '2027-04-30', 1),
]

export const taskColumns: GridColumn<Task>[] = [
  { field: 'title' },
  { field: 'status', type: 'choice', choices: ['To do', 'Doing', 'Done'] },
  { field: 'hours', type: 'number', min: 0, max: 100, step: 0.5, aggregate: 'sum' },
  { field: 'due', type: 'date' },
  { field: 'billable', type: 'boolean' },
  { field: 'priority', type: 'rating' },
]

let millionFiles: Entry[] | undefined

/** Made when a story first asks. */
export function million(): Entry[] {
  millionFiles ??= manyFiles(100, 3)
  return millionFiles
}
