import { displayText } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode, Row } from '../../core/contract/rows.ts'
import { clamp } from '../../ui/numbers.ts'
import { canMove, moveRows } from '../writing/move-rows.ts'

/** Where a drag would land. */
export interface DropTarget {
  parent: GridNode | null
  row: number
  /** The drop line is drawn before the row at this index, at this depth. A drop onto `parent` has no gap. */
  gap?: { index: number; depth: number }
}

/** Whether a drop chooses only the parent, because the rows are sorted or `dropMode` says so. */
export function dropsOnlyInto(grid: Grid): boolean {
  return Boolean(grid.ask('isSorted')) || grid.props.dropMode === 'into'
}

export function into({ model }: Grid, parent: GridNode | null): DropTarget {
  return { parent, row: model.rowCount(parent) }
}

/** The line before the row at `index`, at the depth nearest to `wanted` that the rows around it allow. */
export function between({ rows, model }: Grid, index: number, wanted: number): DropTarget {
  const above = rows.at(index - 1)
  const below = rows.at(index)
  const depth = clamp(wanted, below?.depth ?? 0, above?.depth ?? 0)
  const gap = { index, depth }
  if (below?.depth === depth) return { parent: below.parent, row: below.row, gap }
  if (!above) return { parent: rows.root, row: 0, gap }
  let { parent, row }: Pick<Row, 'parent' | 'row'> = above
  for (let level = above.depth; level > depth; level--) {
    row = model.row(parent as GridNode)
    parent = model.parent(parent as GridNode)
  }
  return { parent, row: Math.min(row + 1, model.rowCount(parent)), gap }
}

/** Whether the grid accepts rows of its own model at the target. `own` is false if they come from another view. */
export function accepts(grid: Grid, nodes: readonly GridNode[], { parent, row }: DropTarget, own = true): boolean {
  if (dropsOnlyInto(grid) && own && nodes.every((node) => grid.source.parent(node) === parent)) return false
  return grid.source.supports('moveRows') && canMove(grid, { nodes, parent, row }, own)
}

export function nameRows({ source, labels }: Grid, nodes: readonly GridNode[]): string {
  return nodes.length === 1 ? displayText(source, nodes[0] as GridNode, 0) : labels.rowCount(nodes.length)
}

/** Whether the rows are already at the target, one after another. */
function isInPlace({ model }: Grid, nodes: readonly GridNode[], { parent, row }: DropTarget): boolean {
  const first = model.row(nodes[0] as GridNode)
  const together = nodes.every((node, offset) => model.parent(node) === parent && model.row(node) === first + offset)
  return first >= 0 && together && row >= first && row <= first + nodes.length
}

export function drop(grid: Grid, nodes: readonly GridNode[], target: DropTarget, own = true): void {
  if (own && isInPlace(grid, nodes, target)) return void grid.notify(grid.labels.dragCancelled, 'spoken')
  const name = nameRows(grid, nodes)
  // In a flat list, and in another grid, the rows may land off screen.
  moveRows(grid, { nodes, ...target }, own && !grid.props.flat)
  if (grid.state.notice?.tone !== 'error') grid.notify(grid.labels.dropped(name), 'spoken')
}
