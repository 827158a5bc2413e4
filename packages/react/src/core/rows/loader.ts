import type { Change } from 'rowan-grid/model'
import type { Frame, LoadStatus } from '../contract/frame.ts'
import type { Grid, GridPlugin } from '../contract/grid.ts'
import type { GridProps } from '../contract/props.ts'
import type { GridNode, Row } from '../contract/rows.ts'
import { asError, RangeLoader } from './range-loader.ts'

/** Whether a frame shows the status row of this parent. */
export function showsStatusOf({ unloaded }: Pick<Frame, 'unloaded'>, parent: GridNode | null): boolean {
  return unloaded.some((row) => row.parent === parent)
}

/** Loads the rows whose status rows come on screen. */
export class Loader implements GridPlugin {
  readonly parts: GridPlugin['parts'] = { load: (_, { row }) => this.loadRow(row) }
  readonly #grid: Grid
  readonly #ranges: RangeLoader
  /** Our own attempts, as a model need not keep `loadState`. */
  #attempts = new Map<GridNode | null, LoadStatus>()
  /** Parents that have failed to load. */
  readonly #failed = new Set<GridNode | null>()
  #mayHaveGaps = false

  constructor(grid: Grid) {
    this.#grid = grid
    this.#ranges = new RangeLoader(grid)
  }

  /** Whether a status row stands for one row that is counted, rather than for all that are yet to come. */
  isPlaceholder({ node, kind, parent, row }: Row): boolean {
    return node === undefined && !kind && row < this.#grid.model.rowCount(parent)
  }

  status(row: Row): LoadStatus {
    const { parent } = row
    const { source } = this.#grid
    if (this.isPlaceholder(row)) return this.#ranges.errorAt(row) ?? 'loading'
    const state = source.loadState(parent)
    if (state !== 'idle') return state
    return this.#attempts.get(parent) ?? (source.rowCount(parent) > 0 ? 'more' : 'loading')
  }

  /** Whether the top rows are being loaded again, with no status row on screen to say so. */
  isReloading(frame: Frame): boolean {
    const { source, rows } = this.#grid
    return source.loadState(rows.root) === 'loading' && !showsStatusOf(frame, rows.root)
  }

  /** A failure to load the children of a parent that has some, with no status row on screen to say so. */
  unseenFailure(frame: Frame): { parent: GridNode | null; error: Error } | undefined {
    const { source, rows } = this.#grid
    for (const parent of this.#failed) {
      const error = source.loadState(parent)
      if (typeof error === 'string' || (parent !== null && source.row(parent) < 0)) continue
      const isShown = parent === rows.root || (parent !== null && rows.indexOf(parent) >= 0)
      if (isShown && source.rowCount(parent) > 0 && !showsStatusOf(frame, parent)) return { parent, error }
    }
    return undefined
  }

  retry(parent: GridNode | null): void {
    const { source, focus } = this.#grid
    focus.take()
    void (source.canFetchMore(parent) ? this.#load(parent) : source.reload(parent))
  }

  /** Load more, or Retry. */
  loadRow(row: Row): void {
    if (this.isPlaceholder(row)) this.#ranges.retry()
    else void this.#load(row.parent)
  }

  /** Asks for a branch's first children, unless it has been asked already. */
  begin(parent: GridNode | null): void {
    const { model, source } = this.#grid
    const untouched = model.canFetchMore(parent) && source.rowCount(parent) === 0 && source.loadState(parent) === 'idle'
    if (untouched && !this.#attempts.has(parent)) void this.#load(parent)
  }

  connect(): () => void {
    return () => this.#ranges.keep([])
  }

  follow(change: Change<GridNode>): void {
    if (change.type === 'reset') {
      this.#attempts = new Map()
      this.#ranges.keep([])
    }
    this.#mayHaveGaps ||= change.type !== 'data'
    if (change.type !== 'data' || change.columns) return
    for (const parent of [null, ...change.nodes]) {
      if (typeof this.#grid.model.loadState(parent) === 'string') this.#failed.delete(parent)
      else this.#failed.add(parent)
    }
  }

  sync(previous: GridProps | undefined): void {
    if (this.#grid.props.model !== previous?.model) this.#failed.clear()
  }

  commit(): void {
    const { rows = [], unloaded = [] } = this.#grid.frame ?? {}
    this.#ranges.keep(rows)
    if (this.#mayHaveGaps) this.#ranges.refill()
    this.#mayHaveGaps = false
    for (const { parent } of unloaded) this.begin(parent)
  }

  async #load(parent: GridNode | null): Promise<void> {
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
      attempts.set(parent, asError(error))
    }
    if (source === grid.source)
      grid.follow({ type: 'data', nodes: parent === null || grid.model.row(parent) < 0 ? [] : [parent] })
  }
}
