import type { Id } from '../../contract/roles.ts'
import type { RowPath } from '../row-source.ts'
import { RemoteGroup, type RemoteNode } from '../rows/nodes.ts'
import type { RowTree } from '../rows/row-tree.ts'
import type { Loader } from './loader.ts'

/** Rows may shift between the answer that says where one is and the page that should have it. */
const MOST_TRIES = 3

/** Loads the pages with a row and its ancestors, and retains them until `signal` aborts. */
export async function locate<T>(
  tree: RowTree<T>,
  loader: Loader<T>,
  id: Id,
  readPath: () => Promise<RowPath | null | undefined>,
  signal: AbortSignal,
): Promise<RemoteNode<T> | undefined> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const path = await readPath()
    if (!path) return undefined
    if (!Array.isArray(path.rows) || path.rows.length === 0)
      throw new TypeError("The source's path() must resolve to { rows: [{ id, index }] }, or to null.")
    let node: RemoteNode<T> | null | undefined = null
    for (const step of [...(path.groups ?? []), ...path.rows]) {
      const list = tree.childrenOf(node)
      await loader.retain(list, () => [step.index, step.index + 1], signal)
      const isGroup = (each: RemoteNode<T> | undefined): boolean =>
        each instanceof RemoteGroup && 'key' in step && each.keys.at(-1) === step.key
      const near: RemoteNode<T>[] = list.confirmed.runAt(step.index)?.nodes ?? []
      node = 'id' in step ? tree.byId.get(step.id) : near.find(isGroup)
      if (node === undefined) break
    }
    if (node) return tree.isShown(node) ? node : undefined
    loader.markStale(null)
  }
  throw new Error(`The row ${JSON.stringify(id)} is not where the source says that it is.`)
}
