import { CellSearch } from '#model'
import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { arranging } from '../arranging/index.ts'
import { Filtering } from './filtering.ts'

export interface FilteringProps<Subject> {
  /**
   * Words to find in any column, ignoring case and accents; or a test, of the item with `data` and of the node with
   * `model`. Matches show with their ancestors, opened.
   */
  filter?: string | ((subject: Subject) => boolean)
  /** Whether all below a match of `filter` shows too. Default false. */
  keepDescendants?: boolean
}

declare module '../../core/contract/registry.ts' {
  interface FeatureDataProps<T> {
    filtering: FilteringProps<T>
  }
  interface FeatureModelProps<N> {
    filtering: FilteringProps<N>
  }
  interface NamedPlugins {
    filtering: Filtering
  }
}

/** Shows only the rows that match the `filter` prop, under their ancestors, and highlights the matches. */
export const filtering: Feature<'filtering' | NamesOf<typeof arranging>> = {
  name: 'filtering',
  needs: [arranging],
  priority: -1,
  cellSearch: CellSearch,
  plugin: Filtering,
}
