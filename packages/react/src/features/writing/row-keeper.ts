import { FETCH_ROW, type ItemModel } from 'rowan-grid/model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'

/**
 * In a model that loads by range, a refresh may put a row on a page that is not loaded. This keeps the row that
 * somebody is editing, or has just written to, loaded and visible until the focus leaves it.
 */
export class RowKeeper {
  readonly #grid: Grid
  #kept:
    | { node: GridNode; model: ItemModel<GridNode>; controller: AbortController; index: number; isInView: boolean }
    | undefined
  #writes = 0

  constructor(grid: Grid) {
    this.#grid = grid
  }

  commit(): void {
    const grid = this.#grid
    const { model, state, rows, viewport, writing } = grid
    const node = model[FETCH_ROW] && state.focus?.row && !state.focus.kind ? grid.resolve(state.focus.row) : undefined
    const isBeingEdited = writing.writes !== this.#writes || grid.ask('isEditing')
    this.#writes = writing.writes
    if (this.#kept?.node !== node || this.#kept?.model !== model) this.release()
    if (node === undefined || !(this.#kept || isBeingEdited)) return
    if (!this.#kept) {
      this.#kept = { node, model, controller: new AbortController(), index: -1, isInView: false }
      model[FETCH_ROW]?.(model.id(node), this.#kept.controller.signal)?.catch(() => {})
    }
    const index = rows.indexOf(node)
    const top = viewport.heights.top(index) - viewport.position.offset
    const isInView = top > -viewport.heights.usual && top < viewport.height
    if (this.#kept.isInView && !isInView && index !== this.#kept.index) grid.focus.show()
    Object.assign(this.#kept, { index, isInView })
  }

  release(): void {
    this.#kept?.controller.abort()
    this.#kept = undefined
  }
}
