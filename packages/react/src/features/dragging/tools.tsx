import type { ReactNode } from 'react'
import type { Change } from 'rowan-grid/model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps, Frame, FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { clamp } from '../../ui/numbers.ts'
import { isMovable } from '../writing/move-rows.ts'
import { listenForExternalDrops } from './external-drop.ts'
import { cancelKeyboardDrag, startKeyboardDrag, steerDrag } from './keyboard-drag.ts'
import { DRAGGING_LABELS } from './labels.ts'
import { linkDragHandlers } from './link-drag.ts'
import { dragRows, holdTouchWhileDragging } from './pointer-drag.ts'
import { canDragFrom } from './row-drag.ts'
import { registerView } from './views.ts'

export class Tools implements GridPlugin {
  readonly labels = DRAGGING_LABELS
  readonly commands: GridPlugin['commands'] = {
    moveTo: {
      keys: ['Alt+Shift+M'],
      menuOrder: 3.5,
      offered: (grid) => grid.props.draggable && canDragFrom(grid),
      enabled: (grid, node) => node !== undefined && isMovable(grid, node),
      run: (grid, _, targets) => startKeyboardDrag(grid, targets()),
    },
  }
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  drag(down: PointerEvent, node: GridNode, column: ShownColumn | undefined): void {
    dragRows(this.#grid, down, node, column)
  }

  isDragging(): unknown {
    return this.#grid.state.dragged
  }

  captureKey(key: string): boolean {
    return steerDrag(this.#grid, key)
  }

  finishInput(): undefined {
    cancelKeyboardDrag(this.#grid)
  }

  onBlur(): void {
    cancelKeyboardDrag(this.#grid)
  }

  listen(element: HTMLElement): () => void {
    const grid = this.#grid
    const stops = [
      registerView(grid),
      grid.props.draggable && holdTouchWhileDragging(grid, element),
      grid.props.onExternalDrop && listenForExternalDrops(grid, element),
    ]
    return () => {
      for (const stop of stops) if (stop) stop()
    }
  }

  sync(previous: GridProps | undefined): void {
    const { props, effects } = this.#grid
    if (props.draggable !== previous?.draggable || !props.onExternalDrop !== !previous?.onExternalDrop)
      effects.stop(this)
  }

  follow(change: Change<GridNode>): void {
    // The rows have changed, so the drop target is out of date.
    if (change.type !== 'data' && change.type !== 'header') this.#grid.set({ drop: undefined })
  }

  /** Ends a drag whose rows have gone. */
  commit(): void {
    const grid = this.#grid
    if ([...(grid.state.dragged ?? [])].every((node) => grid.exists(node))) return
    cancelKeyboardDrag(grid)
    grid.set({ dragged: undefined, drop: undefined })
    grid.notify(grid.labels.dragCancelled, 'spoken')
  }

  describeRows(): ((row: FrameRow) => void) | undefined {
    const { drop, dragged, leaving } = this.#grid.state
    if (!drop && !dragged && !leaving) return undefined
    return (row) => {
      if (drop && !drop.gap && drop.parent === row.node) row.drag = 'target'
      else if (dragged?.has(row.node as GridNode) || leaving?.has(row.node as GridNode)) row.drag = 'source'
    }
  }

  decorateRow(attributes: ElementProps, { drag }: FrameRow): void {
    attributes['data-drag'] = drag
  }

  decorateGrid(attributes: ElementProps): void {
    const { state, rows, props, selection } = this.#grid
    if (props.draggable && selection.mode !== 'cells') Object.assign(attributes, linkDragHandlers(this.#grid))
    if (state.drop && !state.drop.gap && state.drop.parent === rows.root) attributes['data-drag'] = 'target'
  }

  /** The line between rows at which a drop would land. */
  drawInBody({ scroll: { heights, position } }: Frame): ReactNode {
    const { state, viewport, columns } = this.#grid
    const gap = state.drop?.gap
    if (!gap) return undefined
    const { tree } = columns
    const style = {
      top: clamp(heights.top(gap.index) - position.shift, 1, position.bodyHeight - 1),
      '--_depth': gap.depth,
      '--_offset': `${(tree?.offset ?? 0) + (tree?.pinned ? viewport.left : 0)}px`,
    }
    return <div className="rowan-drop-line" style={style} />
  }
}
