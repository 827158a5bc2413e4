import { ItemModel } from 'rowan-grid/model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { inlineDistance } from '../../core/pointer/hit.ts'
import { same } from '../../ui/same.ts'
import { type Point, track } from '../../ui/track.ts'
import { openContextMenu } from '../commands/context-menu.ts'
import { actingOn, targetRows } from '../commands/targets.ts'
import { isMovable } from '../writing/move-rows.ts'
import type { DropTarget } from './drop-target.ts'
import { accepts, between, drop, dropsOnlyInto, into, nameRows } from './drop-target.ts'

const OPEN_AFTER_MS = 600

const grids = new WeakMap<Element, Grid>()

/** Lets drags from other grids find this one, and keeps a finger that drags from scrolling. */
export function listenForDrags(grid: Grid, element: HTMLElement): () => void {
  grids.set(element, grid)
  if (!grid.props.draggable) return () => {}
  // A browser lets a touch be held back only by a listener that was there before it began.
  const onTouchMove = (event: TouchEvent): void =>
    void (grid.state.dragged && event.cancelable && event.preventDefault())
  element.addEventListener('touchmove', onTouchMove, { passive: false })
  return () => element.removeEventListener('touchmove', onTouchMove)
}

/** The model that owns the nodes, behind any proxies. */
function owner(model: ItemModel<GridNode>): unknown {
  const { source } = model as { source?: unknown }
  return source instanceof ItemModel ? owner(source) : model
}

/** The depth that the pointer is at, counted from the tree's column. */
function depthAt(grid: Grid, clientX: number): number {
  const element = grid.element as HTMLElement
  const tree = grid.columns.layout.columns.find(({ number }) => number === 0) as ShownColumn
  const indent = Number.parseFloat(getComputedStyle(element).getPropertyValue('--_indent')) || 18
  return Math.floor((inlineDistance(grid, clientX) - tree.offset + (tree.pinned ? 0 : grid.viewport.left)) / indent) - 1
}

/** The places that the pointer could mean, the likeliest first. */
function targetsAt(grid: Grid, { clientX, clientY }: Point): DropTarget[] {
  const { viewport, rows } = grid
  const offset = Math.max(viewport.position.offset, viewport.offsetAt(clientY))
  const row = rows.at(viewport.heights.indexAt(offset, rows.count))
  const onto = row?.node === undefined ? [] : [into(grid, row.node)]
  if (dropsOnlyInto(grid))
    return onto[0] && grid.source.flags(onto[0].parent as GridNode, 0).droppable
      ? onto
      : [into(grid, row ? row.parent : rows.root)]
  if (!row) return [between(grid, rows.count, 0)]
  const fraction = (offset - viewport.heights.top(row.index)) / viewport.heights.of(row.index)
  const line = between(grid, row.index + Math.round(fraction), depthAt(grid, clientX))
  return fraction > 0.28 && fraction < 0.72 ? [...onto, line] : [line]
}

function isSameTarget(a: DropTarget | undefined, b: DropTarget | undefined): boolean {
  return a?.parent === b?.parent && a?.row === b?.row && same(a?.gap, b?.gap)
}

/** Drags the selection, or `node` if it is no part of it, within this grid or to another on the same model. */
export function dragRows(grid: Grid, down: PointerEvent, node: GridNode, column: ShownColumn | undefined): void {
  const element = grid.element as HTMLElement
  const ghost = element.ownerDocument.createElement('div')
  let nodes: GridNode[] = []
  let over: Grid | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function start(): boolean {
    const row = grid.rows.at(grid.rows.indexOf(node))
    if (!row || grid.ask('isEditing') || !grid.source.supports('moveRows') || !isMovable(grid, node)) return false
    if (!grid.selection.nodes().includes(node)) grid.selection.pick(row, column)
    // Focus the row to keep it in the DOM, because a touch is cancelled when its element is removed.
    grid.focus.toRow(row, grid.state.focus?.column ?? null, false)
    grid.focus.take()
    nodes = actingOn(grid, node, () => targetRows(grid)).filter((other) => isMovable(grid, other))
    ghost.className = 'rowan-ghost'
    ghost.textContent = nameRows(grid, nodes)
    element.after(ghost)
    if (ghost.showPopover) {
      ghost.popover = 'manual'
      ghost.showPopover()
    }
    grid.set({ dragged: new Set(nodes) })
    return true
  }

  function move(point: Point): void {
    ghost.style.translate = `${point.clientX + 14}px ${point.clientY + 10}px`
    const found = grids.get(
      element.ownerDocument.elementFromPoint?.(point.clientX, point.clientY)?.closest('[data-rowan]') as Element,
    )
    const next = found?.props.draggable && owner(found.source) === owner(grid.source) ? found : undefined
    if (next !== over) over?.set({ drop: undefined })
    over = next
    const target = next && targetsAt(next, point).find((candidate) => accepts(next, nodes, candidate, next === grid))
    ghost.toggleAttribute('data-refused', !target)
    if (!next || isSameTarget(target, next.state.drop)) return
    next.set({ drop: target })
    clearTimeout(timer)
    const branch = target && !target.gap ? (target.parent ?? undefined) : undefined
    if (next.rows.isExpandable(branch))
      timer = setTimeout(() => next.state.drop === target && next.expansion.setOpen([branch], true), OPEN_AFTER_MS)
  }

  function end(point: Point | undefined): void {
    if (point && grid.state.dragged) move(point)
    const target = grid.state.dragged && over?.state.drop
    clearTimeout(timer)
    ghost.remove()
    over?.set({ drop: undefined })
    grid.set({ dragged: undefined })
    const { current } = grid.focus
    // A long press without a move opens the context menu.
    if (point === down && current) openContextMenu(grid, current, { clientX: down.clientX, clientY: down.clientY })
    else if (point && over && target) drop(over, nodes, target, over === grid)
  }

  track(down, { hold: true, start, move, end, scroller: () => (over ?? grid).element })
}
