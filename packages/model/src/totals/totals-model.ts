import type { SheetView } from '../calculation/sheet.ts'
import type { Change } from '../contract/change.ts'
import type { GroupInfo } from '../contract/group-info.ts'
import { GroupNode } from '../contract/groups.ts'
import { idChangeIn } from '../contract/id-change.ts'
import type { WriteResult } from '../contract/item-model.ts'
import type { Flags, Id, Role, Roles } from '../contract/roles.ts'
import type { RowCopy } from '../contract/row-copy.ts'
import { OWN_VALUE, orderedScan, type RowScan } from '../contract/row-readers.ts'
import { type Entry, SCAN, type Scan, scanOf } from '../contract/scan.ts'
import { RETOTALLED, Stage } from '../contract/stage.ts'
import { FETCH_RANGE } from '../contract/symbols.ts'
import { REMOVE_NODES, removeNodes } from '../contract/writes.ts'
import { AGGREGATE, FORMATTER, type Formatter, READ_ONLY_REASON } from '../values/roles.ts'
import type { Tally } from '../values/tally.ts'
import { countedBy, countedRows, type Filtering, shownRows } from './counted-rows.ts'
import { type Counted, Tallies } from './tallies.ts'
import { TotalColumn } from './total-column.ts'
import { TotalEdits } from './total-edits.ts'
import { ViewCalculation } from './view-calculation.ts'

/**
 * Which rows totals count. By default they follow `columnFilters` and ignore `filter`; `'shown'` follows both, `'all'`
 * neither.
 */
export type AggregateOver = 'shown' | 'all'

export interface TotalsOptions {
  aggregateOver?: AggregateOver
  /** Aggregates by column id. They replace those that the model's headers declare. */
  aggregates?: Readonly<Record<string, Roles['aggregate'] | undefined>>
  locale?: string
}

/** The state that is derived from the source's columns. */
interface Prepared<N> {
  scan: RowScan
  columns: TotalColumn[]
  /** `columns`, indexed by column number. It has holes for the columns without totals. */
  byNumber: TotalColumn[]
  /** Whether more top rows can be loaded, which leaves the totals of groups and the grand total blank. */
  isPartial: boolean
  /** Calculated columns are totalled here, and are not among `columns`. */
  calculation: ViewCalculation<N> | undefined
  /** Whether there are groups, or other aggregates than the source's own. */
  differsFromSource: boolean
}

/** The roles that a total answers in place of the row. */
const TOTAL_ROLES = /^(display|edit|sort|checked|total|totalText)$/

/**
 * The stage that shows totals in branches and groups, and the grand total in the headers. It comes before the filters,
 * so that it sees every row and sorting sees its totals. It asks the stage above which rows count.
 */
export class TotalsModel<N> extends Stage<N> {
  #options: TotalsOptions = {}
  #prepared: Prepared<N> | undefined
  #tallies: Tallies<N> | undefined
  /** Identifies the filters that were in force when `#tallies` were added up. */
  #talliedUnder: unknown
  /** Changes of the grand totals are announced only once somebody has read one. */
  #hasGivenHeaders = false
  readonly #edits: TotalEdits<N> = new TotalEdits<N>(
    this,
    this.source,
    (column) => this.#hasTotals(column),
    () => this.#view(),
  )

  /** Replaces the options. A new aggregate function that gives the same results causes no change. */
  configure(options: TotalsOptions): void {
    const before = this.#options
    this.#options = options
    const describe = ({ aggregateOver, locale, aggregates = {} }: TotalsOptions): string =>
      [aggregateOver, locale, Object.entries(aggregates).filter(([, aggregate]) => aggregate)].join('|')
    const givesOtherResults = (total: TotalColumn): boolean => {
      const { aggregate, sample } = total
      total.aggregate = this.#aggregateOf(total.column) ?? aggregate
      const run = (fn: unknown): string => String((fn as (values: unknown) => unknown)(sample?.slice()))
      return sample !== undefined && aggregate !== total.aggregate && run(aggregate) !== run(total.aggregate)
    }
    if (describe(before) !== describe(options) || this.#prepared?.columns.some(givesOtherResults))
      this.follow(RETOTALLED)
  }

  rowCount(parent: N | null): number {
    return this.source.rowCount(parent)
  }
  child(parent: N | null, row: number): N | undefined {
    return this.source.child(parent, row)
  }
  override row(node: N): number {
    return this.source.row(node)
  }
  override find(id: Id): N | undefined {
    return this.source.find(id)
  }
  override hasChildren(node: N): boolean {
    return this.source.hasChildren(node)
  }
  override insertRows(parent: N | null, row: number, count: number): WriteResult {
    return this.source.insertRows(parent, row, count)
  }
  override insertCopies(parent: N | null, row: number, copies: readonly RowCopy[]): WriteResult {
    return this.source.insertCopies(parent, row, copies)
  }
  override removeRows(parent: N | null, row: number, count: number): WriteResult {
    return this.source.removeRows(parent, row, count)
  }
  override moveRows(nodes: readonly N[], parent: N | null, row: number): WriteResult {
    return this.source.moveRows(nodes, parent, row)
  }
  [REMOVE_NODES](nodes: readonly N[]): WriteResult {
    return removeNodes(this.source, nodes)
  }

  override data<R extends Role>(node: N, column: number, role: R): Roles[R] | undefined {
    return this.#data(node, column, role) as Roles[R] | undefined
  }

  override headerData<R extends Role>(column: number, role: R): Roles[R] | undefined {
    const isTotal = role === 'total' || role === 'totalText'
    const prepared = isTotal || role === 'aggregate' || role === AGGREGATE ? this.#prepare() : undefined
    if (prepared?.calculation?.columns[column])
      return (isTotal ? this.#calculated(null, column, role) : this.#aggregateOf(column)) as Roles[R]
    const total = prepared?.byNumber[column]
    if (!total) return this.source.headerData(column, role)
    if (!isTotal) return total.aggregate as Roles[R]
    const given = this.#canUseSourceTotals(total) ? this.source.headerData(column, role) : undefined
    if (given !== undefined) return given
    this.#hasGivenHeaders = true
    const value = this.#total(null, total)
    return (role === 'total' ? value : total.text(value)) as Roles[R]
  }

  override flags(node: N, column: number): Flags {
    return this.#edits.flags(node, column)
  }

  /** Here and in `setData`, `null` stands for the grand total. */
  override validate(node: N | null, column: number, value: unknown): string | undefined {
    return this.#edits.validate(node, column, value)
  }

  override setData(node: N | null, column: number, value: unknown, role?: Role): WriteResult {
    return this.#edits.setData(node, column, value, role)
  }

  [SCAN](): Scan {
    const scan = scanOf(this.source)
    const sortKey = (column: number): ((entry: Entry) => unknown) => {
      const own = scan.sortKey(column)
      const { byNumber, calculation, differsFromSource } = this.#prepare()
      const total = byNumber[column]
      if (calculation?.columns[column])
        return (entry) => {
          const isOwnRight =
            entry instanceof GroupNode
              ? column === 0 || own(entry) !== undefined
              : !differsFromSource && !this.#followed()
          return isOwnRight ? own(entry) : this.#calculated(entry, column, 'sort')
        }
      if (!total) return own
      const isOwnRight = this.#canUseSourceTotals(total, AGGREGATE)
      return (entry) => {
        const isTotal =
          entry instanceof GroupNode
            ? column > 0
            : !isOwnRight && ((scan.hasRows?.(entry) ?? scan.below(entry)) || scan.more?.(entry))
        return isTotal ? total.sortKey(this.#total(entry, total)) : own(entry)
      }
    }
    return { ...scan, sortKey }
  }

  protected follow(change: Change<N>): void {
    if (change.type === 'reset' || change.type === 'columns') this.#prepared = this.#tallies = undefined
    if (change.type === 'reset' || change.type === 'columns' || change.type === 'header') return void this.emit(change)
    const { calculation } = this.#prepare()
    // Views must be notified of a new id before the formulas that refer to it can move any row.
    const isOfId = idChangeIn(change) !== undefined
    if (!isOfId) calculation?.follow(change)
    this.#followRows(change, () => calculation?.follow(change))
    if (isOfId) calculation?.follow(change)
    for (const stale of calculation?.announce() ?? []) this.emit(stale)
  }

  /**
   * Emits the change, and then those of the totals. `forgetAgain` runs as soon as the filter above has handled the
   * change.
   */
  #followRows(change: Exclude<Change<N>, { type: 'reset' | 'columns' | 'header' }>, forgetAgain: () => void): void {
    const { source } = this
    const prepared = this.#prepare()
    const wasPartial = prepared.isPartial
    prepared.isPartial = source.canFetchMore(null)
    const isGrouped = source.child(null, 0) instanceof GroupNode
    const totalsBranches = prepared.columns.some((total) => !this.#canUseSourceTotals(total, AGGREGATE))
    const isIdle = !this.#tallies && !this.#hasGivenHeaders && !(prepared.calculation && this.#followed())
    if (!isGrouped && !totalsBranches && isIdle) return void this.emit(change)

    const columns = prepared.columns.map(({ column }) => column)
    const isData = change.type === 'data'
    if (isData && !this.#filtering.matches && change.columns?.every((column) => !columns.includes(column)))
      return void this.emit(change)

    const changed = isData ? change.nodes : change.type === 'move' ? [change.from, change.to] : [change.parent]
    const nodes = new Set(changed.filter((node) => node !== null && source.row(node) >= 0) as N[])
    const branches = new Set(isData ? [] : nodes)
    // A set's loop also visits what is added during it, so this climbs to the top.
    for (const node of nodes) {
      const parent = source.parent(node)
      if (parent === null) continue
      nodes.add(parent)
      branches.add(parent)
    }
    this.#tallies?.splice(change)
    this.#tallies?.invalidate(nodes)
    this.emit(change)
    // The filter above has only now handled the change, and its sorting may have cached outdated totals meanwhile.
    this.#tallies?.invalidate(nodes)
    forgetAgain()
    const stale = [...branches].filter((branch) => totalsBranches || branch instanceof GroupNode)
    if (isGrouped && wasPartial !== prepared.isPartial) this.emit(RETOTALLED)
    // Column 0 has the count of a group.
    else if (stale.length > 0) this.emit({ type: 'data', nodes: stale, columns: [...new Set([0, ...columns])] })
    if (this.#hasGivenHeaders) for (const column of columns) this.emit({ type: 'header', column })
  }

  get #filtering(): Filtering<N> {
    return (this.above ?? {}) as Filtering<N>
  }

  #aggregateOf(column: number): Roles['aggregate'] | undefined {
    const { aggregates = {} } = this.#options
    const id = this.source.columnId(column)
    return (Object.hasOwn(aggregates, id) && aggregates[id]) || this.source.headerData(column, 'aggregate')
  }

  #prepare(): Prepared<N> {
    if (this.#prepared) return this.#prepared
    const { source } = this
    const scan = orderedScan(source)
    const byNumber: TotalColumn[] = []
    const calculation = ViewCalculation.of(source)
    let differsFromSource = scan.grouped !== undefined
    // A model that loads by range has rows that are not loaded, so only it can know the totals.
    for (let column = 0; column < source.columnCount() && !source[FETCH_RANGE]; column++) {
      const aggregate = this.#aggregateOf(column)
      differsFromSource ||= aggregate !== source.headerData(column, 'aggregate')
      if (aggregate && !calculation?.columns[column])
        byNumber[column] = new TotalColumn(source, scan, column, aggregate, this.#options.locale)
    }
    this.#prepared = {
      scan,
      byNumber,
      columns: byNumber.flat(),
      isPartial: source.canFetchMore(null),
      calculation,
      differsFromSource,
    }
    return this.#prepared
  }

  /** Returns a token for the filters that totals follow now, or `undefined` when every row counts. */
  #followed(): unknown {
    const { matches, narrowing } = this.#filtering
    const over = this.#options.aggregateOver
    return over === 'all' ? undefined : over === 'shown' ? matches : narrowing
  }

  /** Whether the source's own totals can be used as they are. `role` is the header role that names its aggregate. */
  #canUseSourceTotals({ column }: TotalColumn, role: Role = 'aggregate'): boolean {
    return !this.#followed() && this.source.headerData(column, role) === this.#aggregateOf(column)
  }

  #totalIn(node: N, column: number): TotalColumn | undefined {
    const total = this.#prepare().byNumber[column]
    return total && this.source.hasChildren(node) ? total : undefined
  }

  #data(node: N, column: number, role: Role): unknown {
    const { source } = this
    const isGroup = node instanceof GroupNode
    if (isGroup && role === 'group') return this.#groupInfo(node, column)
    const isAsked = role === 'total' || role === 'totalText'
    const isCalculated = this.#prepare().calculation?.columns[column] && !(isGroup && column === 0 && !isAsked)
    if (role === READ_ONLY_REASON) return this.#edits.readOnlyReason(node, column)
    if (isCalculated) return this.#calculated(node, column, role)
    const total = this.#totalIn(node, column)
    if (!total || (isGroup && column === 0 && !isAsked)) return source.data(node, column, role)
    if (!isGroup && this.#canUseSourceTotals(total, AGGREGATE))
      return source.data(node, column, isAsked ? (role === 'total' ? 'edit' : 'display') : role)
    if (role === OWN_VALUE && !isGroup) return total.read(node) ?? null
    if (role === 'type' && total.aggregate === 'count') return 'number'
    const formatter = source.data(node, column, FORMATTER) as Formatter | undefined
    const custom = formatter?.roles?.[role]
    const readsValue = typeof custom === 'function' && custom.length > 1
    const given = readsValue ? custom(formatter?.item, this.#total(node, total)) : undefined
    if (given !== undefined) return given
    if (!TOTAL_ROLES.test(role)) return readsValue ? undefined : source.data(node, column, role)
    if (role === 'checked') return undefined
    const value = this.#total(node, total)
    if (role === 'sort') return total.sortKey(value)
    if (role === 'edit' || role === 'total') return value
    return total.text(value, formatter)
  }

  #groupInfo(node: N, column: number): GroupInfo | undefined {
    const info = this.source.data(node, column, 'group')
    const { matches } = this.#filtering
    return info && matches ? { ...info, count: shownRows(matches.slot(node)) } : info
  }

  #total(parent: Entry | null, total: TotalColumn): unknown {
    const { scan, columns, isPartial } = this.#prepare()
    if (parent === null || parent instanceof GroupNode ? isPartial : scan.more?.(parent)) return undefined
    const followed = this.#followed()
    if (!this.#tallies || followed !== this.#talliedUnder) {
      this.#tallies = new Tallies(this.source, scan, columns, () => this.#counted())
      this.#talliedUnder = followed
    }
    const below = this.#tallies.of(parent)[columns.indexOf(total)] as Tally
    const isRow = parent !== null && !(parent instanceof GroupNode)
    return total.result(
      total.includesOwn && isRow && this.#tallies.countsOwn(parent) ? total.withOwn(below, parent) : below,
    )
  }

  #counted(): Counted {
    return this.#followed() ? countedBy(this.#filtering, this.#options.aggregateOver === 'shown') : {}
  }

  readonly #view = (): SheetView => {
    const { scan, byNumber } = this.#prepare()
    const aggregates = Array.from({ length: this.source.columnCount() }, (_, column) => this.#aggregateOf(column))
    return {
      ...countedRows(this.source, scan, () => this.#counted()),
      isFiltered: this.#followed() !== undefined,
      aggregate: (column) => aggregates[column],
      total: (entry, column) => this.#total(entry, byNumber[column] as TotalColumn),
    }
  }

  /**
   * Reads a role of a calculated cell. It uses the source's answer, unless this view has groups or totals of its own.
   */
  #calculated(entry: Entry, column: number, role: Role): unknown {
    const { calculation, differsFromSource } = this.#prepare()
    const followed = this.#followed()
    if (followed || differsFromSource) return calculation?.data(followed, this.#view, entry, column, role)
    return entry === null ? this.source.headerData(column, role) : this.source.data(entry as N, column, role)
  }

  #hasTotals(column: number): boolean {
    const { byNumber, calculation } = this.#prepare()
    return Boolean(byNumber[column] ?? (calculation?.columns[column] && this.#aggregateOf(column)))
  }
}
