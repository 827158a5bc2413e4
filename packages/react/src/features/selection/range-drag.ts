import type { Grid } from '../../core/contract/grid.ts'
import type { Hit } from '../../core/contract/input.ts'
import { hitOf } from '../../core/pointer/hit.ts'
import { elementAt, scaleOf } from '../../ui/dom.ts'
import { clamp } from '../../ui/numbers.ts'
import { type Point, track } from '../../ui/track.ts'

/** What is under the pointer or, once that has left the rows, at the nearest edge of them. */
export function cellNear(grid: Grid, { clientX, clientY }: Point): Hit | undefined {
  const element = grid.element as HTMLElement
  const box = element.getBoundingClientRect()
  const scale = scaleOf(element)
  const top = box.top + (grid.viewport.body?.offsetTop ?? 0) * scale
  const left = box.left + element.clientLeft * scale
  const x = clamp(clientX, left + 2, left + element.clientWidth * scale - 2)
  const y = clamp(clientY, top + 2, box.top + element.clientHeight * scale - 2)
  return hitOf(grid, elementAt(element, x, y))
}

function extendRange(grid: Grid, point: Point): void {
  const hit = cellNear(grid, point)
  if (hit?.column) grid.selection.pick(hit.row, hit.column, { extend: true })
}

/** Extends the range of cells to wherever the pressed pointer goes. */
export function dragRange(grid: Grid, down: PointerEvent): void {
  const start = (): boolean => !grid.ask('isEditing')
  track(down, { start, move: (point) => extendRange(grid, point), end() {}, scroller: () => grid.element })
}
