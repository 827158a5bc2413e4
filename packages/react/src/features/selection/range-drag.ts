import type { Grid } from '../../core/contract/grid.ts'
import { hitOf } from '../../core/pointer/hit.ts'
import { clamp } from '../../ui/numbers.ts'
import { type Point, track } from '../../ui/track.ts'

function extendRange(grid: Grid, { clientX, clientY }: Point): void {
  const element = grid.element as HTMLElement
  const box = element.getBoundingClientRect()
  const top = box.top + (grid.viewport.body?.offsetTop ?? 0)
  const left = box.left + element.clientLeft
  const x = clamp(clientX, left + 2, left + element.clientWidth - 2)
  const hit = hitOf(
    grid,
    element.ownerDocument.elementFromPoint(x, clamp(clientY, top + 2, box.top + element.clientHeight - 2)),
  )
  if (hit?.column) grid.selection.pick(hit.row, hit.column, { extend: true })
}

/** Extends the range of cells to wherever the pressed pointer goes. */
export function dragRange(grid: Grid, down: PointerEvent): void {
  const start = (): boolean => !grid.ask('isEditing')
  track(down, { start, move: (point) => extendRange(grid, point), end() {}, scroller: () => grid.element })
}
