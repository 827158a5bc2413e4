import type { ColumnValuesPage, ColumnValuesRequest } from './column-filter.ts'
import { ItemModel, type LoadState, type Operation, type WriteResult } from './item-model.ts'
import type { Flags, Id, Role, Roles } from './roles.ts'
import type { RowCopy } from './row-copy.ts'
import { innermostSources } from './row-hints.ts'
import { COLUMN_VALUES, FETCH_RANGE, LOADED_RANGES } from './symbols.ts'

const OPTIONAL_METHODS = ['openBranches', 'setOpen', FETCH_RANGE, LOADED_RANGES, COLUMN_VALUES] as const

/**
 * The base of `ProxyModel` and `SortFilterModel`. It shares its source's nodes, and forwards everything but their
 * order. Ranges are forwarded too, so a subclass must not reorder or hide the rows of a source that has
 * `[FETCH_RANGE]`.
 */
export abstract class ForwardingModel<N> extends ItemModel<N> {
  /** The model that it wraps. */
  readonly source: ItemModel<N>

  constructor(source: ItemModel<N>) {
    super()
    this.source = source
    innermostSources.set(this, innermostSources.get(source) ?? source)
    Object.defineProperties(this, {
      columnTree: { get: () => source.columnTree, configurable: true },
      history: { get: () => source.history, configurable: true },
    })
    // Views ask whether these exist, so each is hidden unless the source or a subclass has it.
    for (const key of OPTIONAL_METHODS)
      if (!source[key] && this[key] === ForwardingModel.prototype[key]) this[key] = undefined
  }

  override openBranches?(): Id[] {
    return this.source.openBranches?.() ?? []
  }
  override setOpen?(node: N, open: boolean): void {
    this.source.setOpen?.(node, open)
  }
  override async [FETCH_RANGE]?(parent: N | null, start: number, end: number, signal: AbortSignal): Promise<void> {
    return this.source[FETCH_RANGE]?.(parent, start, end, signal)
  }
  override [LOADED_RANGES]?(parent: N | null): Iterable<readonly [start: number, end: number]> {
    return this.source[LOADED_RANGES]?.(parent) ?? [[0, this.source.rowCount(parent)]]
  }
  override async [COLUMN_VALUES]?(column: string, request: ColumnValuesRequest): Promise<ColumnValuesPage> {
    return this.source[COLUMN_VALUES]?.(column, request) ?? { values: [] }
  }
  parent(node: N): N | null {
    return this.source.parent(node)
  }
  data<R extends Role>(node: N, column: number, role: R): Roles[R] | undefined {
    return this.source.data(node, column, role)
  }
  override columnCount(): number {
    return this.source.columnCount()
  }
  override columnId(column: number): string {
    return this.source.columnId(column)
  }
  override headerData<R extends Role>(column: number, role: R): Roles[R] | undefined {
    return this.source.headerData(column, role)
  }
  override id(node: N): Id {
    return this.source.id(node)
  }
  override flags(node: N, column: number): Flags {
    return this.source.flags(node, column)
  }
  override canFetchMore(parent: N | null): boolean {
    return this.source.canFetchMore(parent)
  }
  override fetchMore(parent: N | null, signal?: AbortSignal): Promise<void> {
    return this.source.fetchMore(parent, signal)
  }
  override reload(parent: N | null): Promise<void> {
    return this.source.reload(parent)
  }
  override loadState(parent: N | null): LoadState {
    return this.source.loadState(parent)
  }
  override validate(node: N, column: number, value: unknown): string | undefined {
    return this.source.validate(node, column, value)
  }
  override supports(operation: Operation): boolean {
    return this.source.supports(operation)
  }
  override setData(node: N, column: number, value: unknown, role?: Role): WriteResult {
    return this.source.setData(node, column, value, role)
  }
  override setHeaderData(column: number, value: string): WriteResult {
    return this.source.setHeaderData(column, value)
  }
  override insertColumns(column: number, count: number): WriteResult {
    return this.source.insertColumns(column, count)
  }
  override removeColumns(column: number, count: number): WriteResult {
    return this.source.removeColumns(column, count)
  }
  override copyRows(nodes: readonly N[]): RowCopy[] {
    return this.source.copyRows(nodes)
  }
}
