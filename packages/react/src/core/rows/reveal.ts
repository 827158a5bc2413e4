import { FETCH_ROW, type Id } from 'rowan-grid/model'
import { messageOf } from '#model'
import type { Grid, GridPlugin } from '../contract/grid.ts'
import type { GridNode } from '../contract/rows.ts'

/** Brings a row into view by its id. A model with `[FETCH_ROW]` is asked for one that is not loaded. */
export class Revealer implements GridPlugin {
  readonly #grid: Grid
  /** The row that is being looked for. Without a controller, the search waits for the model that is about to show. */
  #wanted: { id: Id; controller?: AbortController } | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** Opens the way to a row and scrolls to it. An open editor keeps the focus. False if no such row can be found. */
  reveal(id: Id): boolean {
    const grid = this.#grid
    const { model } = grid
    this.#wanted?.controller?.abort()
    this.#wanted = model[FETCH_ROW] && { id }
    if (this.#wanted && grid.ask('isBusy')) return true
    const node = model.find(id)
    if (node === undefined) return this.#search(id)
    this.#show(node)
    return true
  }

  connect(): () => void {
    return () => {
      this.#wanted?.controller?.abort()
      this.#wanted &&= { id: this.#wanted.id }
    }
  }

  commit(): void {
    if (this.#wanted && !this.#wanted.controller) this.reveal(this.#wanted.id)
  }

  #search(id: Id): boolean {
    const grid = this.#grid
    const controller = new AbortController()
    const { signal } = controller
    const search = grid.model[FETCH_ROW]?.(id, signal)
    this.#wanted = search && { id, controller }
    const settle = (node: GridNode | undefined, problem: string): void => {
      if (signal.aborted) return
      if (node === undefined) grid.notify(problem, 'error')
      else this.#show(node)
      this.#wanted = undefined
      // Aborting lets the model evict the row. After this delay, the viewport keeps it loaded.
      setTimeout(() => controller.abort(), 100)
    }
    search?.then(
      (node) => settle(node, grid.labels.notShown(String(id))),
      (error) => settle(undefined, grid.labels.loadFailed(messageOf(error))),
    )
    return search !== undefined
  }

  #show(node: GridNode): void {
    const grid = this.#grid
    this.#wanted = undefined
    grid.expansion.openTo(node)
    if (grid.ask('isEditing')) grid.viewport.show(() => grid.rows.indexOf(node))
    else grid.focus.to({ row: grid.refer(node), column: grid.state.focus?.column ?? null }, 'centre')
  }
}
