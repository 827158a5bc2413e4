import type { Grid } from '../contract/grid.ts'
import { CONTROLS, ownElement, ownElements } from '../pointer/hit.ts'

/** Focuses the first link or control that the current cell's renderer drew. False if there is none. */
export function enterCell({ element }: Grid): boolean {
  const control = ownElement(element, '[data-current]')?.querySelector<HTMLElement>(`[data-custom] :is(${CONTROLS})`)
  control?.focus()
  return Boolean(control)
}

/**
 * Makes this Tab press skip the links and controls inside cells, so that the grid stays one tab stop. A tree has no
 * cells to enter, so there Tab goes through those of the current row.
 */
export function skipCellControls({ element, isTree }: Grid): void {
  const current = isTree ? ownElement(element, '[data-current]') : undefined
  const drawn = ownElements(element, '[data-custom]').filter((content) => !current?.contains(content))
  for (const content of drawn) content.inert = true
  setTimeout(() => {
    for (const content of drawn) content.inert = false
  })
}
