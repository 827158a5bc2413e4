import type { Change } from 'rowan-grid/model'
import type { Feature, Grid, GridProps } from '../grid/grid.ts'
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

  /** Parents that have failed to load. */
  readonly #failed = new Set<GridNode | null>()

  constructor(grid: Grid) {
    this.#grid = grid
  }

  status(parent: GridNode | null): LoadStatus {
    const state = this.#grid.source.loadState(parent)
    if (state !== 'idle') return state
    return this.#attempts.get(parent) ?? (this.#grid.source.rowCount(parent) > 0 ? 'more' : 'loading')
  }

  /** Whether the top rows are being loaded again, with no status row on screen to say so. */
  get isReloading(): boolean {
    const { source, rows } = this.#grid
    return source.loadState(rows.root) === 'loading' && !this.onScreen.includes(rows.root)
  }

  /** A failure to load the children of a parent that has some, with no status row on screen to say so. */
  get unseenFailure(): { parent: GridNode | null; error: Error } | undefined {
    const { source, rows } = this.#grid
    for (const parent of this.#failed) {
      const error = source.loadState(parent)
      if (typeof error === 'string' || (parent !== null && source.row(parent) < 0)) continue
      const isShown = parent === rows.root || (parent !== null && rows.indexOf(parent) >= 0)
      if (isShown && source.rowCount(parent) > 0 && !this.onScreen.includes(parent)) return { parent, error }
    }
    return undefined
  }

  retry(parent: GridNode | null): void {
    const { source, focus } = this.#grid
    focus.take()
    void (source.canFetchMore(parent) ? this.load(parent) : source.reload(parent))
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
    if (change.type !== 'data' || change.columns) return
    for (const parent of [null, ...change.nodes]) {
      if (typeof this.#grid.source.loadState(parent) === 'string') this.#failed.delete(parent)
      else this.#failed.add(parent)
    }
  }

  sync(previous: GridProps | undefined): void {
    if (this.#grid.props.model !== previous?.model) this.#failed.clear()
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
