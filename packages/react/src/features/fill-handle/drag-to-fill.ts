import type { Grid } from '../../core/contract/grid.ts'
import { type Point, track } from '../../ui/track.ts'
import { cellNear } from '../selection/range-drag.ts'
import type { Rectangle } from '../selection/selection-state.ts'
import { fillFrom } from './fill.ts'

/** Returns how far `at` lies before `first` (as a negative number) or after `last`, and 0 if it is between them. */
function beyond(at: number, first: number, last: number): number {
  return at < first ? at - first : Math.max(0, at - last)
}

/** Returns the cells between the range and the pointer, along the axis on which the pointer is more cells away. */
function cellsToFill(grid: Grid, range: Rectangle, point: Point): Rectangle | undefined {
  const hit = cellNear(grid, point)
  // A fixed row lies over the rows that scroll, and is never filled.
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

/**
 * Handles a drag of the fill handle. Releasing it with Ctrl, Cmd or Alt copies the cells instead of continuing a
 * series.
 */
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
