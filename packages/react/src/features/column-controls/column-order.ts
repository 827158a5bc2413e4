import { columnIds } from '#model'
import type { Grid } from '../../core/contract/grid.ts'

/** Returns the ids of all the model's columns in the view's order, including hidden and collapsed ones. */
export function fullOrder({ source, columnControls }: Grid): string[] {
  const ids = columnIds(source)
  const known = new Set(ids)
  const named = new Set(source.columnTree ? [] : columnControls.view.latest.order?.filter((id) => known.has(id)))
  const inOrder = named.values()
  return ids.map((id) => (named.has(id) ? (inOrder.next().value as string) : id))
}

/** Puts a column right before or after another. Ids that name no column stay in the view. */
export function placeColumn(grid: Grid, id: string, target: string, isAfter: boolean): void {
  const { columnControls } = grid
  const others = fullOrder(grid).filter((other) => other !== id)
  const order = others.toSpliced(others.indexOf(target) + Number(isAfter), 0, id)
  columnControls.change({ order: [...new Set([...order, ...(columnControls.view.latest.order ?? [])])] })
}
