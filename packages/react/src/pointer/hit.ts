import type { VisibleRow } from '#model'
import type { ShownColumn } from '../columns/layout.ts'
import type { Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'

export interface Hit {
  row: VisibleRow<GridNode>
  column: ShownColumn | undefined
  /** The `data-part` that was hit: `toggle`, `check`, `grip`, `load`, `boolean`, `star` or `stuck`. */
  part: HTMLElement | undefined
  /** Whether it is an editor, or a control that the cell drew. */
  control: boolean
}

const PARTS = '[data-rowan], [data-row], [data-column], [data-header], [data-part]'
export const CONTROLS = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]'

/** Whether an event comes from this grid's own elements, rather than a control, a popup or a grid inside a cell. */
export function isGridPart(grid: Grid, target: EventTarget | null): boolean {
  const element = target as Element | null
  return Boolean(element?.matches?.(PARTS)) && element?.closest('[data-rowan]') === grid.element
}

export function hitOf(grid: Grid, target: EventTarget | null): Hit | undefined {
  const element = target as Element
  if (element?.closest?.('[data-rowan]') !== grid.element) return undefined
  const inside = (selector: string): HTMLElement | undefined => {
    const found = element.closest<HTMLElement>(selector)
    return found && grid.element?.contains(found) ? found : undefined
  }
  const index = inside('[data-row]')?.dataset.row ?? inside('[data-stuck]')?.dataset.stuck
  const row = index === undefined ? undefined : grid.rows.at(Number(index))
  const column = grid.columns.layout.columns[Number(inside('[data-column]')?.dataset.column)]
  return (
    row && {
      row,
      column,
      part: inside('[data-part]'),
      control:
        inside(
          `[data-editor], [data-custom] :is(label, ${CONTROLS}), :is(a[href], button, input, select, textarea):not([data-part])`,
        ) !== undefined,
    }
  )
}

/** How far a point on the screen is from the start of the columns' viewport, in the direction of writing. */
export function inlineDistance(grid: Grid, clientX: number): number {
  const box = (grid.element as HTMLElement).getBoundingClientRect()
  return (grid.rtl ? box.right - clientX : clientX - box.left) / scaleOf(grid.element)
}

/** How much an ancestor's transform enlarges the element on screen. */
export function scaleOf(element: HTMLElement | null): number {
  const scale = element?.offsetWidth ? element.getBoundingClientRect().width / element.offsetWidth : 1
  // offsetWidth is rounded.
  return Math.abs(scale - 1) < 0.01 ? 1 : scale
}
