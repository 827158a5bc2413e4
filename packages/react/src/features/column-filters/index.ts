import type { ColumnFilter } from 'rowan-grid/model'
import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { totals } from '../totals/index.ts'
import { ColumnFilters } from './column-filters.tsx'
import type { FilterPanelLabels } from './labels.ts'
import type { OpenedPanel } from './state.ts'

export interface ColumnFiltersProps {
  /** Tests on columns. A row that passes them all shows, under its ancestors. They hold without `filterable` too. */
  columnFilters?: readonly ColumnFilter[]
  /** The column filters at first. Default: none. */
  defaultColumnFilters?: readonly ColumnFilter[]
  /** Somebody set or cleared a column's filter. */
  onColumnFiltersChange?(columnFilters: ColumnFilter[]): void
  /** Puts a filter button in each header, and a bar above the grid that lists the active filters and clears them. */
  filterable?: boolean
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    columnFilters: ColumnFiltersProps
  }
  interface FeatureColumnOptions<N> {
    /**
     * `false` leaves this column without a filter button in a `filterable` grid. The bar still shows a filter on it,
     * and can clear it.
     */
    filterable?: boolean
  }
  interface FeatureLabels {
    /** Opens a column's filter. */
    openFilter: string
    clearFilter: string
    /** Clears the filters of all columns, given how many have one. */
    clearFilters(count: number): string
    /** Describes the header of a column that has a filter. */
    filtered: string
    /** The strings of a filter's panel and chips. One that is left out stays in English. */
    filterPanel: Partial<FilterPanelLabels>
  }
  interface FeatureState {
    filterPanel?: OpenedPanel
  }
  interface NamedPlugins {
    columnFilters: ColumnFilters
  }
}

/** Filters rows by the values of their columns: by the `columnFilters` prop, and with `filterable` from each header. */
export const columnFilters: Feature<'columnFilters' | NamesOf<typeof totals>> = {
  name: 'columnFilters',
  needs: [totals],
  priority: -1,
  labels: {
    openFilter: 'Filter…',
    clearFilter: 'Clear filter',
    clearFilters: (count) => `Clear ${count} ${count === 1 ? 'filter' : 'filters'}`,
    filtered: 'Filtered',
  },
  plugin: ColumnFilters,
}
