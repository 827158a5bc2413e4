import type { TreeModelOptions } from 'rowan-grid/model'
import { ReadOnlyTreeModel } from '#model'
import type { DataModelClass, Feature } from '../core/contract/feature.ts'

/** The smallest model for `data` that serves these features. */
export function dataModelFor(features: readonly Feature[]): DataModelClass {
  const offers = features.filter(({ dataModel }) => dataModel).sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0))
  return (
    offers[0]?.dataModel ??
    class<T> extends ReadOnlyTreeModel<T> {
      constructor(options: TreeModelOptions<T>) {
        super(options, features.find(({ cellSearch }) => cellSearch)?.cellSearch)
      }
    }
  )
}
