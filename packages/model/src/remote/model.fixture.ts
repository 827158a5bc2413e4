import { afterEach } from 'vitest'
import { descendants } from '../contract/walk.ts'
import {
  ARRANGE,
  type Arrangement,
  checkModel,
  FETCH_RANGE,
  type ItemModel,
  RemoteModel,
  type RemoteModelOptions,
  type TreeItem,
} from '../index.ts'
import { COLUMNS, type Row, Server, type ServerOptions, UNARRANGED } from './server.fixture.ts'

export type View = ItemModel<TreeItem<Row>>

const checks: (() => void)[] = []
afterEach(() => {
  for (const check of checks.splice(0)) check()
})

/** Lets every promise that can settle do so. */
export function idle(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve))
}

/** A model of a new server, under `checkModel`, with pages of ten rows. */
export function remote(rows: Row[], serverOptions: ServerOptions = {}, options: Partial<RemoteModelOptions<Row>> = {}) {
  const server = new Server(rows, serverOptions)
  const model = new RemoteModel<Row>({ source: server.source, columns: COLUMNS, pageSize: 10, ...options })
  checks.push(checkModel(model))
  return { server, model }
}

export function arranged(model: View, arrangement: Partial<Arrangement>): View {
  const view = model[ARRANGE]?.({ ...UNARRANGED, ...arrangement }) as View
  checks.push(checkModel(view))
  return view
}

/** Holds a range as a view does. Awaiting it waits for the rows. */
export function hold(view: View, start: number, end: number, parent: TreeItem<Row> | null = null) {
  const controller = new AbortController()
  const loading = view[FETCH_RANGE]?.(parent, start, end, controller.signal) as Promise<void>
  loading.catch(() => {})
  return Object.assign(loading, { release: () => controller.abort() })
}

/** Loads and holds every row below a parent. */
export async function loadAll(view: View, parent: TreeItem<Row> | null = null): Promise<void> {
  while (view.canFetchMore(parent) && !(view.loadState(parent) instanceof Error)) await view.fetchMore(parent)
  await hold(view, 0, view.rowCount(parent), parent)
  for (let row = 0; row < view.rowCount(parent); row++) await loadAll(view, view.child(parent, row))
}

/** The names of the first rows and of all that is loaded below them. `_` is a row that is not loaded, and `…` more to come. */
export function outline(view: View, parent: TreeItem<Row> | null = null, start = 0, end = 40): string {
  const names = Array.from({ length: Math.min(end, view.rowCount(parent)) - start }, (_, at) => {
    const node = view.child(parent, start + at)
    if (!node) return '_'
    return (view.data(node, 0, 'display') || '?') + (view.hasChildren(node) ? `(${outline(view, node)})` : '')
  })
  return [...names, ...(view.canFetchMore(parent) && end >= view.rowCount(parent) ? ['…'] : [])].join(' ')
}

export function loadedIds(view: View): unknown[] {
  return Array.from(descendants(view, null), ({ id }) => id)
}

export function nodeOf(view: View, id: string): TreeItem<Row> {
  const node = view.find(id)
  if (!node) throw new Error(`${id} is not loaded.`)
  return node
}
