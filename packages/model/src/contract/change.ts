/** What a model says after it has changed. The model is whole and readable whenever it sends one. */
export type Change<N> =
  /** Cells changed; in all columns unless `columns` is given. Also sent when a node's load state changes. */
  | { type: 'data'; nodes: readonly N[]; columns?: readonly number[] }
  | { type: 'insert'; parent: N | null; row: number; count: number }
  /** `nodes` were neighbours, starting at `row`. They keep their ids. */
  | { type: 'remove'; parent: N | null; row: number; nodes: readonly N[] }
  /** `fromRow` is where the node was, and `toRow` where it is now. */
  | { type: 'move'; node: N; from: N | null; fromRow: number; to: N | null; toRow: number }
  /** The same children, in another order. With `[FETCH_RANGE]`, also: rows were loaded, evicted or counted again. */
  | { type: 'layout'; parent: N | null }
  | { type: 'header'; column: number }
  /** Columns came, went or changed; any cell may read differently. */
  | { type: 'columns' }
  /** Anything may have changed. */
  | { type: 'reset' }

/** The reset that follows a new sort. Listeners that know it keep their counts, which do not depend on order. */
export const RESORTED = Object.freeze({ type: 'reset' } as const)

/** For a listener that hears several changes only after the last: it could not follow those of rows one by one. */
export function condense<N>(changes: Change<N>[]): Change<N>[] {
  const ofRows = changes.filter(({ type }) => type !== 'data' && type !== 'header')
  return ofRows.length > 1 && ofRows.some(({ type }) => type !== 'layout') ? [{ type: 'reset' }] : changes
}
