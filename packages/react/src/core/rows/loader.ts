import { type Change, FETCH_RANGE } from 'rowan-grid/model'
import type { Frame, LoadStatus, Scroll } from '../contract/frame.ts'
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
  /** The state of the loads that this grid has started, because a model need not implement `loadState`. */
  #attempts = new Map<GridNode | null, LoadStatus>()
  /** Parents that have failed to load. */
  readonly #failed = new Set<GridNode | null>()
  /** The loads that are aborted if their status row leaves the screen. */
  readonly #watched = new Map<GridNode | null, AbortController>()
  #mayHaveGaps = false

  constructor(grid: Grid) {
    this.#grid = grid
    this.#ranges = new RangeLoader(grid)
  }

  /** Whether this is a placeholder for one unloaded row, rather than the status row at the end of a list. */
  isPlaceholder({ node, kind, parent, row }: Row): boolean {
    return node === undefined && !kind && row < this.#grid.model.rowCount(parent)
  }

  status(row: Row): LoadStatus {
    const { parent } = row
    const { source } = this.#grid
    if (this.isPlaceholder(row)) return this.#ranges.errorAt(row) ?? 'loading'
    const state = source.loadState(parent)
    if (state !== 'idle') return state
    return this.#attempts.get(parent) ?? (this.#loadsBySelf(parent) ? 'loading' : 'more')
  }

  /** Whether a placeholder need not show its error: it is scrolled off the top, or the visible row above has the same. */
  continues(row: Row, { heights, position }: Scroll): boolean {
    const above = { ...row, row: row.row - 1 }
    if (heights.top(row.index) < position.offset) return true
    if (above.row < 0 || this.#grid.model.child(row.parent, above.row) !== undefined) return false
    return heights.top(row.index - 1) >= position.offset && !this.#ranges.errorAt(above) === !this.#ranges.errorAt(row)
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
    // In a model that loads by range, a failure with no status row on screen was a refresh, so it is reloaded.
    void (source.canFetchMore(parent) && !source[FETCH_RANGE] ? this.#load(parent) : source.reload(parent))
  }

  /** Load more, or Retry. */
  loadRow(row: Row): void {
    if (this.isPlaceholder(row)) this.#ranges.retry()
    else void this.#load(row.parent)
  }

  /** Asks for a branch's first children, unless it has been asked already. */
  begin(parent: GridNode | null): void {
    if (this.#grid.source.rowCount(parent) === 0 && this.#isIdle(parent)) void this.#load(parent)
  }

  connect(): () => void {
    return () => {
      this.#ranges.keep([])
      for (const controller of this.#watched.values()) controller.abort()
    }
  }

  follow(change: Change<GridNode>): void {
    if (change.type === 'reset') {
      this.#attempts = new Map()
      this.#ranges.reset()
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
    // Rows that are about to be replaced must not keep those of a new sort or search waiting.
    const isOutgoing = this.#grid.model[FETCH_RANGE] && this.#grid.ask('isBusy')
    const ends = isOutgoing ? [] : unloaded.filter((row) => !this.isPlaceholder(row))
    for (const [parent, controller] of this.#watched) if (!showsStatusOf({ unloaded: ends }, parent)) controller.abort()
    for (const { parent } of ends)
      if (this.#loadsBySelf(parent) && this.#isIdle(parent))
        void this.#load(parent, Boolean(this.#grid.model[FETCH_RANGE]))
  }

  #loadsBySelf(parent: GridNode | null): boolean {
    const { source, props } = this.#grid
    return source.rowCount(parent) === 0 || (props.autoLoadMore ?? Boolean(source[FETCH_RANGE]))
  }

  #isIdle(parent: GridNode | null): boolean {
    const { model, source } = this.#grid
    return model.canFetchMore(parent) && source.loadState(parent) === 'idle' && !this.#attempts.has(parent)
  }

  async #load(parent: GridNode | null, isWatched = false): Promise<void> {
    const grid = this.#grid
    const { source } = grid
    const attempts = this.#attempts
    if (attempts.get(parent) === 'loading') return
    attempts.set(parent, 'loading')
    grid.invalidate()
    const controller = isWatched ? new AbortController() : undefined
    const count = grid.model.rowCount(parent)
    if (controller) this.#watched.set(parent, controller)
    try {
      await source.fetchMore(parent, controller?.signal)
      // If a page brings no rows but says that there are more, the next waits for a click. Otherwise we would ask for
      // ever.
      const isEmptyPage =
        source.canFetchMore(parent) && grid.model.rowCount(parent) === count && !controller?.signal.aborted
      if (isEmptyPage && source.loadState(parent) === 'idle') attempts.set(parent, 'more')
      else attempts.delete(parent)
    } catch (error) {
      if (controller?.signal.aborted) attempts.delete(parent)
      else attempts.set(parent, asError(error))
    }
    if (this.#watched.get(parent) === controller) this.#watched.delete(parent)
    if (source === grid.source)
      grid.follow({ type: 'data', nodes: parent === null || grid.model.row(parent) < 0 ? [] : [parent] })
  }
}
