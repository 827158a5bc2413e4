import type { GridLabels } from '../../core/contract/labels.ts'

type ListLabel =
  'noRows' | 'noMatches' | 'loading' | 'notLoadedRow' | 'loadMore' | 'loadFailed' | 'retry' | 'cellFailed'

/** Every string that a `TreeSelect` shows or speaks. One that is left out stays in English. */
export interface TreeSelectLabels extends Pick<GridLabels, ListLabel> {
  /** Names the button that empties the field. */
  clearValue?: string
  /** Names a chip's button. */
  removeValue?(label: string): string
  /** Counts the chips beyond `maxChips`. */
  moreValues?(count: number): string
  /** Says why a row cannot be taken out of a picked branch. */
  branchNotLoaded?(branch: string): string
}

export const SELECT_LABELS = {
  noRows: 'No options',
  noMatches: 'No matches',
  loading: 'Loading…',
  clearValue: 'Clear',
  removeValue: (label: string): string => `Remove ${label}`,
  moreValues: (count: number): string => `+${count} more`,
  branchNotLoaded: (branch: string): string => `“${branch}” is picked whole, and not all loaded. Remove it first.`,
}

export type SettledLabels = typeof SELECT_LABELS
