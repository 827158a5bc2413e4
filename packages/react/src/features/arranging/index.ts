import type { Feature } from '../../core/contract/feature.ts'
import { Arranging } from './arranging.ts'

declare module '../../core/contract/registry.ts' {
  interface FeatureLabels {
    /** Fills a grid whose filter leaves no row. */
    noMatches: string
  }
  interface NamedPlugins {
    arranging: Arranging
  }
}

/** The model through which other features sort, filter and group. It is synced after them. */
export const arranging: Feature<'arranging'> = {
  name: 'arranging',
  priority: -5,
  labels: { noMatches: 'No rows match' },
  plugin: Arranging,
}
