import { outermost } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { nodesBetween } from '../../core/rows/row-range.ts'
import { rowsInPlaceOfGroups } from '../selection/group-rows.ts'
import { hasUnloadedSelection } from './unloaded-selection.ts'

/** Whether the row shows as selected, or some of its cells do. */
export function isInSelection(grid: Grid, node: GridNode): boolean {
  const { selection } = grid
  const area = selection.rectangle
  const index = area && grid.rows.indexOf(node)
  return area
    ? (index as number) >= area.top && (index as number) <= area.bottom
    : selection.isSelected(node) && (grid.isGroup(node) || selection.latest.has(grid.source.id(node)))
}

/** Runs `work` for a row. Unless the selection includes that row, commands in `work` act on the row alone. */
export function actingOn<R>(grid: Grid, node: GridNode, work: () => R): R {
  const { selection } = grid
  selection.onlyTarget = isInSelection(grid, node) ? undefined : node
  try {
    return work()
  } finally {
    selection.onlyTarget = undefined
  }
}

/**
 * Returns the rows that a command acts on: the selection if any of it shows, or else the current row. It stops at about
 * `most`.
 */
export function targetRows(grid: Grid, most: number = Number.POSITIVE_INFINITY): GridNode[] {
  const { selection } = grid
  const { focus, source, model, rows } = grid
  if (selection.onlyTarget !== undefined) return rowsInPlaceOfGroups(grid, [selection.onlyTarget], most)
  if ((focus.isLost && selection.mode === 'cells') || hasUnloadedSelection(grid)) return []
  const node = focus.isLost ? undefined : focus.current?.row.node
  const { latest } = selection
  if (selection.mode === 'multiple' && latest.all && latest.exceptions.size === 0) {
    const tops = Array.from(
      { length: Math.min(most, model.rowCount(rows.root)) },
      (_, row) => model.child(rows.root, row) as GridNode,
    )
    if (tops.every((top) => selection.canSelect(top))) return tops
  }
  const area = selection.rectangle
  const nodes = area
    ? nodesBetween(grid, area.top, Math.min(area.bottom, area.top + most))
    : selection.nodes().slice(0, most)
  // Selected rows inside a closed group count as visible, because the group shows as selected.
  const isShown = (selected: GridNode): boolean => {
    const parent = model.parent(selected)
    return rows.indexOf(selected) >= 0 || (parent !== null && grid.isGroup(parent) && selection.isSelected(parent))
  }
  if (nodes.some(isShown)) return outermost(source, nodes)
  return node === undefined ? [] : rowsInPlaceOfGroups(grid, [node], most)
}

/**
 * Returns the cells that a command acts on. Groups' cells are read-only, so they are left out unless `withGroups` is
 * set.
 */
export function targetCells(grid: Grid, withGroups = false): { nodes: GridNode[]; columns: ShownColumn[] } {
  const { selection } = grid
  const area = (selection.onlyTarget === undefined && selection.rectangle) || selection.currentCell()
  if (!area || grid.focus.isLost || hasUnloadedSelection(grid)) return { nodes: [], columns: [] }
  const nodes = nodesBetween(grid, area.top, area.bottom, withGroups)
  const several =
    selection.mode === 'multiple' &&
    nodes[0] !== undefined &&
    selection.canSelect(nodes[0]) &&
    selection.isSelected(nodes[0])
  return {
    nodes: several ? selection.nodes().filter((node) => grid.rows.indexOf(node) >= 0) : nodes,
    columns: grid.columns.layout.columns.slice(area.start, area.end + 1),
  }
}
