import type { VisibleRow } from '#model'
import type { Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import type { Viewport } from './viewport.ts'

/** Stuck ancestors take at most a third of the viewport. */
export function mostStuck({ height, heights }: Viewport): number {
  return Math.min(5, Math.floor(height / heights.usual / 3))
}

/** The ancestors to show over the top rows: for each slot, the branch at that depth around the row beneath it. */
export function stuckRows(grid: Grid): VisibleRow<GridNode>[] {
  const { rows, viewport, source } = grid
  const { heights, position } = viewport
  const stuck: VisibleRow<GridNode>[] = []
  for (let depth = 0; depth < mostStuck(viewport); depth++) {
    const edge = position.offset + depth * heights.usual
    const beneath = rows.at(heights.indexAt(edge + heights.usual - 1, rows.count))
    if (!beneath || beneath.depth <= depth) break
    let node = beneath.parent as GridNode
    for (let level = beneath.depth - 1; level > depth; level--) node = source.parent(node) as GridNode
    const row = rows.at(rows.indexOf(node))
    if (!row || heights.top(row.index) >= edge || (depth > 0 && row.parent !== stuck[depth - 1]?.node)) break
    stuck.push(row)
  }
  return stuck
}
