import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { editing } from '../editing/index.ts'
import type { Rectangle } from '../selection/selection-state.ts'
import { Tools } from './tools.tsx'

declare module '../../core/contract/registry.ts' {
  interface FeatureState {
    /** While the fill handle is dragged: the cells that it would fill. */
    filling?: Rectangle
  }
  interface FeatureRowState {
    /** The places of the first and the last cell of the row that would be filled. */
    fillStart?: number
    fillEnd?: number
  }
  interface FeatureCommands {
    fillSeriesDown: true
    fillSeriesAcross: true
  }
  interface FeatureLabels {
    /** These name the commands. */
    fillSeriesDown: string
    fillSeriesAcross: string
    /** The tool tip of the handle. */
    fillHandle: string
  }
}

/** Where cells are selected and edited, a handle at the range's corner copies it or continues its series. */
export const fillHandle: Feature<'fillHandle' | NamesOf<typeof editing>> = {
  name: 'fillHandle',
  needs: [editing],
  commandLabels: { fillSeriesDown: 'Fill series down', fillSeriesAcross: 'Fill series across' },
  plugin: class {},
  tools: { bundled: Tools, load: () => import('./tools.tsx') },
}
