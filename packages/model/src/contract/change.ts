/** What a model says after it has changed. The model is whole and readable whenever it sends one. */
export type Change<N> =
  /** Cells changed; in all columns unless `columns` is given. Also sent when a node's load state changes. */
  | { type: 'data'; nodes: readonly N[]; columns?: readonly number[] }
  | { type: 'insert'; parent: N | null; row: number; count: number }
  /** `nodes` were neighbours, starting at `row`. They keep their ids. */
  | { type: 'remove'; parent: N | null; row: number; nodes: readonly N[] }
  /** `fromRow` is where the node was, and `toRow` where it is now. */
  | { type: 'move'; node: N; from: N | null; fromRow: number; to: N | null; toRow: number }
  /** The same children, in another order. */
  | { type: 'layout'; parent: N | null }
  | { type: 'header'; column: number }
  /** Columns came, went or changed; any cell may read differently. */
  | { type: 'columns' }
  /** Anything may have changed. */
  | { type: 'reset' }
