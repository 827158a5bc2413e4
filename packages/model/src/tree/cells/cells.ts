import type { Role } from '../../contract/roles.ts'
import { OWN_VALUE, type RowScan } from '../../contract/row-readers.ts'
import { isBlank, truthOf } from '../../contract/values.ts'
import { FORMATTER } from '../../values/roles.ts'
import type { ResolvedColumn } from '../columns/column.ts'
import type { Columns } from '../columns/columns.ts'
import { itemOf, Node, ownOf, type Slot } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'
import { canFetchMore } from '../nodes/unloaded.ts'
import type { Aggregates } from './aggregates.ts'
import type { CellSearch } from './cell-search.ts'

/** Reads the cells of rows, with or without nodes. */
export class Cells<T> {
  readonly #tree: Tree<T>
  readonly #aggregates: Aggregates<T>
  readonly #search: CellSearch<T> | undefined
  readonly #display = (slot: Slot<T>, column: ResolvedColumn<T>): string => String(this.data(slot, column, 'display'))

  /** Without `Search`, a text filter finds the same rows by formatting every cell. */
  constructor(tree: Tree<T>, aggregates: Aggregates<T>, Search: typeof CellSearch | undefined) {
    this.#search = Search && new Search(aggregates, this.#display)
    this.#tree = tree
    this.#aggregates = aggregates
  }

  data(slot: Slot<T>, column: ResolvedColumn<T>, role: Role): unknown {
    const { roles, format } = column.definition
    const custom: unknown = roles && Object.hasOwn(roles, role) ? roles[role] : undefined
    const given =
      typeof custom === 'function'
        ? custom(itemOf(slot), custom.length > 1 ? this.#value(slot, column) : undefined)
        : custom
    if (given !== undefined) return given
    switch (role) {
      case 'edit':
        return this.#value(slot, column)
      case 'display': {
        const item = typeof format === 'function' ? itemOf(slot) : ownOf(slot)
        if (!this.#aggregates.covers(slot, column)) return column.text(this.ownValue(slot, column), item)
        return column.totalText(this.#aggregates.of(slot, column), item)
      }
      case 'sort':
        if (column.definition.aggregate === 'count' && this.#aggregates.covers(slot, column))
          return this.#aggregates.of(slot, column)
        return column.sortKey(this.#value(slot, column))
      case 'align':
        return column.align
      case 'checked': {
        if (column.type !== 'boolean' || this.#aggregates.covers(slot, column)) return undefined
        const value = this.ownValue(slot, column)
        return isBlank(value) ? false : truthOf(value)
      }
      case 'type':
        return column.definition.aggregate === 'count' && this.#aggregates.covers(slot, column) ? 'number' : undefined
      case OWN_VALUE:
        return this.ownValue(slot, column) ?? null
      case FORMATTER:
        return column.formatterOf(itemOf(slot))
      default:
        return undefined
    }
  }

  header(column: ResolvedColumn<T>, role: Role): unknown {
    return column.header(role)
  }

  /** A scan whose entries are slots, so that it makes no nodes. */
  scan(columns: Columns<T>): RowScan {
    const tree = this.#tree
    const { loadChildren, flags } = tree.settings()
    const search = this.#search
    const scan: RowScan = {
      rows: (parent) => tree.below((parent ?? tree.root) as Slot<T>),
      below(entry, refusesCycles) {
        const rows = entry instanceof Node ? entry.slots : tree.shape.children(entry as T, refusesCycles)
        return rows !== undefined && rows.length > 0 ? rows : undefined
      },
      id: (entry) => tree.idOf(entry as Slot<T>),
      item: itemOf,
      value: (index) => this.#valueReader(columns.list[index]) as (entry: unknown) => unknown,
      sortKey: (index) => this.#sortKeyReader(columns.list[index]) as (entry: unknown) => unknown,
      text: (index, query) => {
        const column = columns.list[index]
        if (search) return search.reader(column, query) as ((entry: unknown) => string) | undefined
        return column && ((entry) => this.#display(entry as Slot<T>, column))
      },
    }
    if (search) scan.wordTest = (word) => search.wordTest(columns.list, word) as (entry: unknown) => boolean
    if (loadChildren) scan.more = (entry) => canFetchMore(tree, entry as Slot<T>)
    if (flags) {
      scan.checkable = (entry) => {
        const given = tree.settings().flags?.(itemOf(entry as Slot<T>))
        return given?.enabled !== false && given?.checkable !== false
      }
    }
    const first = columns.list[0]
    if (first?.definition.roles?.sortGroup !== undefined)
      scan.sortGroup = (entry) => this.data(entry as Slot<T>, first, 'sortGroup') as number | undefined
    return scan
  }

  ownValue(slot: Slot<T>, column: ResolvedColumn<T>): unknown {
    return column.read(column.definition.value ? itemOf(slot) : ownOf(slot))
  }

  #value(slot: Slot<T>, column: ResolvedColumn<T>): unknown {
    return this.#aggregates.covers(slot, column) ? this.#aggregates.of(slot, column) : this.ownValue(slot, column)
  }

  #valueReader(column: ResolvedColumn<T> | undefined): (slot: Slot<T>) => unknown {
    if (!column) return () => undefined
    const { read, definition } = column
    return definition.value ? (slot) => read(itemOf(slot)) : (slot) => read(slot instanceof Node ? slot.own : slot)
  }

  #sortKeyReader(column: ResolvedColumn<T> | undefined): (slot: Slot<T>) => unknown {
    if (!column) return () => undefined
    const { roles, aggregate, value } = column.definition
    if (roles?.sort || aggregate || value) return (slot) => this.data(slot, column, 'sort')
    const { read, isNumeric } = column
    if (column.type === 'text') return (slot) => read(slot instanceof Node ? slot.own : slot)
    return (slot) => {
      const cell = read(slot instanceof Node ? slot.own : slot)
      return isNumeric && typeof cell === 'number' ? cell : column.sortKey(cell)
    }
  }
}
