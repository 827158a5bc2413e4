import type { PointerEvent, ReactNode } from 'react'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { Hit } from '../../core/contract/input.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { whilePressed } from '../../core/tools/while-pressed.ts'
import { Glyph } from '../../ui/icons.tsx'

/** Passes a press on a row to the on-demand tools, which start the drag. In `cells` mode it draws a grip to drag by. */
export class Dragging implements GridPlugin {
  readonly redrawOn = ['draggable'] as const
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  isWritable(): unknown {
    return this.#grid.props.draggable
  }

  wantsTools(): unknown {
    return this.#grid.props.onExternalDrop
  }

  movesRows(): unknown {
    return this.isWritable()
  }

  onPointerDown({ row, column, part }: Hit, { pointerType, nativeEvent: down }: PointerEvent): boolean {
    const grid = this.#grid
    if (!grid.props.draggable) return false
    if (grid.selection.mode === 'cells' && pointerType !== 'touch' && part?.dataset.part !== 'grip') return false
    whilePressed(grid, down, () => grid.draggingTools.drag(down, row.node as GridNode, column))
    return true
  }

  onMouseDown(hit: Hit): boolean {
    const { selection } = this.#grid
    const isGrip = hit.part?.dataset.part === 'grip'
    if (isGrip && !selection.includes(hit)) selection.selectRows([hit.row.node as GridNode], null)
    return isGrip
  }

  drawRowStart(): ReactNode {
    const { props, selection } = this.#grid
    return (
      props.draggable &&
      selection.mode === 'cells' && (
        <span className="rowan-grip" data-part="grip">
          <Glyph name="grip" />
        </span>
      )
    )
  }
}
