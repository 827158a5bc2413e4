import type { Grid } from '../contract/grid.ts'
import type { Hit } from '../contract/input.ts'

const PARTS = '[data-rowan], [data-row], [data-column], [data-header], [data-part]'
export const CONTROLS = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]'

/** Whether an event comes from this grid's own elements, rather than a control, a popup or a grid inside a cell. */
export function isGridPart(grid: Grid, target: EventTarget | null): boolean {
  const element = target as Element | null
  return Boolean(element?.matches?.(PARTS)) && element?.closest('[data-rowan]') === grid.element
}

/** The elements of one grid that match, leaving out those of a grid inside it. */
export function ownElements(scroller: HTMLElement | null, selector: string): HTMLElement[] {
  const all = scroller?.querySelectorAll<HTMLElement>(selector) ?? []
  return [...all].filter((element) => element.closest('[data-rowan]') === scroller)
}

export function ownElement(scroller: HTMLElement | null, selector: string): HTMLElement | undefined {
  return ownElements(scroller, selector)[0]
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
