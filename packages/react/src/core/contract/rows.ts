import type { Id, ItemModel } from 'rowan-grid/model'
import type { VisibleRow } from '#model'

/** Inside the grid a node is anything but `null`, the root, and `undefined`, no node. */
export type GridNode = NonNullable<unknown>

/** What a row is, as its `data-kind` says. Only the first two have a node. */
export type RowKind = 'node' | 'group' | 'detail' | 'footer' | 'status'

/** A row of the grid. Without a `node` and a `kind` it is a status row, which stands for children that are not loaded. */
export interface Row extends VisibleRow<GridNode> {
  /** Of a row that a feature has added. Its `parent` is the node that it belongs to. */
  kind?: RowKind
  /** The edge at which it stays while the others scroll. */
  fixed?: 'top' | 'bottom'
}

/** Enough to find a row again after the rows have changed. */
export type RowIdentity = Pick<Row, 'node' | 'parent' | 'kind'>

/** A row that a feature puts among those of the model. */
export type AddedRow =
  /** Takes a node's own row out of the scrolling ones. */
  | { node: GridNode; fixed: 'top' | 'bottom'; kind?: undefined }
  /** Stands right under a node's row, while that shows. */
  | { node: GridNode; kind: RowKind; fixed?: undefined }
  /** Belongs to the whole grid, and comes after the nodes that are fixed at its edge. */
  | { kind: RowKind; fixed: 'top' | 'bottom'; node?: undefined }

/** Refers to a row by its id, which survives a reset. The node is cached to save looking it up. */
export interface RowRef {
  id: Id
  node: GridNode
  /** The model that `node` belongs to. */
  model: ItemModel<GridNode>
}
