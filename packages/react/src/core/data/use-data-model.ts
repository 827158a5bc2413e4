import { useRef, useState } from 'react'
import type { TreeModelOptions } from 'rowan-grid/model'
import { useBrowserLayoutEffect } from '../../ui/layout-effect.ts'
import type { DataModel } from '../contract/feature.ts'
import { useLocale } from './use-locale.ts'

/**
 * A model that lives as long as the component and follows its options; none for `undefined`. `guard` wraps each update,
 * to catch what bad data throws. Where `options` are made from `props`, the model is left alone until those change.
 */
export function useDataModel<T, M extends DataModel<T>>(
  Model: new (options: TreeModelOptions<T>) => M,
  options: TreeModelOptions<T> | undefined,
  guard: (update: () => void) => void = (update) => update(),
  props: object = {},
): M | undefined {
  const locale = useLocale(options?.locale)
  let [model, setModel] = useState(() => options && new Model({ ...options, locale }))
  if (options && !model) {
    model = new Model({ ...options, locale })
    setModel(model)
  }
  const given = useRef(options?.data)
  useBrowserLayoutEffect(() => {
    const before = given.current
    given.current = options?.data
    if (!options || !model) return
    model.configure({ ...options, locale })
    if (options.data !== before) guard(() => model.update(options.data === undefined ? [] : options.data))
  }, [props, locale])
  return options && model
}
