import { scaleOf } from '../../ui/dom.ts'
import type { Grid } from '../contract/grid.ts'

/** How far a point on the screen is from the start of the columns' viewport, in the direction of writing. */
export function inlineDistance(grid: Grid, clientX: number): number {
  const box = (grid.element as HTMLElement).getBoundingClientRect()
  return (grid.rtl ? box.right - clientX : clientX - box.left) / scaleOf(grid.element)
}
