import { type Change, FETCH_RANGE, type ItemModel } from 'rowan-grid/model'
import { asView } from '#model'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { countRows, type RowCount } from './count-rows.ts'
import { countSelected } from './count-selected.ts'
import { describeRange } from './describe-range.ts'
import { STATUS_LABELS } from './labels.ts'
import { SlicedResult } from './sliced-result.ts'
import type { Figures, Status } from './status.ts'
import { sumRange } from './sum-range.ts'

/** Keeps the status bar's figures up to date. Each is worked out again only when its inputs have changed. */
export class Tools implements GridPlugin {
  readonly labels = STATUS_LABELS
  readonly #grid: Grid
  readonly #shown: SlicedResult<RowCount>
  readonly #all: SlicedResult<RowCount>
  readonly #selected: SlicedResult<number>
  readonly #range: SlicedResult<Figures>
  /** These count the changes of the model's rows, and of their values. */
  #rowChanges = 0
  #valueChanges = 0
  /** The source is watched while a filter is on, since `grid.model` sends no change when hidden rows come and go. */
  #watched: { source: ItemModel<GridNode>; changes: number; stop(): void } | undefined

  constructor(grid: Grid) {
    this.#grid = grid
    this.#shown = new SlicedResult(grid)
    this.#all = new SlicedResult(grid)
    this.#selected = new SlicedResult(grid)
    this.#range = new SlicedResult(grid, true)
  }

  listen(): () => void {
    return () => {
      this.#stop()
      this.#watch(undefined)
    }
  }

  follow(change: Change<GridNode>): void {
    // A sorted live feed sends these changes constantly, and they affect no count, except in a model that loads by
    // range.
    const keepsRows = (change.type === 'header' || change.type === 'layout') && !this.#grid.model[FETCH_RANGE]
    if (change.type === 'data' || keepsRows) this.#valueChanges++
    else {
      this.#rowChanges++
      this.#stop()
    }
  }

  commit(): void {
    const grid = this.#grid
    const { props, model, source, state, selection } = grid
    const hidesRows = props.statusBar && source !== model && grid.ask('isFiltered')
    this.#watch(hidesRows ? source : undefined)
    if (!props.statusBar) return void this.#stop()
    // The old figures stay while a filter works, since only its first rows may be showing.
    if (!model[FETCH_RANGE] && grid.ask('isBusy')) return
    const rows = [this.#rowChanges, props.flat]
    this.#shown.update(rows, 0, () => countRows(grid, model))
    if (hidesRows) this.#all.update([...rows, this.#watched?.changes], 0, () => countRows(grid, source))
    else this.#all.result = undefined
    const shown = this.#shown.result
    if (shown)
      this.#selected.update([...rows, shown, state.selected, selection.mode], 0, () => countSelected(grid, shown))
    const area = selection.rectangle
    this.#range.update(
      [...rows, area, area && [state.expanded, grid.columns.layout.byId]],
      this.#valueChanges,
      function* () {
        if (!area || (area.top === area.bottom && area.start === area.end)) return undefined
        const figures = yield* sumRange(grid, area)
        return figures ? describeRange(grid, figures) : [[grid.labels.statusNotLoaded, '']]
      },
    )
  }

  get status(): Status {
    return {
      shown: this.#shown.result,
      all: this.#all.result,
      selected: this.#selected.result,
      range: this.#range.result,
    }
  }

  #watch(source: ItemModel<GridNode> | undefined): void {
    if (source === this.#watched?.source) return
    const onSourceChange = ({ type }: Change<GridNode>): void => {
      if (!this.#watched || (type !== 'insert' && type !== 'remove')) return
      this.#watched.changes++
      this.#grid.invalidate()
    }
    this.#watched?.stop()
    this.#watched = source && { source, changes: 0, stop: source.subscribe(asView(onSourceChange)) }
  }

  #stop(): void {
    for (const pass of [this.#shown, this.#all, this.#selected, this.#range]) pass.stop()
  }
}
