import { FETCH_RANGE } from 'rowan-grid/model'
import type { Grid } from '../contract/grid.ts'
import type { GridNode, Row } from '../contract/rows.ts'

/** The nodes of the rows from `top` to `bottom`, both included. */
export function nodesBetween(grid: Grid, top: number, bottom: number, withGroups = false): GridNode[] {
  const nodes: GridNode[] = []
  for (const { node } of grid.rows.slice(top, bottom + 1))
    if (node !== undefined && (withGroups || !grid.isGroup(node))) nodes.push(node)
  return nodes
}

/** The first row from `top` to `bottom` that is counted but not loaded. It costs no more than the loaded rows before it. */
export function firstPlaceholder(grid: Grid, top: number, bottom: number): Row | undefined {
  const { model, loader } = grid
  for (const row of model[FETCH_RANGE] ? grid.rows.slice(top, bottom + 1) : [])
    if (loader.isPlaceholder(row)) return row
  return undefined
}
