import type { Edit, TreeModel } from 'rowan-grid'
import type { Entry } from './files.ts'

const TICK_MS = 20
// So few of a million rows are on screen that chance alone would seldom touch one.
const ON_SCREEN_PER_SECOND = 12

const below = (limit: number): number => Math.floor(Math.random() * limit)

function idOnScreen(): number {
  const rows = document.querySelectorAll<HTMLElement>('[role=treegrid] [data-id]')
  return Number(rows[below(rows.length)]?.dataset.id)
}

/** Stands in for a server that says which files have grown or shrunk, until the returned function is called. */
export function startFeed(model: TreeModel<Entry>, count: number, perSecond: number): () => void {
  const resize = (id: number): Edit<Entry> | undefined => {
    const node = model.find(id)
    if (!node || model.hasChildren(node)) return undefined
    const previous = node.item.size
    return { type: 'set', id, column: 'size', value: Math.max(1, previous + below(4001) - 2000), previous }
  }
  model.indexIds()
  const timer = setInterval(() => {
    const first = Math.random() < (ON_SCREEN_PER_SECOND * TICK_MS) / 1000 && resize(idOnScreen())
    const edits = first ? [first] : []
    while (edits.length < (perSecond * TICK_MS) / 1000) {
      const edit = resize(1 + below(count))
      if (edit) edits.push(edit)
    }
    model.receive(edits)
  }, TICK_MS)
  return () => clearInterval(timer)
}
