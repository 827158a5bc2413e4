import { ARRANGE, type Arrangement, type ItemModel } from 'rowan-grid/model'
import { ArrangedModel } from '#model'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { same } from '../../ui/same.ts'

/** How long a filter may work before it lets a key press through. */
export const FILTER_SLICE_MS = 24

/** Puts the grid's own sorting and filtering over its model, or else passes the arrangement to a model that has `[ARRANGE]`. */
export class Arranging implements GridPlugin {
  /** `undefined` when the model arranges itself. */
  model: ArrangedModel<GridNode> | undefined
  readonly #grid: Grid
  #wanted: Arrangement = { sort: [], filter: '', columnFilters: [], groupBy: [] }
  /** What the model's `[ARRANGE]` last gave, and for what. */
  #given: { from: ItemModel<GridNode>; wanted: Arrangement; model: ItemModel<GridNode> } | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** Says what a model that arranges itself should show. All that is asked before a render makes one call. */
  request(part: Partial<Arrangement>): void {
    const wanted = { ...this.#wanted, ...part }
    if (same(wanted, this.#wanted, 6)) return
    this.#wanted = wanted
    this.#grid.invalidate()
  }

  openModel(from: ItemModel<GridNode>): { source: ItemModel<GridNode>; model: ItemModel<GridNode> } {
    if (from[ARRANGE]) {
      const model = this.#given?.from === from ? this.#given.model : from
      this.model = undefined
      return { source: model, model }
    }
    const source = this.#grid.plugins.reduce((below, plugin) => plugin.wrapSource?.(below) ?? below, from)
    this.model = new ArrangedModel(source)
    return { source, model: this.model }
  }

  sync(previous: GridProps | undefined): void {
    this.commit()
    // A model that is not connected yet has told nobody of its first sort and filter.
    if (!previous) this.#grid.follow({ type: 'reset' })
  }

  connect(): () => void {
    const { model } = this
    model?.connect()
    return () => model?.dispose()
  }

  commit(): void {
    const grid = this.#grid
    const from = grid.props.model
    const wanted = this.#wanted
    if (!from[ARRANGE] || (this.#given?.from === from && this.#given.wanted === wanted)) return
    this.#given = { from, wanted, model: grid.guard('arrangement', () => from[ARRANGE]?.(wanted)) ?? grid.model }
    grid.openModel()
  }

  hold(node: GridNode | undefined): void {
    this.model?.hold(node)
  }

  pause(): (() => void) | undefined {
    const { model } = this
    const grid = this.#grid
    // Groups have to follow each write, since the next one may be addressed by them.
    if (!model || this.#wanted.groupBy.length > 0 || !(grid.ask('isSorted') || model.hidesRows)) return undefined
    model.dispose()
    return () => model.connect()
  }

  isFiltered(): boolean {
    return this.model?.hidesRows ?? Boolean(this.#wanted.filter || this.#wanted.columnFilters.length > 0)
  }

  isBesideMatch(node: GridNode): boolean {
    return this.model?.isMatch(node) === false
  }

  isBusy(): boolean | undefined {
    return this.model?.filtering
  }

  emptyText(): string | undefined {
    const { source, labels } = this.#grid
    return this.isFiltered() && (!this.model || source.rowCount(null) > 0) ? labels.noMatches : undefined
  }
}
