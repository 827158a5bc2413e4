import type { ColumnFilter } from 'rowan-grid/model'
import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { totals } from '../totals/index.ts'
import { ColumnFilters } from './column-filters.tsx'

export interface ColumnFiltersProps {
  /** Tests on columns. A row that passes them all shows, under its ancestors. */
  columnFilters?: readonly ColumnFilter[]
  /** The column filters at first. Default: none. */
  defaultColumnFilters?: readonly ColumnFilter[]
  /** Somebody set or cleared a column's filter. */
  onColumnFiltersChange?(columnFilters: ColumnFilter[]): void
  /** Puts a filter in each header, and lists the active ones above the grid. */
  filterable?: boolean
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    columnFilters: ColumnFiltersProps
  }
  interface FeatureColumnOptions<N> {
    /** `false` leaves this column without a filter in a `filterable` grid. */
    filterable?: boolean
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
  plugin: ColumnFilters,
}
