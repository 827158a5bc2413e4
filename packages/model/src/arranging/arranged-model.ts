import { inNextTask } from '../base/next-task.ts'
import type { SortKey } from '../contract/arrangement.ts'
import { type Change, RESORTED, REST_FOUND } from '../contract/change.ts'
import { GroupNode } from '../contract/groups.ts'
import { ItemModel } from '../contract/item-model.ts'
import { refuseUnloaded } from '../contract/ranges.ts'
import type { Id } from '../contract/roles.ts'
import { orderedScan } from '../contract/row-readers.ts'
import { type Entry, SCAN, type Scan, scanOf } from '../contract/scan.ts'
import { RETOTALLED, Stage } from '../contract/stage.ts'
import { columnIds } from '../contract/values.ts'
import { ancestors } from '../contract/walk.ts'
import { FilterPass, type Narrowing, type RowTest, ShownBranch } from '../filtering/filter-pass.ts'
import { Matches } from '../filtering/matches.ts'
import { type Filter, rowTest } from '../filtering/row-test.ts'
import { narrowsQuery } from '../filtering/text-match.ts'
import { checkSort } from '../sorting/check-sort.ts'
import { RowSorter } from '../sorting/row-sorter.ts'
import { ShownRows } from './shown-rows.ts'

interface Filters<N> {
  filter?: Filter<N>
  keepDescendants?: boolean
  narrowing?: Narrowing
}

/** Gives how many rows at the start of a result are enough to show it early, or `undefined` while none may show. */
type FirstRows = () => number | undefined

interface Pass {
  /** Filters rows until all are done or the deadline passes. Returns true when all are done. */
  run(deadline?: number): boolean
  isShort(): boolean
  /** Makes the pass's filters and its result the current ones. */
  adopt(): void
  /** Shows the rows found so far, if they are the first of the result and there are enough of them. */
  showFirstRows(): boolean
}

/**
 * The top stage, which filters and sorts. It imports nothing of conditions, totals or grouping, so that a grid without
 * those does not carry them: `new ArrangedModel(new TotalsModel(new GroupingModel(model)))` has them all.
 */
export class ArrangedModel<N> extends Stage<N> {
  protected readonly shown = new ShownRows<N>(this.source, (change) => this.emit(change))
  #sort: readonly SortKey[] = []
  #locale: string | undefined
  #inForce: Filters<N> = {}
  /** The filters that were last set. They differ from `#inForce` while a pass is running. */
  #wanted: Filters<N> = this.#inForce
  /** The next slice of the pass that is running. */
  #work: ((finishes?: boolean) => void) | undefined
  /** The filters of which only the first rows show, while a pass is running. */
  #shownInPart: Filters<N> | undefined
  /** The result of `#inForce`. */
  #result: Matches<N> | undefined
  /** The source's revision at the last pass. The next pass can reuse its results only if this is unchanged. */
  #passedAt = -1
  /**
   * The unfiltered number of descendants of each large branch, by id. It saves a recount when the filter is cleared.
   */
  #sizes: Map<unknown, number> | undefined
  #hasFilter = false

  /** The text or predicate filter that the shown rows match. It lags behind one that is still being worked out. */
  get filter(): Filter<N> | undefined {
    return this.#shownInPart?.filter ?? (this.#hasFilter ? this.#inForce.filter : undefined)
  }

  /** The column filters in force. */
  get narrowing(): Narrowing | undefined {
    return this.#inForce.narrowing
  }

  /** Whether any filter is in force, column filters included. */
  get hidesRows(): boolean {
    return this.matches !== undefined
  }

  /** Whether a filter is still being worked out. */
  get filtering(): boolean {
    return this.#wanted !== this.#inForce
  }

  /** Whether the rows that show are the first of the result that is being worked out. */
  get showsFirstRows(): boolean {
    return this.#shownInPart === this.#wanted
  }

  /** The result of the filters. Each new pass replaces it. */
  get matches(): Matches<N> | undefined {
    return this.shown.matches
  }

  get held(): N | undefined {
    return this.shown.held
  }

  /** An empty list gives the source's order. Throws for an unknown column. */
  setSort(sort: readonly SortKey[], locale: string | undefined = this.#locale): void {
    checkSort(this.source, sort)
    if (sort.length > 0) refuseUnloaded(this.source)
    this.#sort = sort
    this.#locale = locale
    if (sort.length > 0) this.showAllRows()
    this.#resort(true)
  }

  /** Whether the node itself passes the filters, rather than showing because of an ancestor or a descendant. */
  isMatch(node: N): boolean {
    return this.matches?.test.matches(node) ?? true
  }

  /** If only the first rows of a result show, works out the rest at once. */
  showAllRows(): void {
    if (this.#shownInPart) this.#work?.(true)
  }

  /**
   * Sets both kinds of filter with one pass, yielding to the event loop after each `slice` ms. What `filters` leaves out
   * stays as it was last set. The old rows show meanwhile. Given `firstRows`, they give way as soon as enough rows at the
   * start of the result are known.
   */
  setFilters(filters: Filters<N>, slice: number, firstRows?: FirstRows): void {
    const wanted = { ...this.#wanted, ...filters }
    let revision = -1
    let pass: Pass
    /** Runs one slice, and returns true if other rows show after it. */
    const advance = (finishes: boolean): boolean => {
      const isFirst = revision < 0
      // If the source keeps changing, a sliced pass might never finish. So a restarted pass runs without a deadline.
      const disturbed = !isFirst && revision !== ItemModel.revisionOf(this.source)
      if (isFirst || disturbed) {
        revision = ItemModel.revisionOf(this.source)
        pass = this.#startPass(wanted, true, Number.isFinite(slice) ? firstRows : undefined)
      } else if (!finishes && pass.showFirstRows()) return true
      const start = performance.now()
      const runsToEnd = disturbed || finishes
      // A short pass may overrun its slice, because finishing it costs less than showing that the grid is busy.
      const isDone =
        pass.run(runsToEnd ? undefined : start + slice) || (isFirst && pass.isShort() && pass.run(start + 4 * slice))
      // Drawing the result takes a while too, so after a long pass it gets a task of its own.
      const adopts = isDone && (runsToEnd || pass.isShort() || performance.now() - start < Math.max(1, slice / 4))
      if (adopts) pass.adopt()
      return adopts
    }
    const work = (finishes = false): void => {
      if (this.#work !== work) return
      const change: Change<N> = this.#shownInPart === wanted ? REST_FOUND : { type: 'reset' }
      let hasChanged: boolean
      try {
        hasChanged = advance(finishes)
      } catch (error) {
        // The filters stay as they were.
        this.#wanted = this.#inForce
        this.#work = undefined
        if (this.#shownInPart) this.#refilter(this.#inForce)
        throw error
      }
      this.#wanted = wanted
      if (this.#inForce === wanted) this.#work = undefined
      else inNextTask(work)
      if (hasChanged) this.emit(change)
    }
    this.#work = work
    work()
  }

  /** Keeps a node visible and in its place, whatever its values become, until another is held, or none. */
  hold(node: N | undefined): void {
    const shownRows = this.shown
    const previous = shownRows.held
    if (node === previous) return
    this.showAllRows()
    if (!shownRows.release()) this.follow({ type: 'reset' })
    shownRows.held = node
    if (node !== undefined && shownRows.matches && this.row(node) < 0) this.follow({ type: 'data', nodes: [node] })
    // The released row may have shown only because it was held, in which case its groups' counts have changed.
    const above = previous !== undefined && this.matches ? ancestors(this.source, previous) : []
    const groups = above.filter((group) => group instanceof GroupNode && this.row(group) >= 0)
    if (groups.length > 0) this.emit({ type: 'data', nodes: groups, columns: [0] })
  }

  rowCount(parent: N | null): number {
    return this.shown.count(parent)
  }

  child(parent: N | null, row: number): N | undefined {
    const order = this.shown.order(parent)
    const sourceRow = order ? order.rows[row] : row
    return sourceRow === undefined ? undefined : this.source.child(parent, sourceRow)
  }

  /** Also returns -1 for a node that the filter hides. */
  override row(node: N): number {
    return this.shown.row(node)
  }

  override find(id: Id): N | undefined {
    const node = this.source.find(id)
    const { matches } = this.shown
    return node !== undefined && matches && matches.slot(node) === undefined ? undefined : node
  }

  override hasChildren(node: N): boolean {
    return this.shown.matches ? this.rowCount(node) > 0 || this.canFetchMore(node) : this.source.hasChildren(node)
  }

  [SCAN](): Scan {
    const shownRows = this.shown
    const { matches } = shownRows
    const sizeAtPass = (entry: Entry): number | undefined =>
      entry !== null && this.#isUnchangedSincePass ? this.#sizes?.get(scan.id(entry)) : undefined
    const size = this.#sizes && this.#isUnchangedSincePass ? sizeAtPass : undefined
    const scan = matches?.test.scan ?? (shownRows.sorter ? orderedScan : scanOf)(this.source)
    if (!matches && !shownRows.sorter) return size ? { ...scan, size } : scan
    const origin = (entry: Entry): Entry => (entry instanceof ShownBranch ? entry.entry : entry)
    const rows = (parent: Entry): readonly Entry[] => {
      const shown = matches?.children(parent as N | null)
      const entries = shown instanceof ShownBranch ? shown.slots : scan.rows(parent)
      return shownRows.order(parent as N | null)?.rows.map((row) => entries[row]) ?? entries
    }
    if (!matches) return { ...scan, rows, size, origin: (entry) => entry }
    const { more, checkable } = scan
    const below = (entry: Entry): readonly Entry[] | undefined => {
      if (entry instanceof ShownBranch) return entry.count > 0 ? entry.slots : undefined
      return matches.test.keepDescendants ? scan.below(entry) : undefined
    }
    return {
      ...scan,
      rows,
      origin,
      entry: (node) => matches.entry(node as N),
      below,
      size: (entry) => matches.size(entry),
      hasRows: undefined,
      id: (entry) => scan.id(origin(entry)),
      more: more && ((entry) => more(origin(entry))),
      checkable: checkable && ((entry) => checkable(origin(entry))),
    }
  }

  protected follow(change: Change<N>): void {
    if (change === RETOTALLED) return void this.#resort(true)
    // A filter on a missing column is inactive, and this change may bring the column back.
    const isWaiting = this.narrowing && (change.type === 'columns' || change.type === 'reset')
    if (this.#sort.length === 0 && !this.matches && !isWaiting) return void this.emit(change)
    if (!this.shown.follow(change)) this.#refilter(this.#shownInPart ?? this.#inForce)
  }

  #refilter(filters: Filters<N>): void {
    const pass = this.#startPass(filters, false)
    pass.run()
    pass.adopt()
    this.emit({ type: 'reset' })
  }

  get #isUnchangedSincePass(): boolean {
    return this.#passedAt === ItemModel.revisionOf(this.source)
  }

  /** Whether these filters can show no row that those in force hide, as when a letter is added. */
  #narrows({ filter = '', keepDescendants = false, narrowing }: Filters<N>): boolean {
    const { filter: last = '', keepDescendants: kept = false, narrowing: lastNarrowing } = this.#inForce
    const isAlike = narrowing === lastNarrowing && keepDescendants === kept && !(narrowing && kept)
    return isAlike && typeof filter === 'string' && typeof last === 'string' && narrowsQuery(filter, last)
  }

  #startPass(filters: Filters<N>, mayNarrow: boolean, firstRows?: FirstRows): Pass {
    const { source } = this
    const last =
      mayNarrow && this.#isUnchangedSincePass && this.#narrows(filters) ? this.#result?.slot(null) : undefined
    const ownTest = rowTest(source, filters.filter, filters.keepDescendants ?? false, last !== undefined)
    const test: RowTest | undefined = filters.narrowing?.(source, ownTest) ?? ownTest
    if (test) refuseUnloaded(source)
    const grouped = last ? undefined : test?.scan.grouped
    const pass = test && new FilterPass(test, (last as ShownBranch) ?? grouped?.entries() ?? test.scan.rows(null))
    const rowsToShowEarly = (): number | undefined => {
      // Under a sort any row may come first, and groups and column filters have totals that depend on all rows.
      const isInOrder = !this.shown.sorter && !test?.scan.grouped && !filters.narrowing && !this.narrowing
      return isInOrder && this.held === undefined && this.#shownInPart !== filters ? firstRows?.() : undefined
    }
    return {
      run: (deadline) => pass?.run(deadline, deadline && rowsToShowEarly()) ?? true,
      isShort: () => pass?.isShort ?? true,
      showFirstRows: () => {
        if (!pass || pass.found < (rowsToShowEarly() ?? Number.POSITIVE_INFINITY)) return false
        this.#shownInPart = filters
        this.shown.matches = new Matches(source, test, pass.resultSoFar())
        this.shown.clearCache()
        return true
      },
      adopt: () => {
        if (pass && !last && !test.keepDescendants) this.#sizes = pass.sizes
        else if (!this.#isUnchangedSincePass) this.#sizes = undefined
        this.#sizes?.delete(undefined)
        this.#passedAt = ItemModel.revisionOf(source)
        this.#inForce = filters
        this.#hasFilter = ownTest !== undefined
        this.#shownInPart = undefined
        this.#result = test && pass && new Matches(source, test, grouped?.regroup(pass.result) ?? pass.result)
        this.shown.matches = this.#result
        this.#resort()
        this.shown.keepHeld()
      },
    }
  }

  /** Rebuilds the sorter. A sort key whose column is missing is ignored until the column comes back. */
  #resort(announces?: boolean): void {
    const ids = this.#sort.length > 0 ? columnIds(this.source) : []
    const columns = this.#sort
      .map((key) => ({ column: ids.indexOf(key.column), descending: key.descending ?? false }))
      .filter((key) => key.column >= 0)
    this.shown.sorter = columns.length > 0 ? new RowSorter(orderedScan(this.source), columns, this.#locale) : undefined
    this.shown.clearCache()
    if (announces) this.emit(RESORTED)
  }
}
