import type { Feature } from '../../core/contract/feature.ts'
import { LiveUpdates } from './live-updates.ts'
import { Tools } from './tools.ts'

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    liveUpdates: {
      /** Briefly highlights a cell on screen when its value changes. A number also shows whether it rose or fell. */
      flashChanges?: boolean
    }
  }
  interface NamedPlugins {
    liveUpdatesTools: Tools
  }
}

/** Draws a stream of changes once for each frame. With the `flashChanges` prop, it highlights the cells that change. */
export const liveUpdates: Feature<'liveUpdates'> = {
  name: 'liveUpdates',
  plugin: LiveUpdates,
  tools: { bundled: Tools, load: () => import('./tools.ts') },
}
