/** Where moved rows would land. */
export interface Drop<N = unknown> {
  /** The rows being dragged. */
  nodes: readonly N[]
  /** `null` for the top. */
  parent: N | null
  /** Counts the parent's children before the move. */
  row: number
}
