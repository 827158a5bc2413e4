import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { type Point, track } from '../../ui/track.ts'
import { openContextMenu } from '../commands/context-menu.ts'
import { actingOn, targetRows } from '../commands/targets.ts'
import { isMovable } from '../writing/move-rows.ts'
import { DropMarker } from './drop-marker.ts'
import { type DropTarget, nameRows } from './drop-target.ts'
import { scrollPageNearEdges } from './page-scroll.ts'
import { canDragFrom, RowDrag } from './row-drag.ts'
import { viewAt } from './views.ts'

/** Stops a dragging finger from scrolling. A browser allows that only if the listener was added before the touch began. */
export function holdTouchWhileDragging(grid: Grid, element: HTMLElement): () => void {
  const onTouchMove = (event: TouchEvent): void =>
    void (grid.state.dragged && event.cancelable && event.preventDefault())
  element.addEventListener('touchmove', onTouchMove, { passive: false })
  return () => element.removeEventListener('touchmove', onTouchMove)
}

/** Finds the element that a drag scrolls: the grid, or the panel around it if the grid shows all its rows. */
function scrollerOf({ element }: Grid): HTMLElement | null {
  if (!element || element.scrollHeight > element.clientHeight) return element
  for (let above = element.parentElement; above && above !== above.ownerDocument.body; above = above.parentElement)
    if (above.scrollHeight > above.clientHeight && /auto|scroll/.test(getComputedStyle(above).overflowY)) return above
  return element
}

/** Drags the selection, or `node` if it is not selected, within this grid or to another. */
export function dragRows(grid: Grid, down: PointerEvent, node: GridNode, column: ShownColumn | undefined): void {
  const element = grid.element as HTMLElement
  const ghost = element.ownerDocument.createElement('div')
  const marker = new DropMarker()
  let drag: RowDrag
  let latest: Point | undefined
  let stopScrolling: () => void

  function start(): boolean {
    const row = grid.rows.at(grid.rows.indexOf(node))
    if (!row || grid.ask('isEditing') || !canDragFrom(grid) || !isMovable(grid, node)) return false
    if (!grid.selection.nodes().includes(node)) grid.selection.pick(row, column)
    // Focus the row to keep it in the DOM, because a touch is cancelled when its element is removed.
    grid.focus.toRow(row, grid.state.focus?.column ?? null, false)
    grid.focus.take()
    const nodes = actingOn(grid, node, () => targetRows(grid)).filter((other) => isMovable(grid, other))
    drag = new RowDrag(grid, nodes)
    ghost.className = 'rowan-ghost'
    ghost.textContent = nameRows(grid, nodes)
    element.after(ghost)
    if (ghost.showPopover) {
      ghost.popover = 'manual'
      ghost.showPopover()
    }
    grid.set({ dragged: new Set(nodes) })
    stopScrolling = scrollPageNearEdges(element, () => latest, move)
    return true
  }

  function move(point: Point): DropTarget | undefined {
    if (point !== down) latest = point
    ghost.style.translate = `${point.clientX + 14}px ${point.clientY + 10}px`
    const view = viewAt(element.ownerDocument, point)
    const target = marker.move(view && drag.reaches(view) ? view : undefined, point, drag.accepts)
    ghost.toggleAttribute('data-refused', !target)
    return target
  }

  function end(point: Point | undefined): void {
    const target = point && grid.state.dragged && move(point)
    stopScrolling()
    marker.clear()
    ghost.remove()
    grid.set({ dragged: undefined })
    const { current } = grid.focus
    // A long press without a move opens the context menu.
    if (point === down && current) openContextMenu(grid, current, { clientX: down.clientX, clientY: down.clientY })
    else if (target && marker.grid) drag.drop(marker.grid, target)
  }

  track(down, { hold: true, start, move, end, scroller: () => scrollerOf(marker.grid ?? grid) })
}
