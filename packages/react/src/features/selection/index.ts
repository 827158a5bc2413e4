import type { IdSet } from '#model'
import type { Feature } from '../../core/contract/feature.ts'
import type { SelectionHandle, SelectionProps } from './props.ts'
import { SelectionPlugin } from './selection-plugin.ts'
import type { CellCorners } from './selection-state.ts'

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    selection: SelectionProps<N>
  }
  interface FeatureHandles<N> {
    selection: SelectionHandle
  }
  interface FeatureState {
    selected: IdSet
    range?: CellCorners
  }
  interface FeatureRowState {
    /** Whether the row takes part in a selection of rows. */
    selectable?: boolean
    /** In `cells` mode, the places of its first and last selected cells; an empty run when it has none. */
    rangeStart?: number
    rangeEnd?: number
  }
  interface FeatureLabels {
    /** A command or a range would need rows that are still on the server. */
    selectionNotLoaded: string
  }
  interface NamedPlugins {
    selection: SelectionPlugin
  }
}

/** Selects one row, several, or a rectangle of cells, by pointer and by keyboard. */
export const selection: Feature<'selection'> = {
  name: 'selection',
  labels: { selectionNotLoaded: 'Some of these rows are not loaded. Select fewer.' },
  plugin: SelectionPlugin,
}
