import type { Edit, Id, TreeModel } from 'rowan-grid'
import type { Task } from './task.ts'

type Message = { tasks: Task[] } | { token: string; edits: Edit<Task>[]; ids: [Id, Id][] }

/** The saves whose echo has not come yet. */
const echoes = new Map<string, () => void>()

/** Keeps the model in step with the server, until the returned function is called. */
export function follow(model: TreeModel<Task>, onState: (isConnected: boolean) => void): () => void {
  const source = new EventSource('/api/changes')
  source.onerror = () => onState(false)
  source.onmessage = ({ data }) => {
    const message: Message = JSON.parse(data)
    if ('tasks' in message) {
      model.update(message.tasks)
      onState(true)
      // These echoes were lost with the last stream.
      for (const resolve of echoes.values()) resolve()
      return
    }
    for (const [draft, real] of message.ids) model.changeId(draft, real)
    model.receive(message.edits)
    echoes.get(message.token)?.()
  }
  return () => source.close()
}

/** Resolves once the edits have come back on the stream, so that every page has them in the server's order. */
export async function save(model: TreeModel<Task>, edits: Edit<Task>[]): Promise<void> {
  const token = crypto.randomUUID()
  const echo = new Promise<void>((resolve) => echoes.set(token, resolve))
  try {
    const headers = { 'content-type': 'application/json' }
    const response = await fetch('/api/edits', { method: 'POST', headers, body: JSON.stringify({ token, edits }) })
    if (!response.ok) throw new Error(await response.text())
    const ids: [Id, Id][] = await response.json()
    await echo
    for (const [draft, real] of ids) model.changeId(draft, real)
  } finally {
    echoes.delete(token)
  }
}
