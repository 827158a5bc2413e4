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
  const isDone = (row: RemoteRow<T>): boolean =>
    (origin === 'replay' || (origin === 'own' && type === 'insert')) &&
    tree.places.has(row) &&
    tree.places.get(row)?.list === list
  const rows = operation.rows.filter((row) => !isDone(row) && !tree.isWithin(target.parent, row, true))
  let gap = list ? gapIn(list.confirmed, target) : 0
  let isExact = true
  const isBeyond = list?.hasMore && origin !== 'own' && target.row >= list.confirmed.count
  const places = rows.map((row) => tree.places.get(row))
  for (const [at, row] of rows.entries()) {
    if (list && places[at]?.list === list && list.confirmed.indexOf(row) < gap) gap--
    if (!lift(tree, row) && type === 'move') isExact = false
  }
  if (!list) return isExact && target.parent === null && tree.levels === 0
  for (const [at, row] of isBeyond ? [] : rows.entries()) {
    if (row.confirmed === undefined || (origin === 'arrangedNews' && !places[at])) isExact = false
    else if (list.confirmed.insert(gap++, row, origin !== 'news' || isShort(list)))
      tree.place(row, { ...places[at], list })
  }
  const parent = target.parent && tree.places.get(target.parent)
  if (parent && rows.length > 0) parent.hasChildren = true
  return isExact
}

/** Whether the new row is the list's only one, and so has no loaded neighbour to show beside. */
function isShort<T>({ confirmed, hasMore }: List<T>): boolean {
  return confirmed.count === 0 && !hasMore
}
