import type { IdSet } from '#model'
import type { FeatureFocusState, FeatureState } from './registry.ts'
import type { RowKind, RowRef } from './rows.ts'

export interface Focus extends FeatureFocusState {
  /** With a `kind`, the node that the focused row belongs to; `null` for the root. */
  row: RowRef | null
  /** Set when the focused row has no node of its own. */
  kind?: RowKind
  /** The index of a placeholder row, which is not loaded and so has no id. */
  index?: number
  /** `null` when the whole row has the focus. */
  column: string | null
}

export interface Notice {
  text: string
  /** `spoken` is for screen readers only. */
  tone: 'error' | 'info' | 'spoken'
  /** For an error, this retries what failed. */
  retry?(): void
}

/** A grid's view state. Rows are named by id. */
export interface GridState extends FeatureState {
  /** A number opens that many levels, until somebody opens or closes a branch. */
  expanded: IdSet | number
  focus?: Focus
  /** The key of the header cell that has the focus instead. */
  header?: string
  notice?: Notice
}
