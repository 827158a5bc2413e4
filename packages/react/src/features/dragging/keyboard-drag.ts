import { displayText } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { clamp } from '../../ui/numbers.ts'
import type { DropTarget } from './drop-target.ts'
import { accepts, between, drop, dropsOnlyInto, into, nameRows } from './drop-target.ts'

/** An arrow looks this far for a place that takes the rows. */
const MOST_SKIPPED = 1000

/** Places run down the grid: 2i is the line before row i, and 2i + 1 is row i itself. */
const places = new WeakMap<Grid, { place: number; depth: number; sought?: boolean }>()

function targetAt(grid: Grid, place: number, depth: number): DropTarget | undefined {
  const node = grid.rows.at(place >> 1)?.node
  if (place % 2 === 1) return node === undefined ? undefined : into(grid, node)
  if (!dropsOnlyInto(grid)) return between(grid, place >> 1, depth)
  return place === 0 ? into(grid, grid.rows.root) : undefined
}

/** Goes to the first place from `start` on, in steps, that takes the rows. */
function seek(grid: Grid, start: number, step: number, depth: number): void {
  const nodes = [...(grid.state.dragged ?? [])]
  const last = 2 * grid.rows.count
  const first = clamp(start, 0, last)
  for (let place = first; place >= 0 && place <= last && Math.abs(place - first) < MOST_SKIPPED; place += step) {
    const target = targetAt(grid, place, depth)
    if (target && accepts(grid, nodes, target)) {
      places.set(grid, { place, depth: target.gap?.depth ?? depth, sought: true })
      grid.set({ drop: target })
      grid.viewport.show(() => Math.min(place >> 1, grid.rows.count - 1))
      const parent = target.parent === null ? undefined : displayText(grid.source, target.parent, 0)
      return void grid.notify(grid.labels.dropAt(target.row + 1, parent), 'spoken')
    }
    if (step === 0) break
  }
  grid.notify(grid.labels.dropRefused, 'spoken')
}

export function startKeyboardDrag(grid: Grid, nodes: readonly GridNode[]): void {
  const row = grid.focus.current?.row
  if (!row) return
  places.set(grid, { place: 2 * row.index + 1, depth: row.depth })
  grid.set({ dragged: new Set(nodes) })
  grid.notify(grid.labels.dragStarted(nameRows(grid, nodes)), 'info')
}

export function cancelKeyboardDrag(grid: Grid): void {
  if (!places.delete(grid) || !grid.state.dragged) return
  grid.set({ dragged: undefined, drop: undefined })
  grid.notify(grid.labels.dragCancelled, 'spoken')
}

/** Up and Down step through lines and rows. Left and Right choose a line's depth, and close and open a row. */
export function steerDrag(grid: Grid, key: string): boolean {
  const { dragged, drop: target } = grid.state
  const now = places.get(grid)
  if (!now || !dragged) return false
  const { place, depth } = now
  const page = 2 * grid.viewport.pageRows
  const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page }
  const step = steps[key]
  const sideways = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0
  if (step) seek(grid, place + step, Math.sign(step), depth)
  else if (key === 'Home') seek(grid, 0, 1, 0)
  else if (key === 'End') seek(grid, Number.MAX_SAFE_INTEGER, -1, 0)
  else if (sideways && target?.gap) seek(grid, place, 0, depth + sideways)
  else if (sideways && target && target.parent !== null) grid.expansion.setOpen([target.parent], sideways > 0)
  // Rows came or went since the place was chosen: show where it is now, rather than drop unseen.
  else if (key === 'Enter' && !target && now.sought) seek(grid, place, 1, depth)
  else if ((key === 'Enter' || key === 'Space') && target) {
    places.delete(grid)
    grid.set({ dragged: undefined, drop: undefined })
    drop(grid, [...dragged], target)
  } else if (key === 'Escape' || key === 'Enter' || key.endsWith('Tab')) cancelKeyboardDrag(grid)
  return !key.endsWith('Tab')
}
