import type { RemoteRow } from './nodes.ts'
import type { PlaceOperation, RemoveOperation } from './operation.ts'
import { gapIn, type List, type RowTree } from './row-tree.ts'

/**
 * Where a confirmed operation comes from. `own` is an accepted save, and `received` is somebody else's edit.
 * `receivedInArranged` is such an edit in a sorted, filtered or grouped view, where its position does not apply.
 * `replay` repeats any of them on a page that was in flight and may include it already.
 */
export type Origin = 'own' | 'received' | 'receivedInArranged' | 'replay'

/**
 * Applies an insert, move or removal to the confirmed lists. Returns false if they may now be wrong, as when the row
 * was not loaded.
 */
export function confirmStructure<T>(
  tree: RowTree<T>,
  operation: PlaceOperation<T> | RemoveOperation<T>,
  origin: Origin,
): boolean {
  if (operation.type !== 'remove') return confirmPlace(tree, operation, origin)
  return operation.rows.map((row) => removeConfirmed(tree, row)).every(Boolean)
}

/** Removes a row from its confirmed list. Returns false if it was in none. */
function removeConfirmed<T>(tree: RowTree<T>, row: RemoteRow<T>): boolean {
  const list = tree.places.get(row)?.list
  list?.confirmed.remove(row)
  tree.lingering.delete(row)
  tree.unplace(row)
  return list !== undefined
}

function confirmPlace<T>(tree: RowTree<T>, operation: PlaceOperation<T>, origin: Origin): boolean {
  const { type, target, isLocal } = operation
  const list = tree.targetList(target)
  if (isLocal && (!list || tree.levels === 0)) return true

  // A page may have brought the result already, or have turned a move into a cycle.
  const mayBeDone = origin === 'replay' || (origin === 'own' && type === 'insert')
  const isDone = (row: RemoteRow<T>): boolean => mayBeDone && list !== undefined && tree.places.get(row)?.list === list
  const rows = operation.rows.filter((row) => !isDone(row) && !tree.isWithin(target.parent, row, true))
  const places = rows.map((row) => tree.places.get(row))
  let isExact = type === 'insert' || !places.includes(undefined)
  if (!list) {
    for (const row of rows) removeConfirmed(tree, row)
    return false
  }

  const { confirmed } = list
  const isBeyondLoaded = list.hasMore && origin !== 'own' && target.row >= confirmed.count
  let gap = gapIn(confirmed, target)
  for (const [at, row] of rows.entries()) {
    if (places[at]?.list === list && confirmed.indexOf(row) < gap) gap--
    removeConfirmed(tree, row)
  }
  for (const [at, row] of isBeyondLoaded ? [] : rows.entries()) {
    // Only the server knows whether a row that did not show passes the filters.
    const isUnknown = row.confirmed === undefined || (origin === 'receivedInArranged' && !places[at])
    const mustLoad = origin !== 'received' || isKnownEmpty(list)
    if (isUnknown) isExact = false
    else if (confirmed.insert(gap++, row, mustLoad)) tree.place(row, { ...places[at], list })
  }
  const parent = target.parent && tree.places.get(target.parent)
  if (parent && rows.length > 0) parent.hasChildren = true
  return isExact
}

/** Whether the list is known to be empty, so that a new row has no loaded neighbour to join. */
function isKnownEmpty<T>({ confirmed, hasMore }: List<T>): boolean {
  return confirmed.count === 0 && !hasMore
}
