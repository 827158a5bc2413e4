import type { Feature } from '../../core/contract/feature.ts'
import { FlashChanges } from './flash-changes.ts'
import { Tools } from './tools.ts'

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    flashChanges: {
      /** Briefly highlights a cell on screen when its value changes. A number also shows whether it rose or fell. */
      flashChanges?: boolean
    }
  }
  interface NamedPlugins {
    flashChangesTools: Tools
  }
}

/** With the `flashChanges` prop, highlights the cells whose values change. */
export const flashChanges: Feature<'flashChanges'> = {
  name: 'flashChanges',
  plugin: FlashChanges,
  tools: { bundled: Tools, load: () => import('./tools.ts') },
}
