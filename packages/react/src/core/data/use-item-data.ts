import { useCallback, useMemo, useSyncExternalStore } from 'react'
import { ItemModel, type Role, type Roles } from 'rowan-grid/model'
import { same } from '../../ui/same.ts'

/** One role of one cell. The component renders again when that changes, and only then. */
export function useItemData<N, R extends Role = 'display'>(
  model: ItemModel<N>,
  node: N,
  column = 0,
  role: R = 'display' as R,
): Roles[R] | undefined {
  const subscribe = useCallback((listener: () => void) => model.subscribe(listener), [model])
  const read = useMemo(() => {
    let last: Roles[R] | undefined
    let seen = -1
    // A model may return a new object from each call, which would make React render in an endless loop.
    return (): Roles[R] | undefined => {
      const revision = ItemModel.revisionOf(model)
      if (revision === seen) return last
      seen = revision
      const value = model.data(node, column, role)
      if (!same(value, last)) last = value
      return last
    }
  }, [model, node, column, role])
  return useSyncExternalStore(subscribe, read, read)
}
