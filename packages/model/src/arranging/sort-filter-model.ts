import { allValid, splitColumnFilters } from '../conditions/check.ts'
import type { SortKey } from '../contract/arrangement.ts'
import type { ColumnFilter } from '../contract/column-filter.ts'
import type { ItemModel } from '../contract/item-model.ts'
import type { Roles } from '../contract/roles.ts'
import { columnTest } from '../filtering/column-test.ts'
import type { Filter } from '../filtering/row-test.ts'
import { checkTotals } from '../totals/check-totals.ts'
import { type AggregateOver, TotalsModel, type TotalsOptions } from '../totals/totals-model.ts'
import { StackModel } from './stack-model.ts'
import { WritableArrangedModel } from './writable-arranged-model.ts'

/** What a `SortFilterModel` starts with. */
export interface SortFilterOptions<N> {
  /** Each later key breaks the ties of those before it. */
  sort?: readonly SortKey[]
  /** Matches show with their ancestors. */
  filter?: Filter<N>
  /** Whether the descendants of a row that matches `filter` show too. Default false. */
  keepDescendants?: boolean
  /** A row must pass all of these by its own values, and then shows with its ancestors. */
  columnFilters?: readonly ColumnFilter[]
  /** By default totals follow `columnFilters` and ignore `filter`. `'shown'` follows both, and `'all'` neither. */
  aggregateOver?: AggregateOver
  /** Aggregates by column id. They replace those that the source's headers declare. */
  aggregates?: Readonly<Record<string, Roles['aggregate'] | undefined>>
  /** Decides the order of text. Default: the runtime's. */
  locale?: string
  /** @internal Follows the source only from `connect()` on, so that making one has no side effect. */
  detached?: boolean
}

/** Sorts, filters and totals another model, and follows its changes. Its nodes are the source's own. */
export class SortFilterModel<N> extends StackModel<N> {
  readonly #totals: TotalsModel<N>
  readonly #top: WritableArrangedModel<N>
  #totalsOptions: TotalsOptions

  constructor(source: ItemModel<N>, options: SortFilterOptions<N> = {}) {
    const { sort, filter, keepDescendants, columnFilters, aggregateOver, aggregates, locale } = options
    const totals = new TotalsModel(source)
    const top = new WritableArrangedModel<N>(totals)
    const totalsOptions = checkTotals(source, { aggregateOver, aggregates, locale })
    totals.configure(totalsOptions)
    top.setSort(sort ?? [], locale)
    const narrowing = columnTest(allValid(splitColumnFilters(source, columnFilters)))
    top.setFilters({ filter, keepDescendants, narrowing }, Number.POSITIVE_INFINITY)
    super(source, top)
    this.#totals = totals
    this.#top = top
    this.#totalsOptions = totalsOptions
    if (!options.detached) this.connect()
  }

  /** An empty list gives the source's order. Throws for an unknown column. */
  setSort(sort: readonly SortKey[], locale?: string | undefined): void {
    this.#top.setSort(sort, locale)
  }

  /** `undefined` or blank text shows everything. */
  setFilter(filter: Filter<N> | undefined): void {
    this.#top.setFilters({ filter }, Number.POSITIVE_INFINITY)
  }

  /** An empty list shows everything. Throws for an unknown column or test. */
  setColumnFilters(columnFilters: readonly ColumnFilter[]): void {
    const narrowing = columnTest(allValid(splitColumnFilters(this.source, columnFilters)))
    this.#top.setFilters({ narrowing }, Number.POSITIVE_INFINITY)
  }

  /** Sets which rows the totals count. `undefined` gives the default. */
  setAggregateOver(aggregateOver: AggregateOver | undefined): void {
    checkTotals(this.source, { aggregateOver })
    this.#totalsOptions = { ...this.#totalsOptions, aggregateOver }
    this.#totals.configure(this.#totalsOptions)
  }

  /** @internal See `ArrangedModel` for this and the members below. */
  get filter(): Filter<N> | undefined {
    return this.#top.filter
  }

  /** @internal */
  get filtering(): boolean {
    return this.#top.filtering
  }

  /** @internal */
  isMatch(node: N): boolean {
    return this.#top.isMatch(node)
  }

  /** @internal */
  filterInSlices(filter: Filter<N> | undefined, keepDescendants: boolean, slice: number): void {
    this.#top.setFilters({ filter, keepDescendants }, slice)
  }

  /** @internal */
  hold(node: N | undefined): void {
    this.#top.hold(node)
  }
}
