import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { inlineDistance } from '../../core/pointer/hit.ts'
import { type Point, track } from '../../ui/track.ts'
import { canMoveColumn, LEAST_WIDTH, moveColumn, resizeColumn, widthOnScreen } from './column-changes.ts'

/** The width shows as it changes, and goes into the view once, on release. */
export function dragToResize(grid: Grid, down: PointerEvent, column: ShownColumn): void {
  const before = widthOnScreen(grid, column)
  const start = inlineDistance(grid, down.clientX)
  const widthAt = ({ clientX }: Point): number => Math.max(LEAST_WIDTH, before + inlineDistance(grid, clientX) - start)
  track(down, {
    move: (point) => grid.set({ resizing: { column: column.id, width: widthAt(point) } }),
    end(point) {
      grid.set({ resizing: undefined })
      if (point) resizeColumn(grid, column, widthAt(point))
    },
  })
}

export function dragToReorder(grid: Grid, down: PointerEvent, column: ShownColumn): void {
  const element = grid.element as HTMLElement
  /** The place that the column would have if it were dropped here. */
  const placeAt = ({ clientX }: Point): number | undefined => {
    const cell = element.ownerDocument
      .elementFromPoint(clientX, down.clientY)
      ?.closest<HTMLElement>('[data-header][data-column]')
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
