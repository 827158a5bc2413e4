import type { Feature } from '../../core/contract/feature.ts'
import { Arranging } from './arranging.ts'

declare module '../../core/contract/registry.ts' {
  interface FeatureLabels {
    /** Shown in the grid when no row passes the filters. */
    noMatches: string
  }
  interface NamedPlugins {
    arranging: Arranging
  }
}

/** Provides the model through which other features sort, filter and group. It is synced after them. */
export const arranging: Feature<'arranging'> = {
  name: 'arranging',
  priority: -5,
  labels: { noMatches: 'No rows match' },
  plugin: Arranging,
}
