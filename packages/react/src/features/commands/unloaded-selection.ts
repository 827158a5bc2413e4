import { FETCH_RANGE } from 'rowan-grid/model'
import { descendants, hasUnloadedRows } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { firstPlaceholder } from '../../core/rows/row-range.ts'

/** In a model that loads by range: whether any row at or below `top` is not loaded. */
export function hasUnloadedBelow({ model }: Grid, top: GridNode | null): boolean {
  const lacks = (parent: GridNode | null): boolean => model.canFetchMore(parent) || hasUnloadedRows(model, parent)
  if (!model[FETCH_RANGE]) return false
  if (lacks(top)) return true
  for (const node of descendants(model, top)) if (lacks(node)) return true
  return false
}

/** Whether the selection may include rows that are not loaded. A command must not act on only a part of it. */
export function hasUnloadedSelection(grid: Grid): boolean {
  const { model, selection, rows } = grid
  const { rectangle, latest, mode } = selection
  if (!model[FETCH_RANGE] || selection.onlyTarget !== undefined || mode === 'none') return false
  if (mode === 'cells')
    return rectangle !== undefined && firstPlaceholder(grid, rectangle.top, rectangle.bottom) !== undefined
  if (!latest.all && [...latest.exceptions].every((id) => model.find(id) !== undefined)) return false
  return mode === 'multiple' && hasUnloadedBelow(grid, rows.root)
}

/** If the selection may include unloaded rows, this shows an error and returns true. */
export function refuseUnloadedSelection(grid: Grid): boolean {
  const isRefused = hasUnloadedSelection(grid)
  if (isRefused) grid.notify(grid.labels.selectionNotLoaded, 'error')
  return isRefused
}
