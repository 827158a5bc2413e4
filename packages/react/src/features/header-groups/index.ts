import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { columnControls } from '../column-controls/index.ts'
import { HeaderGroups } from './header-groups.ts'

declare module '../../core/contract/registry.ts' {
  interface FeatureColumnOptions<N> {
    /** A header above the column, or a path of them from the top down. Neighbours with the same one share it. */
    headerGroup?: string | readonly string[]
    /** Sums up the other columns of its `headerGroup`, which can then be collapsed to it. */
    summary?: boolean
  }
}

/** Draws the headers that columns name in `headerGroup`, and collapses those that have a `summary` column. */
export const headerGroups: Feature<'headerGroups' | NamesOf<typeof columnControls>> = {
  name: 'headerGroups',
  needs: [columnControls],
  plugin: HeaderGroups,
}
