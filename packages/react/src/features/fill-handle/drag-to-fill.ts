import type { Grid } from '../../core/contract/grid.ts'
import { type Point, track } from '../../ui/track.ts'
import { cellNear } from '../selection/range-drag.ts'
import type { Rectangle } from '../selection/selection-state.ts'
import { fillFrom } from './fill.ts'

/** How far a place lies before (negative) or after a run. */
function beyond(at: number, first: number, last: number): number {
  return at < first ? at - first : Math.max(0, at - last)
}

/** The cells from the range to the pointer, along the axis on which that is more cells away. */
function cellsToFill(grid: Grid, range: Rectangle, point: Point): Rectangle | undefined {
  const hit = cellNear(grid, point)
  // A row that stays at an edge covers the rows that scroll, and is not one to fill.
  if (!hit?.column || hit.row.fixed) return grid.state.filling
  const { index } = hit.row
  const { place } = hit.column
  const down = beyond(index, range.top, range.bottom)
  const across = beyond(place, range.start, range.end)
  if (down === 0 && across === 0) return undefined
  if (Math.abs(down) >= Math.abs(across))
    return down > 0
      ? { ...range, top: range.bottom + 1, bottom: index }
      : { ...range, top: index, bottom: range.top - 1 }
  return across > 0 ? { ...range, start: range.end + 1, end: place } : { ...range, start: place, end: range.start - 1 }
}

/** Follows a press on the handle. Ctrl, Cmd or Alt at the release copies the cells, where a series would go on. */
export function dragToFill(grid: Grid, down: PointerEvent): void {
  track(down, {
    scroller: () => grid.element,
    move(point) {
      const range = grid.selection.rectangle
      grid.set({ filling: range && cellsToFill(grid, range, point) })
    },
    end(point) {
      const range = grid.selection.rectangle
      const { filling } = grid.state
      const { ctrlKey, metaKey, altKey } = (point ?? down) as PointerEvent
      grid.set({ filling: undefined })
      if (point && range && filling) fillFrom(grid, range, filling, ctrlKey || metaKey || altKey)
      grid.focus.take()
    },
  })
}
