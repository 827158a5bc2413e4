import { idChange } from '../../contract/id-change.ts'
import type { Id } from '../../contract/roles.ts'
import { History } from '../../history/history.ts'
import { withValue } from '../columns.ts'
import type { RemoteRow } from '../rows/nodes.ts'
import type { RowTree } from '../rows/row-tree.ts'
import type { Store } from '../store.ts'

/** Gives a row the id that the server made for it. If a page brought that id first, the two rows become one. */
export function changeId<T>(store: Store<T>, history: History, from: Id, to: Id): void {
  const row = store.rowOf(from)
  const twin = store.rowOf(to)
  if (row?.confirmed === undefined || from === to) return
  if (twin) {
    twin.mergedInto = row
    store.operations.followMerges()
    for (const { tree } of store.views()) {
      takePlace(tree, row, twin)
      tree.replay(store.operations)
    }
    store.notify(() => ({ type: 'reset' }))
  }
  const { id = 'id' } = store.settings
  row.id = to
  if (twin?.confirmed !== undefined) row.confirmed = twin.confirmed
  else if (typeof id === 'string') row.confirmed = withValue(row.confirmed, id, to)
  store.registerRow(row, from)
  store.replayItem(row)
  History.changeId(history, from, to)
  for (const { tree } of store.views()) if (tree.byId.delete(from)) tree.byId.set(to, row)
  store.notify(({ tree }) => idChange(tree.isShown(row) ? [row] : [], { from, to }))
}

function takePlace<T>(tree: RowTree<T>, row: RemoteRow<T>, twin: RemoteRow<T>): void {
  const place = tree.places.get(twin)
  tree.lingering.delete(twin)
  tree.unplace(twin)
  if (!place) return
  const { confirmed } = place.list
  tree.places.get(row)?.list.confirmed.remove(row)
  confirmed.replace(twin, row)
  tree.place(row, place)
}
