import type { Change, ColumnFilter } from 'rowan-grid/model'
import { columnTest, splitColumnFilters } from '#model'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { Controlled } from '../../core/state/controlled.ts'
import { same } from '../../ui/same.ts'
import { FILTER_SLICE_MS } from '../arranging/arranging.ts'

type Filters = readonly ColumnFilter[]

/** Whether a filter can leave any row out. */
function hasTests({ column, notIn, ...tests }: ColumnFilter): boolean {
  return Boolean(notIn?.length) || Object.values(tests).some((value) => value !== undefined && value !== '')
}

export class ColumnFilters implements GridPlugin {
  readonly stateProps = ['columnFilters'] as const
  /** The filters in force: those that are valid and test something. */
  applied: Filters = []
  readonly #grid: Grid
  readonly #controlled: Controlled<Filters, Filters>
  #filters: Filters
  /** Columns that were filtered and have since been removed, which is no mistake in the props. */
  readonly #onceKnown = new Set<string>()
  /** The model that has `applied`. */
  #narrowed: unknown
  #recheck = false
  #scrollsToTop = false

  constructor(grid: Grid) {
    this.#grid = grid
    this.#filters = grid.props.defaultColumnFilters ?? []
    this.#controlled = new Controlled<Filters, Filters>({
      prop: () => grid.props.columnFilters ?? undefined,
      onChange: () => grid.props.onColumnFiltersChange,
      get: () => this.#filters,
      set: (filters) => {
        this.#filters = filters
        this.#apply()
      },
    })
  }

  /** What the next change builds on, with the filters that cannot be used now. */
  get latest(): Filters {
    const { latest } = this.#controlled
    return Array.isArray(latest) ? latest : []
  }

  set(filters: Filters): void {
    this.#controlled.change(filters)
  }

  sync(previous: GridProps | undefined): void {
    this.#controlled.sync()
    if (this.#grid.props.model !== previous?.model) this.#apply()
  }

  follow({ type }: Change<GridNode>): void {
    if (type === 'columns' || type === 'reset' || type === 'insert') this.#recheck = true
    if (type !== 'reset' || !this.#scrollsToTop) return
    this.#scrollsToTop = false
    this.#grid.viewport.toTop()
  }

  commit(): void {
    if (this.#recheck && this.#filters.length > 0) this.#apply()
    this.#recheck = false
  }

  #apply(): void {
    const grid = this.#grid
    const { source, arranging } = grid
    const { model } = arranging
    const filters = this.#filters
    const valid = splitColumnFilters(source, filters).valid.filter(hasTests)
    const isFresh = model !== this.#narrowed
    const changed = !same(valid, this.applied, 6)
    for (const { column } of valid) this.#onceKnown.add(column)
    this.#narrowed = model
    if (changed) {
      this.#scrollsToTop = !isFresh && valid.length > 0
      this.applied = valid
      arranging.request({ columnFilters: valid })
    }
    // Inferred columns arrive with the first rows.
    const mayWait = (filter: ColumnFilter): boolean =>
      grid.columns.numberOf(filter?.column) < 0 && (source.rowCount(null) === 0 || this.#onceKnown.has(filter?.column))
    const slice = isFresh ? Number.POSITIVE_INFINITY : FILTER_SLICE_MS
    if (isFresh) grid.problems.delete('setColumnFilters')
    if (isFresh ? valid.length > 0 : changed)
      grid.guard('setColumnFilters', () => model?.narrowInSlices(columnTest(valid), slice))
    grid.guard('columnFilters', () => {
      const doubtful = Array.isArray(filters) ? filters.filter((filter) => !mayWait(filter)) : filters
      const { messages } = splitColumnFilters(source, doubtful)
      if (messages.length > 0) throw new Error(messages.join('\n'))
    })
  }
}
