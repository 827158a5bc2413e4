import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { inlineDistance } from '../../core/pointer/inline-distance.ts'
import { scaleOf } from '../../ui/dom.ts'
import { same } from '../../ui/same.ts'
import type { Point } from '../../ui/track.ts'
import { between, type DropTarget, dropsOnlyInto, into } from './drop-target.ts'

const OPEN_AFTER_MS = 600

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
  const offset = Math.max(viewport.position.offset, offsetAt(grid, clientY))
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

/** Marks the place under a dragging pointer, and opens a branch that it rests on. */
export class DropMarker {
  /** The grid that the pointer is over. */
  grid: Grid | undefined
  #timer: ReturnType<typeof setTimeout> | undefined

  /** Finds the likeliest place that is accepted, stores it as the grid's `drop` state, and returns it. */
  move(
    grid: Grid | undefined,
    point: Point,
    accepts: (grid: Grid, target: DropTarget) => boolean,
  ): DropTarget | undefined {
    if (grid !== this.grid) this.clear()
    this.grid = grid
    const target = grid && targetsAt(grid, point).find((candidate) => accepts(grid, candidate))
    if (!grid || isSameTarget(target, grid.state.drop)) return target
    grid.set({ drop: target })
    clearTimeout(this.#timer)
    const branch = target && !target.gap ? (target.parent ?? undefined) : undefined
    if (grid.rows.isExpandable(branch))
      this.#timer = setTimeout(
        () => grid.state.drop === target && grid.expansion.setOpen([branch], true),
        OPEN_AFTER_MS,
      )
    return target
  }

  clear(): void {
    clearTimeout(this.#timer)
    this.grid?.set({ drop: undefined })
  }
}

/** The offset among the rows of a point on the screen. */
function offsetAt({ viewport, element }: Grid, clientY: number): number {
  return (clientY - (viewport.body?.getBoundingClientRect().top ?? 0)) / scaleOf(element) + viewport.position.shift
}
