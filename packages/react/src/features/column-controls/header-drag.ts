import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { inlineDistance } from '../../core/pointer/inline-distance.ts'
import { elementAt } from '../../ui/dom.ts'
import { type Point, track } from '../../ui/track.ts'
import { canMoveColumn, LEAST_WIDTH, moveColumn, widthOnScreen } from './column-changes.ts'

/**
 * Resizes a column during a drag, and stores its width in the view on release. For the handle to follow the pointer,
 * the column's other edge must not move, so the `flex` columns on that side keep their current widths.
 */
export function dragToResize(grid: Grid, down: PointerEvent, column: ShownColumn): void {
  const { columnControls, columns } = grid
  // A column that is pinned to the end has its handle at its start, and grows that way.
  const sign = column.pinned === 'end' ? -1 : 1
  const behind = columns.layout.columns.filter(({ flex, place }) => flex > 0 && (column.place - place) * sign > 0)
  const fixedWidths = Object.fromEntries(behind.map((other) => [other.id, widthOnScreen(grid, other)]))
  const before = widthOnScreen(grid, column)
  const start = inlineDistance(grid, down.clientX)
  const { left, width } = grid.viewport
  const widthsAt = ({ clientX }: Point): Record<string, number> => ({
    ...fixedWidths,
    [column.id]: Math.max(LEAST_WIDTH, Math.round(before + sign * (inlineDistance(grid, clientX) - start))),
  })
  track(down, {
    move: (point) =>
      grid.set({ resizing: { widths: widthsAt(point), reach: left > 0 && !column.pinned ? left + width : 0 } }),
    end(point) {
      grid.set({ resizing: undefined })
      if (point) columnControls.change({ widths: { ...columnControls.view.latest.widths, ...widthsAt(point) } })
    },
  })
}

export function dragToReorder(grid: Grid, down: PointerEvent, column: ShownColumn): void {
  const element = grid.element as HTMLElement
  /** The place that the column would have if it were dropped here. */
  const placeAt = ({ clientX }: Point): number | undefined => {
    const cell = elementAt(element, clientX, down.clientY)?.closest<HTMLElement>('[data-header][data-column]')
    const place = Number(cell?.dataset.column)
    return cell && element.contains(cell) && canMoveColumn(grid, column, place) ? place : undefined
  }
  track(down, {
    hold: true,
    start: () => !grid.source.columnTree,
    scroller: () => element,
    move(point) {
      const place = grid.ask('dragColumn', column, point, false) ? undefined : placeAt(point)
      grid.set({ columnDrop: place === undefined ? -1 : place + Number(place > column.place) })
    },
    end(point) {
      const place = grid.ask('dragColumn', column, point, true) ? undefined : point && placeAt(point)
      grid.set({ columnDrop: undefined })
      if (place !== undefined) moveColumn(grid, column, place)
    },
  })
}
