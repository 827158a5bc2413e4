/** The event that a model emits after it has changed. The model is consistent and readable whenever it emits one. */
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

/** The `reset` that follows a new sort. A listener that recognizes it can keep its counts, which ignore order. */
export const RESORTED = Object.freeze({ type: 'reset' } as const)

/** The `reset` that adds the rest of a filter's result to its first rows. The cells of those rows read as before. */
export const REST_FOUND = Object.freeze({ type: 'reset' } as const)

/**
 * Merges changes for a listener that receives them late. It could not replay several changes of rows, so those become a
 * `reset`.
 */
export function condense<N>(changes: Change<N>[]): Change<N>[] {
  const ofRows = changes.filter(({ type }) => type !== 'data' && type !== 'header')
  return ofRows.length > 1 && ofRows.some(({ type }) => type !== 'layout') ? [{ type: 'reset' }] : changes
}
