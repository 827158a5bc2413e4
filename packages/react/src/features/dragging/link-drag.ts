import type { PointerEvent, SyntheticEvent } from 'react'
import type { ElementProps } from '../../core/contract/frame.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { Hit } from '../../core/contract/input.ts'
import { hitOf } from '../../core/pointer/hit.ts'

/** The scroller's handlers that let a row be dragged by a link that `render` drew, in place of the browser's drag. */
export function linkDragHandlers(grid: Grid, press: (hit: Hit, event: PointerEvent) => void): ElementProps {
  const hitLink = ({ target }: SyntheticEvent): Hit | undefined => {
    const hit = (target as Element).closest?.('a[href]') ? hitOf(grid, target) : undefined
    return hit?.control && hit.row.node !== undefined ? hit : undefined
  }
  return {
    onPointerDownCapture(event) {
      const hit = event.button === 0 && hitLink(event)
      if (hit) press(hit, event)
    },
    onDragStartCapture: (event) => hitLink(event) && event.preventDefault(),
  }
}
