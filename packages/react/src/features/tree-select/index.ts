import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { filtering } from '../filtering/index.ts'
import { OptionList } from './option-list.tsx'

declare module '../../core/contract/registry.ts' {
  interface NamedPlugins {
    optionList: OptionList
  }
}

/** Makes a tree the popup of a `TreeSelect`. */
export const optionList: Feature<'optionList' | NamesOf<typeof filtering>> = {
  name: 'optionList',
  needs: [filtering],
  plugin: OptionList,
}
