import { canLeaveModel, ownerOf } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { canMove } from '../writing/move-rows.ts'
import { accepts, type DropTarget, drop } from './drop-target.ts'
import { moveBetweenModels } from './move-between-models.ts'

/** Whether the grid's rows can go anywhere: within their model, or to another. */
export function canDragFrom({ source, props }: Grid): boolean {
  return source.supports('moveRows') || (props.dragGroup !== undefined && source.supports('removeRows'))
}

/** Rows that were picked up in one grid, by the pointer or the keyboard, and where they can go. */
export class RowDrag {
  readonly from: Grid
  readonly nodes: readonly GridNode[]
  readonly #canLeave: boolean

  constructor(from: Grid, nodes: readonly GridNode[]) {
    this.from = from
    this.nodes = nodes
    this.#canLeave = from.props.dragGroup !== undefined && canLeaveModel(from.source, nodes)
  }

  /** Views of one model need no group, but two different groups keep them apart. */
  reaches(to: Grid): boolean {
    const [own, other] = [this.from.props.dragGroup, to.props.dragGroup]
    if (!to.props.draggable) return false
    if (this.#sharesModel(to)) return own === undefined || other === undefined || own === other
    return own === other && this.#canLeave && to.source.supports('insertRows')
  }

  readonly accepts = (to: Grid, target: DropTarget): boolean => {
    const { nodes, from } = this
    if (nodes.some((node) => from.state.leaving?.has(node))) return false
    if (this.#sharesModel(to)) return accepts(to, nodes, target, to === from)
    return canMove(to, { nodes, parent: target.parent, row: target.row }, false)
  }

  drop(to: Grid, target: DropTarget): void {
    if (this.#sharesModel(to)) drop(to, this.nodes, target, to === this.from)
    else void moveBetweenModels(this.from, this.nodes, to, target)
  }

  #sharesModel({ props }: Grid): boolean {
    return ownerOf(props.model) === ownerOf(this.from.props.model)
  }
}
