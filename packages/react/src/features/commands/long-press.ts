import type { Grid } from '../../core/contract/grid.ts'
import type { Hit } from '../../core/contract/input.ts'
import { track } from '../../ui/track.ts'

/** Opens a row's menu when a finger that has rested on it lifts, because iOS sends no `contextmenu` event. */
export function openMenuOnLongPress(grid: Grid, down: PointerEvent, hit: Hit): void {
  const { row } = hit
  const { contextMenu, headless } = grid.props
  if (headless || row.kind || row.node === undefined || !(contextMenu || grid.ask('isWritable'))) return
  const ref = grid.refer(row.node)
  track(down, {
    hold: true,
    start: () => !grid.ask('isEditing'),
    move() {},
    end(point) {
      // A drag opens the menu itself, and on Android the browser's own event has done so.
      if (point !== down || grid.ask('isDragging') || grid.state.menu) return
      // The row may have moved, or gone, under the finger.
      const node = grid.resolve(ref)
      const now = node === undefined ? undefined : grid.rows.at(grid.rows.indexOf(node))
      const at = { clientX: down.clientX, clientY: down.clientY }
      if (!now || !grid.commandsTools.openMenuAt({ ...hit, row: now }, at)) return
      // The mouse events that follow a touch would take the focus from the menu.
      grid.element?.addEventListener('touchend', (event) => event.cancelable && event.preventDefault(), { once: true })
    },
  })
}
