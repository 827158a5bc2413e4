import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'

/** Opens a node's ancestors, and keeps it visible if the filter hides it, as it would a new, blank row. */
export function forceVisible(grid: Grid, node: GridNode): void {
  if (grid.model.row(node) < 0) grid.all('hold', node)
  grid.expansion.openTo(node)
}
