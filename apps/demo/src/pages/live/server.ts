import { applyEdits, type Edit, type Id } from 'rowan-grid/model'
import type { Task } from './tasks.ts'

export const MOST_HOURS = 40

/** One stored gesture, as the server tells every pane of it. */
export interface Message {
  edits: Edit<Task>[]
  /** The draft id of each new task, with its real one. */
  ids: [Id, Id][]
}

/** Stands in for a real server. It numbers new tasks, caps hours, and tells everybody what it has stored, in order. */
export class PretendServer {
  tasks: Task[]
  #lastId: number
  readonly #listeners = new Set<(message: Message) => void>()

  constructor(tasks: Task[]) {
    this.tasks = tasks
    this.#lastId = tasks.reduce((last, { id }) => Math.max(last, Number(id)), 0)
  }

  subscribe(listener: (message: Message) => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  save(sent: Edit<Task>[]): Message {
    const ids = new Map<Id, Id>()
    for (const { id } of sent.flatMap((edit) => (edit.type === 'insert' ? edit.items : [])))
      if (typeof id === 'string') ids.set(id, ++this.#lastId)
    const message = { edits: sent.map((edit) => stored(edit, ids)), ids: [...ids] }
    this.tasks = applyEdits(this.tasks, message.edits, { parentId: 'parentId' })
    for (const listener of this.#listeners) listener(message)
    return message
  }
}

/** The edit as the server makes it. Gestures come in order, so only the items of an insert can have draft ids. */
function stored(edit: Edit<Task>, ids: Map<Id, Id>): Edit<Task> {
  if (edit.type === 'set' && edit.column === 'hours' && Number(edit.value) > MOST_HOURS)
    return { ...edit, value: MOST_HOURS }
  if (edit.type !== 'insert') return edit
  const real = (id: Id): Id => ids.get(id) ?? id
  const items = edit.items.map((task) => ({
    ...task,
    id: real(task.id),
    parentId: task.parentId && real(task.parentId),
  }))
  return { ...edit, items }
}
