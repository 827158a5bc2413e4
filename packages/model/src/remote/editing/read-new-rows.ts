import { withValue } from '../columns.ts'
import { Requests } from '../loading/requests.ts'
import type { RemoteRow } from '../rows/nodes.ts'
import { insertedBy, type Operation } from '../rows/operation.ts'
import { type Store, valueIn } from '../store.ts'

const MOST_READ = 10

/**
 * Fetches newly saved rows, to show the fields that the server added, such as defaults. It fills only the fields that a
 * row still lacks. If the request fails, they come with the row's next page.
 */
export function readNewRows<T>(store: Store<T>, operations: readonly Operation<T>[]): void {
  const rows = insertedBy(operations)
  for (const row of store.settings.source.path ? rows.slice(0, MOST_READ) : []) read(store, row).catch(() => {})
}

async function read<T>(store: Store<T>, row: RemoteRow<T>): Promise<void> {
  const { source } = store.settings
  const { signal } = new AbortController()
  const request = new Requests(store, {}).request()
  const path = await store.queue.run(() => source.path?.(row.id, request, { signal }), signal, true)
  const start = path?.rows.at(-1)?.index
  if (start === undefined) return
  const parentId = path?.rows.at(-2)?.id ?? null
  const { items } = await store.queue.run(
    () => source.rows({ ...request, parentId, start, count: 1 }, { signal }),
    signal,
    true,
  )
  const [stored] = items
  if (stored === undefined || store.idOf(stored) !== row.id) return
  for (const [field, value] of Object.entries(stored as object))
    if (valueIn(row.confirmed, field) === undefined) row.confirmed = withValue(row.confirmed, field, value)
  store.replayItem(row)
  store.notifyOfItems([row])
}
