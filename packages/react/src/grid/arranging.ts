import type { Change, SortKey } from 'rowan-grid/model'
import { checkSort, itemFilter, messageOf, RESORTED } from '#model'
import { Controlled } from './controlled.ts'
import type { Feature, Grid, GridProps } from './grid.ts'
import type { GridNode } from './props.ts'
import { same } from './same.ts'

/** How long a filter may work before it lets a key press through. */
const FILTER_SLICE_MS = 24

/** Sorts and filters the grid's model as the props and the header say. */
export class Arranging implements Feature {
  readonly #grid: Grid
  readonly #sort: Controlled<readonly SortKey[], readonly SortKey[]>
  /** The keys that the model is sorted by: those whose columns exist. */
  applied: readonly SortKey[] = []
  /** Columns that were sorted by and have since been removed, which is no mistake in the props. */
  readonly #onceKnown = new Set<string>()
  #recheck = false

  constructor(grid: Grid) {
    this.#grid = grid
    this.#sort = new Controlled<readonly SortKey[], readonly SortKey[]>({
      prop: () => grid.props.sort,
      onChange: () => grid.props.onSortChange,
      parse: (sort) => sort,
      format: (sort) => sort,
      equal: same,
      get: () => grid.state.sort,
      set: (sort) => {
        grid.set({ sort })
        this.#applySort(false)
      },
    })
  }

  get filtered(): boolean {
    return this.#grid.model.filter !== undefined
  }

  /** The text to highlight. */
  get query(): string {
    const { filter } = this.#grid.model
    return typeof filter === 'string' ? filter : ''
  }

  setSort(sort: readonly SortKey[]): void {
    this.#sort.change(sort)
  }

  /** Ascending, then descending, then unsorted. With `add`, the other keys stay. */
  cycleSort(column: string, add: boolean): void {
    const sort = this.applied === this.#grid.state.sort ? this.#sort.latest : this.applied
    const key = sort.find((other) => other.column === column)
    const next = !key ? [{ column }] : key.descending ? [] : [{ column, descending: true }]
    if (!add) this.setSort(next)
    else this.setSort(key ? sort.flatMap((other) => (other === key ? next : [other])) : [...sort, ...next])
  }

  sync(previous: GridProps | undefined): void {
    const grid = this.#grid
    const { props } = grid
    const fresh = props.model !== previous?.model
    if (!previous) grid.set({ sort: props.defaultSort ?? [] })
    if (fresh) this.applied = []
    this.#sort.sync()
    if (fresh || props.locale !== previous.locale) this.#applySort(true)
    if (!fresh && props.filter === previous.filter && props.keepDescendants === previous.keepDescendants) return
    if (fresh && !props.filter) return
    const { filter } = props
    grid.problems.delete('filter')
    const test = typeof filter === 'function' ? this.#guarded(filter) : filter
    if (!test && !this.filtered && !previous?.filter) return
    grid.model.filterInSlices(test, props.keepDescendants ?? false, fresh ? Number.POSITIVE_INFINITY : FILTER_SLICE_MS)
    // A model that is not connected yet tells nobody.
    if (fresh) grid.rows.follow({ type: 'reset' })
  }

  follow(change: Change<GridNode>): void {
    if (change.type === 'columns' || change.type === 'reset' || change.type === 'insert') this.#recheck = true
  }

  commit(): void {
    if (this.#recheck && this.#grid.state.sort.length > 0) this.#applySort(false)
    this.#recheck = false
  }

  /** A predicate that throws hides that row and shows its message, and the grid goes on. */
  #guarded(filter: (subject: GridNode) => boolean): (node: GridNode) => boolean {
    const { problems, props } = this.#grid
    const test = (subject: GridNode): boolean => {
      try {
        return filter(subject)
      } catch (error) {
        problems.set('filter', `The filter failed: ${messageOf(error)}`)
        return false
      }
    }
    return props.plain ? itemFilter(test) : test
  }

  #applySort(force: boolean): void {
    const grid = this.#grid
    const { model, state } = grid
    const keys = Array.isArray(state.sort) ? (state.sort as readonly SortKey[]) : []
    const known = keys.filter((key) => grid.columns.numberOf(key?.column) >= 0)
    for (const key of known) this.#onceKnown.add(key.column)
    // Inferred columns arrive with the first rows.
    const doubtful = grid.source.rowCount(null) > 0 ? keys.filter((key) => !this.#onceKnown.has(key?.column)) : []
    grid.guard('sort', () => checkSort(model, keys === state.sort ? doubtful : state.sort))
    const changed = !same(known, this.applied)
    this.applied = known.length === keys.length ? keys : known
    if (!changed && !(force && known.length > 0)) return
    grid.viewport.dropAnchors()
    model.setSort(known, grid.props.locale)
    grid.rows.follow(RESORTED)
  }
}
