import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { selection } from '../selection/index.ts'
import type { StatusLabels } from './labels.ts'
import { StatusBar } from './status-bar.tsx'
import { Tools } from './tools.ts'

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    statusBar: {
      /** Adds a bar that counts the rows, and sums up a range of cells. */
      statusBar?: boolean
    }
  }
  interface FeatureLabels extends StatusLabels {}
  interface NamedPlugins {
    statusBarTools: Tools
  }
}

/** With the `statusBar` prop, counts the rows that show and are selected, and sums up a range of cells. */
export const statusBar: Feature<'statusBar' | NamesOf<typeof selection>> = {
  name: 'statusBar',
  needs: [selection],
  labels: {
    statusRows: (shown, all, count) => `${all ? `${shown} of ${all}` : shown} ${count === 1 ? 'row' : 'rows'}`,
  },
  plugin: StatusBar,
  tools: { bundled: Tools, load: () => import('./tools.ts') },
}
