import { displayText } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { clamp } from '../../ui/numbers.ts'
import type { DropTarget } from './drop-target.ts'
import { between, dropsOnlyInto, into, nameRows } from './drop-target.ts'
import { RowDrag } from './row-drag.ts'
import { isMounted, viewsBeside } from './views.ts'

/** An arrow key skips at most this many places in search of one that accepts the rows. */
const MOST_SKIPPED = 1000

interface KeyboardDrag {
  rows: RowDrag
  /** The grid that the rows would drop in. The focus stays where the rows were picked up. */
  over: Grid
  /** Places run down the grid: 2i is the line before row i, and 2i + 1 is row i itself. */
  place: number
  depth: number
  sought?: boolean
}

const drags = new WeakMap<Grid, KeyboardDrag>()

function targetAt(grid: Grid, place: number, depth: number): DropTarget | undefined {
  const node = grid.rows.at(place >> 1)?.node
  if (place % 2 === 1) return node === undefined ? undefined : into(grid, node)
  if (!dropsOnlyInto(grid)) return between(grid, place >> 1, depth)
  return place === 0 ? into(grid, grid.rows.root) : undefined
}

/** Steps from `start` to the first place that accepts the rows, and returns the text to announce. */
function seek(drag: KeyboardDrag, start: number, step: number, depth: number): string {
  const { over: grid, rows } = drag
  const last = 2 * grid.rows.count
  const first = clamp(start, 0, last)
  for (let place = first; place >= 0 && place <= last && Math.abs(place - first) < MOST_SKIPPED; place += step) {
    const target = targetAt(grid, place, depth)
    if (target && rows.accepts(grid, target)) {
      Object.assign(drag, { place, depth: target.gap?.depth ?? depth, sought: true })
      grid.set({ drop: target })
      grid.viewport.show(() => Math.min(place >> 1, grid.rows.count - 1))
      const parent = target.parent === null ? undefined : displayText(grid.source, target.parent, 0)
      return rows.from.labels.dropAt(target.row + 1, parent)
    }
    if (step === 0) break
  }
  return rows.from.labels.dropRefused
}

/** The views that Tab goes through, including the one where the drag began. */
function viewsOf({ rows }: KeyboardDrag): Grid[] {
  const { dragGroup } = rows.from.props
  if (dragGroup === undefined) return []
  return viewsBeside(rows.from).filter((view) => view.props.dragGroup === dragGroup && rows.reaches(view))
}

function nameOf({ element }: Grid): string {
  const root = element?.getRootNode() as Document | undefined
  const ids = element?.getAttribute('aria-labelledby')?.split(' ')
  return ids?.map((id) => root?.getElementById(id)?.textContent).join(' ') ?? element?.getAttribute('aria-label') ?? ''
}

/** Moves the drag to the next view and returns the text to announce, or `undefined` if there is no other view. */
function changeView(drag: KeyboardDrag, step: number): string | undefined {
  const views = viewsOf(drag)
  const next = views.at((views.indexOf(drag.over) + step) % views.length)
  if (!next || next === drag.over) return undefined
  drag.over.set({ drop: undefined })
  drag.over = next
  next.element?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })
  const { heights, position } = next.viewport
  const top = Math.max(0, heights.indexAt(position.offset, next.rows.count))
  drag.place = 2 * top
  return drag.rows.from.labels.dropInView(nameOf(next), seek(drag, drag.place, 1, 0))
}

export function startKeyboardDrag(grid: Grid, nodes: readonly GridNode[]): void {
  const { labels } = grid
  const row = grid.focus.current?.row
  if (!row) return
  const drag = { rows: new RowDrag(grid, nodes), over: grid, place: 2 * row.index + 1, depth: row.depth }
  drags.set(grid, drag)
  grid.set({ dragged: new Set(nodes) })
  const started = labels.dragStarted(nameRows(grid, nodes))
  grid.notify(viewsOf(drag).length > 1 ? `${started} ${labels.dragToOtherView}` : started, 'info')
}

function endDrag(grid: Grid): void {
  drags.get(grid)?.over.set({ drop: undefined })
  drags.delete(grid)
  grid.set({ dragged: undefined })
}

export function cancelKeyboardDrag(grid: Grid): void {
  if (!drags.has(grid)) return
  endDrag(grid)
  grid.notify(grid.labels.dragCancelled, 'spoken')
}

/**
 * Up and Down step through lines and rows. Left and Right choose a line's depth, and close and open a row. Tab goes to
 * the next view of the `dragGroup`.
 */
export function steerDrag(grid: Grid, key: string): boolean {
  const drag = drags.get(grid)
  if (!drag) return false
  const { place, depth, over } = drag
  const target = over.state.drop
  const say = (text: string): void => grid.notify(text, 'spoken')
  const page = 2 * over.viewport.pageRows
  const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page }
  const step = steps[key]
  const sideways = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0
  if (key.endsWith('Tab')) {
    const words = changeView(drag, key === 'Tab' ? 1 : -1)
    if (words) say(words)
    else cancelKeyboardDrag(grid)
    return words !== undefined
  }
  if (!isMounted(over)) cancelKeyboardDrag(grid)
  else if (step) say(seek(drag, place + step, Math.sign(step), depth))
  else if (key === 'Home') say(seek(drag, 0, 1, 0))
  else if (key === 'End') say(seek(drag, Number.MAX_SAFE_INTEGER, -1, 0))
  else if (sideways && target?.gap) say(seek(drag, place, 0, depth + sideways))
  else if (sideways && target && target.parent !== null) over.expansion.setOpen([target.parent], sideways > 0)
  // Rows were added or removed since the place was chosen, so Enter shows the place again before it drops.
  else if (key === 'Enter' && !target && drag.sought) say(seek(drag, place, 1, depth))
  else if ((key === 'Enter' || key === 'Space') && target) {
    endDrag(grid)
    if (over !== grid) grid.set({ notice: undefined })
    drag.rows.drop(over, target)
  } else if (key === 'Escape' || key === 'Enter') cancelKeyboardDrag(grid)
  return true
}
