import { type Change, RESORTED } from '../contract/change.ts'
import { ForwardingModel } from '../contract/forwarding-model.ts'
import { ItemModel, type WriteResult } from '../contract/item-model.ts'
import { asView } from '../contract/listeners.ts'
import type { Id } from '../contract/roles.ts'
import type { RowCopy } from '../contract/row-copy.ts'
import { type Entry, SCAN, type Scan, scanOf } from '../contract/scan.ts'
import { columnIds } from '../contract/values.ts'
import { removeNodes } from '../contract/writes.ts'
import { Arrangement } from './arrangement.ts'
import { RowSorter, type SortKey } from './compare.ts'
import { type Filter, orderedScan, rowTest } from './filter.ts'
import { FilterPass, Kept, type RowTest } from './filter-pass.ts'
import { Matches } from './matches.ts'

export type { Filter, SortKey }

/** What a `SortFilterModel` starts with. */
export interface SortFilterOptions<N> {
  /** Each later key breaks the ties of those before it. */
  sort?: readonly SortKey[]
  /** Matches show with their ancestors. */
  filter?: Filter<N>
  /** Whether all below a match shows too. Default false. */
  keepDescendants?: boolean
  /** Decides the order of text. Default: the runtime's. */
  locale?: string
  /** @internal Follows the source only from `connect()` on, so that making one has no side effect. */
  detached?: boolean
}

/** Throws unless `sort` is a list of the model's columns. */
export function checkSort(model: ItemModel<unknown>, sort: readonly SortKey[]): void {
  if (!Array.isArray(sort)) throw new TypeError('sort must be an array, such as [{ column: "name" }].')
  const ids = sort.length > 0 ? columnIds(model) : []
  const unknown = sort.find((key) => !ids.includes(key?.column))
  if (!unknown) return
  const known = ids.slice(0, 20).join(', ') + (ids.length > 20 ? ', …' : '')
  throw new Error(`Cannot sort by "${unknown.column}": there is no such column. The columns are: ${known}.`)
}

/** Sorts and filters another model, and follows its changes. Its nodes are the source's own. */
export class SortFilterModel<N> extends ForwardingModel<N> {
  readonly #arrangement: Arrangement<N>
  #sort: readonly SortKey[]
  #filter: Filter<N> | undefined
  #keepDescendants: boolean
  #locale: string | undefined
  #unsubscribe: (() => void) | undefined
  #seenRevision: number
  #abandonPass: (() => void) | undefined

  constructor(source: ItemModel<N>, options: SortFilterOptions<N> = {}) {
    super(source)
    this.#sort = options.sort ?? []
    checkSort(source, this.#sort)
    this.#filter = options.filter
    this.#keepDescendants = options.keepDescendants ?? false
    this.#locale = options.locale
    this.#arrangement = new Arrangement(source, (change) => this.emit(change))
    this.#seenRevision = ItemModel.revisionOf(source)
    this.#rebuild()
    if (!options.detached) this.connect()
  }

  /** An empty list gives the source's order. Throws for an unknown column. */
  setSort(sort: readonly SortKey[], locale: string | undefined = this.#locale): void {
    checkSort(this.source, sort)
    this.#sort = sort
    this.#locale = locale
    this.#resort()
    this.emit(RESORTED)
  }

  /** `undefined` or blank text shows everything. */
  setFilter(filter: Filter<N> | undefined): void {
    this.filterInSlices(filter, this.#keepDescendants, Number.POSITIVE_INFINITY)
  }

  /** Stops following the source. */
  dispose(): void {
    this.#unsubscribe?.()
    this.#unsubscribe = undefined
  }

  /** @internal Follows the source, catching up if it changed meanwhile. */
  connect(): void {
    this.dispose()
    this.#unsubscribe = this.source.subscribe(asView((change) => this.#follow(change)))
    if (this.#seenRevision !== ItemModel.revisionOf(this.source)) this.#follow({ type: 'reset' })
  }

  /** @internal The filter in force, which lags behind one that is still being worked out. */
  get filter(): Filter<N> | undefined {
    return this.#arrangement.matches && this.#filter
  }

  /** @internal Whether a filter is still being worked out. */
  get filtering(): boolean {
    return this.#abandonPass !== undefined
  }

  /** @internal Whether the filter takes the node itself, rather than something above or below it. */
  isMatch(node: N): boolean {
    return this.#arrangement.matches?.test.matches(node) ?? true
  }

  /** @internal Like `setFilter`, but yields to the event loop after each `slice` ms. The old rows show meanwhile. */
  filterInSlices(filter: Filter<N> | undefined, keepDescendants: boolean, slice: number): void {
    this.#abandonPass?.()
    let timer: ReturnType<typeof setTimeout> | undefined
    let revision = -1
    let test: RowTest | undefined
    let pass: FilterPass | undefined
    const work = (): void => {
      // A source that changes under a pass might never let one finish, so the second attempt runs to its end.
      const disturbed = revision >= 0 && revision !== ItemModel.revisionOf(this.source)
      if (revision < 0 || disturbed) {
        revision = ItemModel.revisionOf(this.source)
        test = rowTest(this.source, filter, keepDescendants)
        pass = test && new FilterPass(test, test.scan.rows(null))
      }
      if (pass && !pass.run(disturbed ? undefined : performance.now() + slice)) {
        timer = setTimeout(work)
        return
      }
      this.#abandonPass = undefined
      this.#filter = filter
      this.#keepDescendants = keepDescendants
      this.#adopt(test, pass)
      this.emit({ type: 'reset' })
    }
    this.#abandonPass = () => clearTimeout(timer)
    work()
  }

  /** @internal Keeps a node in sight and in its place, whatever its values become, until another is held, or none. */
  hold(node: N | undefined): void {
    const arrangement = this.#arrangement
    if (node === arrangement.held) return
    if (!arrangement.release()) this.#follow({ type: 'reset' })
    arrangement.held = node
    if (node !== undefined && arrangement.matches && this.row(node) < 0) this.#follow({ type: 'data', nodes: [node] })
  }

  rowCount(parent: N | null): number {
    return this.#arrangement.count(parent)
  }

  child(parent: N | null, row: number): N | undefined {
    const order = this.#arrangement.order(parent)
    const sourceRow = order ? order.rows[row] : row
    return sourceRow === undefined ? undefined : this.source.child(parent, sourceRow)
  }

  /** -1 for a node that the filter hides, too. */
  override row(node: N): number {
    return this.#arrangement.row(node)
  }

  override find(id: Id): N | undefined {
    const node = this.source.find(id)
    const { matches } = this.#arrangement
    return node !== undefined && matches && matches.slot(node) === undefined ? undefined : node
  }

  override hasChildren(node: N): boolean {
    return this.#arrangement.matches
      ? this.rowCount(node) > 0 || this.canFetchMore(node)
      : this.source.hasChildren(node)
  }

  override insertRows(parent: N | null, row: number, count: number): WriteResult {
    return this.source.insertRows(parent, this.#sourceGap(parent, row), count)
  }

  override insertCopies(parent: N | null, row: number, copies: readonly RowCopy[]): WriteResult {
    return this.source.insertCopies(parent, this.#sourceGap(parent, row), copies)
  }

  override moveRows(nodes: readonly N[], parent: N | null, row: number): WriteResult {
    return this.source.moveRows(nodes, parent, this.#sourceGap(parent, row))
  }

  override removeRows(parent: N | null, row: number, count: number): WriteResult {
    if (row < 0 || count < 1 || row + count > this.rowCount(parent)) return false
    return removeNodes(
      this.source,
      Array.from({ length: count }, (_, offset) => this.child(parent, row + offset) as N),
    )
  }

  /** @internal */
  [SCAN](): Scan {
    const arrangement = this.#arrangement
    const { matches } = arrangement
    if (!matches && !arrangement.sorter) return scanOf(this.source)
    const scan = matches?.test.scan ?? orderedScan(this.source)
    const origin = (entry: Entry): Entry => (entry instanceof Kept ? entry.entry : entry)
    const rows = (parent: Entry): readonly Entry[] => {
      const shown = matches?.children(parent as N | null)
      const entries = shown instanceof Kept ? shown.slots : scan.rows(parent)
      return arrangement.order(parent as N | null)?.rows.map((row) => entries[row]) ?? entries
    }
    if (!matches) return { ...scan, rows, origin: (entry) => entry }
    const { more, checkable } = scan
    const below = (entry: Entry): readonly Entry[] | undefined => {
      if (entry instanceof Kept) return entry.count > 0 ? entry.slots : undefined
      return matches.test.keepDescendants ? scan.below(entry) : undefined
    }
    return {
      ...scan,
      rows,
      origin,
      entry: (node) => matches.entry(node as N),
      below,
      hasRows: undefined,
      id: (entry) => scan.id(origin(entry)),
      more: more && ((entry) => more(origin(entry))),
      checkable: checkable && ((entry) => checkable(origin(entry))),
    }
  }

  /** The source's row before which to insert, for a row of this model; -1 when out of range. */
  #sourceGap(parent: N | null, row: number): number {
    const order = this.#arrangement.order(parent)
    if (!order) return row
    return row === order.rows.length ? this.source.rowCount(parent) : (order.rows[row] ?? -1)
  }

  #follow(change: Change<N>): void {
    this.#seenRevision = ItemModel.revisionOf(this.source)
    const arranged = this.#sort.length > 0 || this.#arrangement.matches !== undefined
    if (!arranged) return void this.emit(change)
    if (this.#arrangement.follow(change)) return
    this.#rebuild()
    this.emit({ type: 'reset' })
  }

  #rebuild(): void {
    const test = rowTest(this.source, this.#filter, this.#keepDescendants)
    const pass = test && new FilterPass(test, test.scan.rows(null))
    pass?.run()
    this.#resort()
    this.#adopt(test, pass)
  }

  #adopt(test: RowTest | undefined, pass: FilterPass | undefined): void {
    this.#arrangement.matches = test && pass && new Matches(this.source, test, pass.result)
    this.#arrangement.forget()
    this.#arrangement.keepHeld()
  }

  /** Keys whose column has gone wait for it to come back. */
  #resort(): void {
    const ids = this.#sort.length > 0 ? columnIds(this.source) : []
    const columns = this.#sort
      .map((key) => ({ column: ids.indexOf(key.column), descending: key.descending ?? false }))
      .filter((key) => key.column >= 0)
    this.#arrangement.sorter =
      columns.length > 0 ? new RowSorter(orderedScan(this.source), columns, this.#locale) : undefined
    this.#arrangement.forget()
  }
}
