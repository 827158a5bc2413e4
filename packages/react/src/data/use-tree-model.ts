import { useEffect, useLayoutEffect, useRef, useState } from 'react'
import { TreeModel, type TreeModelOptions } from 'rowan-grid/model'
import { ON_NEWS } from '#model'
import { useLocale } from './use-locale.ts'

// React 18 warns of a layout effect on the server, where neither kind runs.
export const useBrowserLayoutEffect: typeof useEffect = (effect, inputs) =>
  (typeof document === 'undefined' ? useEffect : useLayoutEffect)(effect, inputs)

/** `TreeModel`'s options, and a way to hear of edits. */
export interface UseTreeModelOptions<T> extends TreeModelOptions<T> {
  /** Gets the whole data after each edit, undo and rollback, and after news that changed it. */
  onDataChange?(data: T[]): void
}

/** `undefined` options make no model. `guard` wraps each update, to catch what bad data throws. */
export function useOptionalTreeModel<T extends object>(
  options: UseTreeModelOptions<T> | undefined,
  guard: (update: () => void) => void = (update) => update(),
): TreeModel<T> | undefined {
  const locale = useLocale(options?.locale)
  let [model, setModel] = useState(() => options && new TreeModel({ ...options, locale }))
  if (options && !model) {
    model = new TreeModel({ ...options, locale })
    setModel(model)
  }
  const latest = useRef({ options, data: options?.data })
  useBrowserLayoutEffect(() => {
    const { data } = latest.current
    latest.current = { options, data: options?.data }
    if (!options || !model) return
    model.configure({ ...options, locale })
    if (options.data !== data) guard(() => model.update(options.data === undefined ? [] : options.data))
  })
  useBrowserLayoutEffect(() => {
    if (!model) return undefined
    const report = (): void => latest.current.options?.onDataChange?.(model.toData())
    const stops = [model.history.subscribe((event) => event.type !== 'state' && report()), model[ON_NEWS](report)]
    return () => {
      for (const stop of stops) stop()
    }
  }, [model])
  return options && model
}

/** A `TreeModel` that lives as long as the component and follows `data`. Its options may be written inline. */
export function useTreeModel<T extends object>(options: UseTreeModelOptions<T>): TreeModel<T> {
  return useOptionalTreeModel(options) as TreeModel<T>
}
