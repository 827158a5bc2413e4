import type { ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps, FrameRow } from '../../core/contract/frame.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { isActive } from '../../ui/dom.ts'
import { canEdit } from './permissions.ts'

// Long enough for the browser to pass a frame's events on, and shorter than the gap between two keys.
const DELAY = 40

/** Runs `work` once assistive technology has been told of the latest change of focus. */
export function afterFocusIsAnnounced(work: () => void): void {
  requestAnimationFrame(() => setTimeout(work, DELAY))
}

/** Orca is silent about a focus that comes from a removed element, as it does when an editor closes. */
export function speakFocusedCell(grid: Grid): void {
  if (!navigator.userAgent.includes('X11; Linux')) return
  afterFocusIsAnnounced(() => {
    const cell = grid.element?.querySelector<HTMLElement & { ariaNotify?(text: string): void }>('[data-current]')
    if (cell && isActive(cell)) cell.ariaNotify?.(`${grid.focus.current?.column?.label ?? ''} ${cell.textContent}`)
  })
}

/**
 * Sets `aria-readonly` on cells that cannot be edited. It does so only in an `editable` grid, because the treegrid
 * pattern uses the state nowhere else and Orca speaks it as "grayed".
 */
export function markReadOnly(grid: Grid, attributes: ElementProps, { node }: FrameRow, { number }: ShownColumn): void {
  if (grid.props.editable && !grid.isTree && node !== undefined && !canEdit(grid, node, number))
    attributes['aria-readonly'] = true
}
