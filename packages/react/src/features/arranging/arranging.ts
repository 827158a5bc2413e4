import { ARRANGE, type Arrangement, FETCH_RANGE, type ItemModel } from 'rowan-grid/model'
import { ArrangedModel } from '#model'
import type { ElementProps } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { same } from '../../ui/same.ts'

/** How long a filter may work before it lets a key press through. */
export const FILTER_SLICE_MS = 6

const UNARRANGED: Arrangement = { sort: [], filter: '', columnFilters: [], groupBy: [] }

/** A result of `[ARRANGE]`, with the model and the arrangement that it was called with. */
interface Given {
  from: ItemModel<GridNode>
  wanted: Arrangement
  model: ItemModel<GridNode>
}

/** Puts the grid's own sorting and filtering over its model, or else passes the arrangement to a model that has `[ARRANGE]`. */
export class Arranging implements GridPlugin {
  /** `undefined` when the model arranges itself. */
  model: ArrangedModel<GridNode> | undefined
  readonly #grid: Grid
  #wanted = UNARRANGED
  #shown: Given | undefined
  /** The latest result of `[ARRANGE]`. While it loads its first rows, `#shown` is still the previous one. */
  #given: Given | undefined
  #isConnected = false
  #loading: AbortController | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** For a model that arranges itself: the arrangement of the rows that show now. */
  get shown(): Arrangement {
    return this.#shown?.wanted ?? UNARRANGED
  }

  /**
   * Asks a model that arranges itself for a new arrangement. All requests before a render share one `[ARRANGE]` call.
   */
  request(part: Partial<Arrangement>): void {
    const wanted = { ...this.#wanted, ...part }
    if (!wanted.aggregateOver) delete wanted.aggregateOver
    if (same(wanted, this.#wanted, 6)) return
    this.#wanted = wanted
    this.#grid.invalidate()
  }

  openModel(from: ItemModel<GridNode>): { source: ItemModel<GridNode>; model: ItemModel<GridNode> } {
    if (this.#shown?.from !== from) this.#shown = this.#given = undefined
    if (from[ARRANGE]) {
      this.#shown ??= { from, wanted: UNARRANGED, model: from }
      this.model = undefined
      return { source: this.#shown.model, model: this.#shown.model }
    }
    const source = this.#grid.plugins.reduce((below, plugin) => plugin.wrapSource?.(below) ?? below, from)
    this.model = new ArrangedModel(source)
    return { source, model: this.model }
  }

  sync(previous: GridProps | undefined): void {
    this.commit()
    // The model is not connected yet, so it has sent no change for its first sort and filter.
    if (!previous) this.#grid.follow({ type: 'reset' })
  }

  connect(): () => void {
    const { model } = this
    model?.connect()
    this.#isConnected = true
    void this.#load()
    return () => {
      model?.dispose()
      this.#isConnected = false
      this.#loading?.abort()
    }
  }

  commit(): void {
    const grid = this.#grid
    const from = grid.props.model
    const wanted = this.#wanted
    if (!from[ARRANGE] || this.#given?.wanted === wanted) return
    const model = grid.guard('arrangement', () => from[ARRANGE]?.(wanted)) ?? grid.model
    this.#given = { from, wanted, model }
    this.#loading?.abort()
    if (model.rowCount(null) === 0 && model.canFetchMore(null) && grid.model.rowCount(null) > 0) void this.#load()
    else this.#show(this.#given)
  }

  hold(node: GridNode | undefined): void {
    this.model?.hold(node)
  }

  showAllRows(): undefined {
    this.model?.showAllRows()
  }

  // Every key, press and command acts on the whole result.
  readonly captureKey = this.showAllRows
  readonly finishInput = this.showAllRows

  pause(): (() => void) | undefined {
    const { model } = this
    const grid = this.#grid
    // Groups must be updated after each write, since the next write may refer to them.
    if (!model || this.#wanted.groupBy.length > 0 || !(grid.ask('isSorted') || model.hidesRows)) return undefined
    model.dispose()
    return () => model.connect()
  }

  isFiltered(): boolean {
    return this.model?.hidesRows ?? Boolean(this.shown.filter || this.shown.columnFilters.length > 0)
  }

  isBesideMatch(node: GridNode): boolean {
    return this.model?.isMatch(node) === false
  }

  isBusy(): boolean {
    return this.model?.filtering ?? this.#given !== this.#shown
  }

  /** The first rows of a result are right, so they do not dim while the grid is busy. */
  decorateGrid(attributes: ElementProps): void {
    if (this.model?.showsFirstRows) attributes['data-partial'] = ''
  }

  emptyText(): string | undefined {
    const { source, labels } = this.#grid
    return this.isFiltered() && (!this.model || source.rowCount(null) > 0) ? labels.noMatches : undefined
  }

  /** Shows the latest model once it has its first rows, or has failed to get them. */
  async #load(): Promise<void> {
    const given = this.#given
    if (!given || given === this.#shown || !this.#isConnected) return
    this.#loading = new AbortController()
    const { signal } = this.#loading
    const stop = given.model.subscribe(() => {})
    this.#grid.invalidate()
    // A model that rejects is asked again once it shows, and the grid then says why.
    await given.model.fetchMore(null, signal).catch(() => {})
    if (!signal.aborted) this.#show(given)
    stop()
  }

  #show(given: Given): void {
    const grid = this.#grid
    const before = this.shown
    const isOther = given.model !== grid.model
    this.#shown = given
    grid.openModel()
    // A scroll position in a list that loads by range means nothing in a new order. A new search handles its own
    // scrolling.
    if (isOther && before.filter === given.wanted.filter && given.model[FETCH_RANGE]) grid.viewport.toTop()
  }
}
