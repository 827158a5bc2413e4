import type { SyntheticEvent } from 'react'
import type { ElementProps } from '../../core/contract/frame.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { Hit } from '../../core/contract/input.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { hitOf } from '../../core/pointer/hit.ts'

/** Makes the scroller's handlers by which a press on a link that `render` drew drags its row, and not the link. */
export function linkDragHandlers(grid: Grid): ElementProps {
  const hitLink = ({ target }: SyntheticEvent): Hit | undefined => {
    const hit = (target as Element).closest?.('a[href]') ? hitOf(grid, target) : undefined
    return hit?.control && hit.row.node !== undefined ? hit : undefined
  }
  return {
    onPointerDownCapture(event) {
      const hit = event.button === 0 && hitLink(event)
      if (hit) grid.draggingTools.drag(event.nativeEvent, hit.row.node as GridNode, hit.column)
    },
    onDragStartCapture: (event) => hitLink(event) && event.preventDefault(),
  }
}
