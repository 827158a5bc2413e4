import type { RemoteRow } from './nodes.ts'
import type { PlaceOperation, RemoveOperation } from './operation.ts'
import { gapIn, type List, type RowTree } from './row-tree.ts'

/**
 * `own` is an accepted save, and `news` a received edit, whose position holds only where rows are in the source's own
 * order. `replay` is either of them once more, on a page that was on its way and may have had it already.
 */
export type Origin = 'own' | 'news' | 'arrangedNews' | 'replay'

/** Changes the confirmed lists. False if they may now be wrong, as when the row was not loaded. */
export function confirmStructure<T>(
  tree: RowTree<T>,
  operation: PlaceOperation<T> | RemoveOperation<T>,
  origin: Origin,
): boolean {
  if (operation.type !== 'remove') return confirmPlace(tree, operation, origin)
  return operation.rows.map((row) => lift(tree, row)).every(Boolean)
}

/** Takes a row out of its confirmed list. False if it had none. */
function lift<T>(tree: RowTree<T>, row: RemoteRow<T>): boolean {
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
    for (const row of rows) lift(tree, row)
    return false
  }

  const { confirmed } = list
  const isBeyondLoaded = list.hasMore && origin !== 'own' && target.row >= confirmed.count
  let gap = gapIn(confirmed, target)
  for (const [at, row] of rows.entries()) {
    if (places[at]?.list === list && confirmed.indexOf(row) < gap) gap--
    lift(tree, row)
  }
  for (const [at, row] of isBeyondLoaded ? [] : rows.entries()) {
    // Only the server knows whether a row that did not show passes the filters.
    const isUnknown = row.confirmed === undefined || (origin === 'arrangedNews' && !places[at])
    const mustLoad = origin !== 'news' || isShort(list)
    if (isUnknown) isExact = false
    else if (confirmed.insert(gap++, row, mustLoad)) tree.place(row, { ...places[at], list })
  }
  const parent = target.parent && tree.places.get(target.parent)
  if (parent && rows.length > 0) parent.hasChildren = true
  return isExact
}

/** Whether the new row is the list's only one, and so has no loaded neighbour to show beside. */
function isShort<T>({ confirmed, hasMore }: List<T>): boolean {
  return confirmed.count === 0 && !hasMore
}
