import type { Feature } from '../../core/contract/feature.ts'
import type { GridArrangement } from './arrangement.ts'
import { SavedState } from './saved-state.ts'

export interface SavedStateProps {
  /**
   * The `view`, `sort`, `columnFilters` and `groupBy` as one JSON value to store. A part's own prop, such as `sort`,
   * comes before it.
   */
  state?: GridArrangement
  /** The `state` at first, such as one that was stored. It comes before `defaultSort` and the like. */
  defaultState?: GridArrangement
  /** Somebody changed the columns, the sort, the column filters or the groups. */
  onStateChange?(state: GridArrangement): void
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    savedState: SavedStateProps
  }
  interface FeatureLabels {
    /** A saved arrangement names columns that the grid no longer has. */
    columnsGone(ids: readonly string[]): string
  }
}

/** Saves and restores the columns, sort, column filters and groups as one versioned JSON value. */
export const savedState: Feature<'savedState'> = {
  name: 'savedState',
  labels: {
    columnsGone: (ids) => `The saved view was opened without columns that no longer exist: ${ids.join(', ')}.`,
  },
  plugin: SavedState,
}
