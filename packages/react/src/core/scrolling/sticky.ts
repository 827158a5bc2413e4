import type { Scroll } from '../contract/frame.ts'
import type { Grid } from '../contract/grid.ts'
import type { GridNode, Row } from '../contract/rows.ts'
import { fixedHeight, mostStuck } from './plan-scroll.ts'

/** Returns the sticky ancestors. Slot n shows the ancestor at depth n of the row that lies under that slot. */
export function stuckRows(grid: Grid, scroll: Scroll): Row[] {
  const { rows, viewport, model } = grid
  const { heights, position } = scroll
  const stuck: Row[] = []
  for (let depth = 0; depth < mostStuck(viewport.height, heights.usual); depth++) {
    const edge = position.offset + fixedHeight(grid, scroll, 'top') + depth * heights.usual
    const beneath = rows.at(heights.indexAt(edge + heights.usual - 1, rows.count))
    if (!beneath || beneath.depth <= depth || beneath.fixed) break
    let node = beneath.parent as GridNode
    for (let level = beneath.depth - 1; level > depth; level--) node = model.parent(node) as GridNode
    const row = rows.at(rows.indexOf(node))
    if (!row || heights.top(row.index) >= edge || (depth > 0 && row.parent !== stuck[depth - 1]?.node)) break
    stuck.push(row)
  }
  return stuck
}
