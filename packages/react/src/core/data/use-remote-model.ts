import { useState } from 'react'
import { RemoteModel, type RemoteModelOptions } from 'rowan-grid/model'
import { useBrowserLayoutEffect } from '../../ui/layout-effect.ts'
import { useLocale } from './use-locale.ts'

/** A `RemoteModel` that lives as long as the component. Its options may be written inline, but for `source`. */
export function useRemoteModel<T extends object>(options: RemoteModelOptions<T>): RemoteModel<T> {
  const locale = useLocale(options.locale)
  const [model] = useState(() => new RemoteModel({ ...options, locale }))
  useBrowserLayoutEffect(() => model.configure({ ...options, locale }))
  return model
}
