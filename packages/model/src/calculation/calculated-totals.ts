import { GroupNode } from '../contract/groups.ts'
import type { AggregateName } from '../contract/roles.ts'
import type { Entry } from '../contract/scan.ts'
import { messageOf } from '../text/message.ts'
import { adder, type Preference, preference, Tally } from '../values/tally.ts'
import { addToList, ValueList } from '../values/value-list.ts'
import { CellError } from './cell-error.ts'
import { Interrupt, isFailure, NEEDS_RECORD, UNLOADED } from './interrupt.ts'
import { BELOW, keyOf, limits, OWN, type Records, type TrackedColumn } from './records.ts'
import type { Sheet, SheetView } from './sheet.ts'
import type { TrackedRow } from './tracked-row.ts'

/** A calculation whose reads are not recorded in the dependency graph. */
export interface Unrecorded {
  column: TrackedColumn
  /** Whether it may read rows outside its own subtree. */
  mayReadOutside: boolean
}

/** Reads a row's own value. `own` and `start` return a value, a `CellError` or an `Interrupt`, and never throw. */
interface OwnValues {
  newRow(entry: Entry): TrackedRow
  own(row: TrackedRow, column: TrackedColumn): unknown
  start(row: TrackedRow, unrecorded: Unrecorded): unknown
}

/** The cached results of a list of siblings. Items are immutable, so a result that read only its item stays valid. */
interface KeptList {
  /** The item behind each result. It has holes where no result is cached. */
  items: readonly unknown[]
  results: unknown[]
  tally: Tally
}

/** The functions and the cache for totalling one column. */
interface ColumnAdder {
  add(tally: Tally, value: unknown): void
  isBetter: Preference
  /** Cached lists, keyed by the parent's node or, if it has none, by its array of children. */
  kept: WeakMap<object, KeptList>
  keptCount: number
  /** Whether a row has read outside its subtree, after which each branch gets a node and records. */
  needsNodes: boolean
}

// A branch with fewer descendants than this is quicker to add up again than to cache. `Aggregates` does the same.
const WORTH_KEEPING = 64
const MOST_LEVELS_WITHOUT_NODES = 48
const ROOT = {}

/** Adds up calculated columns. A failed cell fails the totals above it, as in a spreadsheet. */
export class CalculatedTotals {
  readonly #sheet: Sheet<TrackedRow>
  readonly #view: SheetView
  readonly #records: Records
  readonly #values: OwnValues
  readonly #adders: ColumnAdder[] = []
  #levels = 0

  constructor(sheet: Sheet<TrackedRow>, view: SheetView, records: Records, values: OwnValues) {
    this.#sheet = sheet
    this.#view = view
    this.#records = records
    this.#values = values
  }

  /** Returns a branch's total in any column that has an aggregate. It never throws. */
  total(row: TrackedRow, column: TrackedColumn): unknown {
    try {
      return column.isCalculated ? this.#calculatedTotal(row, column) : this.#plainTotal(row.entry, column)
    } catch (error) {
      return new CellError('#ERROR!', messageOf(error))
    }
  }

  /** Returns the tally of a node's descendants, or the `CellError` or `Interrupt` that prevents one. */
  below(node: Entry, column: TrackedColumn): unknown {
    return this.#addUp(node, column, true)
  }

  #plainTotal(entry: Entry, { number }: TrackedColumn): unknown {
    const view = this.#view
    const total = view.total(entry, number)
    const rows = total === undefined && this.#sheet.isLazy ? [entry] : []
    for (const row of rows) {
      if (view.hasMore(row)) return UNLOADED
      for (const child of view.below(row)) if (view.isBranch(child)) rows.push(child)
    }
    return total
  }

  #calculatedTotal(row: TrackedRow, column: TrackedColumn): unknown {
    const aggregate = this.#view.aggregate(column.number)
    const below = row.cells
      ? this.#records.read(row, keyOf(column.number, BELOW))
      : this.#addUp(row.entry, column, false)
    if (!(below instanceof Tally)) return below
    const { add, isBetter } = this.#columnAdder(column)
    const tally = this.#newTally(column)
    if (this.#countsOwn(row.entry, column)) {
      const own = this.#values.own(row, column)
      if (this.#fails(own, column)) return own
      add(tally, own)
    }
    tally.merge(below, isBetter)
    return typeof aggregate === 'function'
      ? aggregate((tally as ValueList).all() as never[])
      : tally.result(aggregate as AggregateName)
  }

  #addUp(parent: Entry, column: TrackedColumn, isNode: boolean): unknown {
    const view = this.#view
    if (view.hasMore(parent)) return UNLOADED
    const columnAdder = this.#columnAdder(column)
    const list = view.below(parent)
    const key = (isNode ? (parent ?? ROOT) : list) as object
    const kept = columnAdder.kept.get(key)
    if (isNode) {
      const outer = this.#levels
      this.#levels = 0
      const first = kept ?? columnAdder.kept.get(this.#sheet.firstChildren(parent) ?? ROOT)
      const tally = this.#addNodeChildren(parent, list, column, first)
      this.#levels = outer
      return tally
    }
    if (kept) return kept.tally
    if (columnAdder.needsNodes || view.isFiltered || this.#levels === MOST_LEVELS_WITHOUT_NODES) return NEEDS_RECORD
    this.#levels++
    const tally = this.#addItems(list, column)
    this.#levels--
    return tally
  }

  /**
   * Adds up the children of a row that has no node. They are the user's objects, and may read only their own subtrees.
   */
  #addItems(items: readonly Entry[], column: TrackedColumn): unknown {
    const view = this.#view
    const values = this.#values
    const columnAdder = this.#columnAdder(column)
    const unrecorded = { column, mayReadOutside: false }
    const tally = this.#newTally(column)
    const mayKeep = columnAdder.keptCount < limits.keptLists || items.length >= WORTH_KEEPING
    const results: unknown[] = []
    for (let row = 0; row < items.length; row++) {
      const item = items[row]
      const isBranch = view.isBranch(item)
      if (!isBranch || column.includesOwn) {
        const child = values.newRow(item)
        child.isLeaf = !isBranch
        const own = values.start(child, unrecorded)
        if (this.#fails(own, column)) return own
        columnAdder.add(tally, own)
        if (mayKeep) results[row] = own
      }
      const below = isBranch && this.#addUp(item, column, false)
      if (below instanceof Tally) tally.merge(below, columnAdder.isBetter)
      else if (below) return below
    }
    tally.rows += items.length
    if (mayKeep || tally.rows >= WORTH_KEEPING) {
      columnAdder.keptCount++
      columnAdder.kept.set(items, { items: mayKeep ? items : [], results, tally })
    }
    return tally
  }

  #addNodeChildren(parent: Entry, list: readonly Entry[], column: TrackedColumn, old: KeptList | undefined): unknown {
    const view = this.#view
    const records = this.#records
    const columnAdder = this.#columnAdder(column)
    const counts = view.counted?.(parent)
    const kept = {
      items: new Array<unknown>(list.length),
      results: new Array(list.length),
      tally: this.#newTally(column),
    }
    const { tally } = kept
    for (let row = 0; row < list.length; row++) {
      const entry = list[row]
      if (counts && !counts(entry, row)) continue
      const isBranch = view.isBranch(entry)
      if (!isBranch || this.#countsOwn(view.isFiltered ? view.child(parent, row) : entry, column)) {
        const own = this.#ownOfChild(parent, row, entry, column, old, kept)
        if (this.#fails(own, column)) return own
        columnAdder.add(tally, own)
      }
      if (!isBranch) continue
      const isNode = this.#sheet.isNode(entry)
      let below = isNode ? NEEDS_RECORD : this.#addUp(entry, column, false)
      if (below === NEEDS_RECORD) {
        columnAdder.needsNodes ||= !isNode
        below = records.read(records.row(view.child(parent, row)), keyOf(column.number, BELOW))
      }
      if (!(below instanceof Tally)) return below
      tally.merge(below, columnAdder.isBetter)
    }
    columnAdder.kept.set((parent ?? ROOT) as object, kept)
    return tally
  }

  #ownOfChild(
    parent: Entry,
    row: number,
    entry: Entry,
    column: TrackedColumn,
    old: KeptList | undefined,
    kept: KeptList & { items: unknown[] },
  ): unknown {
    const sheet = this.#sheet
    const records = this.#records
    const key = keyOf(column.number, OWN)
    const isNode = sheet.isNode(entry)
    const recorded = isNode ? records.rows.get(entry) : undefined
    if (recorded?.cells?.[key]?.isKnown) return records.read(recorded, key)
    // If branches have their own values, a node's children may differ from its item's, so a result cached by item
    // cannot be used.
    const item = !isNode ? entry : column.includesOwn ? undefined : sheet.itemOf(entry)
    const at = old && item ? placeIn(old.items, item, row, kept.items.length) : -1
    let value: unknown = NEEDS_RECORD
    let isKept = old !== undefined && at >= 0 && at in old.results
    if (isKept) value = old?.results[at]
    else if (item && !recorded && !(isNode && records.hasRoom)) {
      const child = this.#values.newRow(entry)
      child.above = parent instanceof GroupNode ? null : parent
      value = this.#values.start(child, { column, mayReadOutside: !records.hasRoom })
      isKept = !child.hasReadOutside && !(value instanceof Interrupt)
    }
    if (isKept) {
      kept.items[row] = item
      kept.results[row] = value
    }
    return value === NEEDS_RECORD ? records.read(records.row(this.#view.child(parent, row)), key) : value
  }

  #countsOwn(entry: Entry, column: TrackedColumn): boolean {
    const isRow = column.includesOwn && entry !== null && !(entry instanceof GroupNode)
    return isRow && (this.#view.countsOwn?.(entry) ?? true)
  }

  /** Whether this value makes the total fail. `count` does not fail on an error, and counts that cell as filled. */
  #fails(value: unknown, { number }: TrackedColumn): boolean {
    return isFailure(value) && (value instanceof Interrupt || this.#view.aggregate(number) !== 'count')
  }

  #newTally({ number }: TrackedColumn): Tally {
    return typeof this.#view.aggregate(number) === 'function' ? new ValueList() : new Tally()
  }

  #columnAdder({ number, type, sortKey }: TrackedColumn): ColumnAdder {
    const known = this.#adders[number]
    if (known) return known
    const aggregate = this.#view.aggregate(number) as AggregateName
    const isBetter = preference(aggregate, this.#sheet.locale)
    const add = typeof aggregate === 'function' ? addToList : adder(aggregate, type, sortKey, isBetter)
    this.#adders[number] = { add, isBetter, kept: new WeakMap(), keptCount: 0, needsNodes: false }
    return this.#adders[number]
  }
}

/** Finds the index that an item had before one insert, removal or move among its siblings. Returns -1 if unknown. */
function placeIn(items: readonly unknown[], item: unknown, row: number, count: number): number {
  if (items[row] === item) return row
  return [row + items.length - count, row - 1, row + 1].find((other) => items[other] === item) ?? -1
}
