import { itemOf } from '../../core/cells/cell.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { Cell } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'

/** The row that a panel belongs to. */
export type DetailRow<N = unknown> = Pick<Cell<N>, 'id' | 'node' | 'item'>

export function detailRowOf({ model }: Grid, node: GridNode): DetailRow<GridNode> {
  return { id: model.id(node), node, item: itemOf(node) }
}
