import type { SortKey } from 'rowan-grid/model'
import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { arranging } from '../arranging/index.ts'
import { Sorting } from './sorting.tsx'

export interface SortingProps {
  /**
   * The columns to sort by, each as `{ column: id, descending? }`. Each later one breaks the ties of those before it.
   * The sort is stable, puts `file2` before `file10`, and leaves blanks last.
   */
  sort?: readonly SortKey[]
  /** The sort at first. Default: the model's own order. */
  defaultSort?: readonly SortKey[]
  /** Somebody sorted by a header. */
  onSortChange?(sort: SortKey[]): void
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    sorting: SortingProps
  }
  interface FeatureColumnOptions<N> {
    /** `false` keeps people from sorting by the column. The `sort` prop still can. */
    sortable?: boolean
  }
  interface FeatureLabels {
    sortAscending: string
    sortDescending: string
    clearSort: string
  }
  interface NamedPlugins {
    sorting: Sorting
  }
}

/** Sorts by one column or several: by the `sort` prop, and by a click or Enter on a header. */
export const sorting: Feature<'sorting' | NamesOf<typeof arranging>> = {
  name: 'sorting',
  needs: [arranging],
  labels: { sortAscending: 'Sort ascending', sortDescending: 'Sort descending', clearSort: 'Clear sort' },
  plugin: Sorting,
}
