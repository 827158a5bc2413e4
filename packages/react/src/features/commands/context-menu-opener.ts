import type { MouseEvent, PointerEvent } from 'react'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { Hit } from '../../core/contract/input.ts'
import { hitOf } from '../../core/pointer/hit.ts'
import { whilePressed } from '../../core/tools/while-pressed.ts'

/** Handles a right click at once, so that the browser's own menu stays shut while the tools are loading. */
export class ContextMenuOpener implements GridPlugin {
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  onPointerDown(hit: Hit, { pointerType, nativeEvent }: PointerEvent): void {
    const grid = this.#grid
    if (pointerType === 'touch') whilePressed(grid, nativeEvent, () => grid.commandsTools.onTouch(nativeEvent, hit))
  }

  onContextMenu(event: MouseEvent): void {
    const grid = this.#grid
    const target = event.target as Element
    const hit = hitOf(grid, target)
    // Browsers also send this event for a long press that starts a drag, and for the menu key, which has opened the
    // menu.
    if (grid.ask('isDragging') || grid.state.menu) return void event.preventDefault()
    if (grid.ask('isEditing') || hit?.control || hit?.row.kind || target.closest('[data-header]')) return
    if (target.closest('[data-rowan]') !== grid.element || !(grid.props.contextMenu || grid.ask('isWritable'))) return
    if (!grid.tools.isLoaded) event.preventDefault()
    const at = { clientX: event.clientX, clientY: event.clientY }
    grid.tools.run(() => grid.commandsTools.openMenuAt(hit, at) && event.preventDefault())
  }
}
