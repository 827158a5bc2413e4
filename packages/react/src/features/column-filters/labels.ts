import type { Grid } from '../../core/contract/grid.ts'
import { FILTER_LABELS, type FilterLabels } from '../../ui/filter/labels.ts'

/** The strings of a column filter's panel, and of the chips above the grid. */
export interface FilterPanelLabels extends FilterLabels {
  selectAll: string
  /** The same, during a search. */
  selectMatches: string
  /** Lets a search change the ticks of its matches only. */
  addToFilter: string
  /** Names the button that removes one column's filter. */
  removeFilter(column: string): string
  /** The condition on blank cells, and its choices. */
  blanks: string
  blankTests: Record<'any' | 'only' | 'never', string>
  yes: string
  no: string
  notNumber: string
  notDate: string
}

const LABELS: FilterPanelLabels = {
  ...FILTER_LABELS,
  blank: '(Blank)',
  selectAll: 'Select all',
  selectMatches: 'Select all matches',
  addToFilter: 'Add to the current filter',
  removeFilter: (column) => `Remove the filter of ${column}`,
  blanks: 'Blanks',
  blankTests: { any: 'Any value', only: 'Is blank', never: 'Is not blank' },
  yes: 'Yes',
  no: 'No',
  notNumber: 'Enter a number.',
  notDate: 'Enter a date.',
}

export function panelLabels(grid: Grid): FilterPanelLabels {
  return { ...LABELS, ...grid.labels.filterPanel }
}
