import { useRef } from 'react'
import { TreeModel, type TreeModelOptions } from 'rowan-grid/model'
import { ON_DATA_CHANGE } from '#model'
import { useBrowserLayoutEffect } from '../../ui/layout-effect.ts'
import { useDataModel } from './use-data-model.ts'

/** `TreeModel`'s options, and a way to hear of edits. */
export interface UseTreeModelOptions<T> extends TreeModelOptions<T> {
  /** Gets the whole data after each edit, undo and rollback, and after received edits that changed it. */
  onDataChange?(data: T[]): void
}

/** Calls `listener` whenever `toData()` has changed, other than by `update`, until the returned function is called. */
export function watchData<T>(model: TreeModel<T>, listener: () => void): () => void {
  const stops = [
    model.history.subscribe((event) => event.type !== 'state' && listener()),
    model[ON_DATA_CHANGE](listener),
  ]
  return () => {
    for (const stop of stops) stop()
  }
}

/** A `TreeModel` that lives as long as the component and follows `data`. Its options may be written inline. */
export function useTreeModel<T extends object>(options: UseTreeModelOptions<T>): TreeModel<T> {
  const latest = useRef(options)
  useBrowserLayoutEffect(() => {
    latest.current = options
  })
  const model = useDataModel(TreeModel<T>, options) as TreeModel<T>
  useBrowserLayoutEffect(() => watchData(model, () => latest.current.onDataChange?.(model.toData())), [model])
  return model
}
