import type { Change } from 'rowan-grid/model'
import type { Feature, Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'

/** What the status row of a branch shows: a spinner, Load more, or a failure. */
export type LoadStatus = 'loading' | 'more' | Error

/** Loads the branches whose status rows come on screen. */
export class Loader implements Feature {
  /** The parents of the status rows in the last render. */
  onScreen: (GridNode | null)[] = []
  readonly #grid: Grid
  /** Our own attempts, as a model need not keep `loadState`. */
  #attempts = new Map<GridNode | null, LoadStatus>()

  constructor(grid: Grid) {
    this.#grid = grid
  }

  status(parent: GridNode | null): LoadStatus {
    const state = this.#grid.source.loadState(parent)
    if (state !== 'idle') return state
    return this.#attempts.get(parent) ?? (this.#grid.source.rowCount(parent) > 0 ? 'more' : 'loading')
  }

  async load(parent: GridNode | null): Promise<void> {
    const grid = this.#grid
    const { source } = grid
    const attempts = this.#attempts
    if (attempts.get(parent) === 'loading') return
    attempts.set(parent, 'loading')
    grid.invalidate()
    try {
      await source.fetchMore(parent)
      // An answer with no rows and yet more to come waits for a click, or we would ask for ever.
      if (source.canFetchMore(parent) && source.rowCount(parent) === 0 && source.loadState(parent) === 'idle')
        attempts.set(parent, 'more')
      else attempts.delete(parent)
    } catch (error) {
      attempts.set(parent, error instanceof Error ? error : new Error(String(error)))
    }
    if (source === grid.source)
      grid.follow({ type: 'data', nodes: parent === null || grid.model.row(parent) < 0 ? [] : [parent] })
  }

  follow(change: Change<GridNode>): void {
    if (change.type === 'reset') this.#attempts = new Map()
  }

  /** Asks for a branch's first children, unless it has been asked already. */
  begin(parent: GridNode | null): void {
    const { source } = this.#grid
    const untouched =
      source.rowCount(parent) === 0 && source.loadState(parent) === 'idle' && !this.#attempts.has(parent)
    if (untouched && source.canFetchMore(parent)) void this.load(parent)
  }

  commit(): void {
    for (const parent of this.onScreen) this.begin(parent)
  }
}
