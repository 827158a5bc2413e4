import { claimEscape } from '../../ui/escape.ts'
import type { Grid } from '../contract/grid.ts'
import { isGridPart } from '../pointer/hit.ts'

/** Whether a control is in the rows or the header, and not in a dialog or a popup that a cell has opened. */
export function isCellControl({ element }: Grid, control: Element): boolean {
  const layer = control.closest('dialog, [popover], [role$=dialog], [role=menu]')
  return Boolean(element?.contains(control) && !element.contains(layer))
}

/** Keeps a dialog around the grid open when Escape is for an editor, a control in a cell or a gesture under way. */
export function keepEscape(grid: Grid, element: HTMLElement): () => void {
  return claimEscape(element, (focused) =>
    isGridPart(grid, focused)
      ? grid.ask('isDragging') || grid.ask('wantsEscape')
      : // The list of a combobox closes first, and may be waiting for the key at the document.
        isCellControl(grid, focused) && !focused.matches('[aria-expanded=true]:is([aria-haspopup], [role=combobox])'),
  )
}
