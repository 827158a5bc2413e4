import { ItemModel, type LoadState, type Operation, type WriteResult } from '../contract/item-model.ts'
import type { Flags, Id, Role, Roles } from '../contract/roles.ts'
import type { RowCopy } from '../contract/row-copy.ts'

/** A model with the same nodes as its source, to which it leaves everything that does not involve a row number. */
export abstract class ProxyModel<N> extends ItemModel<N> {
  /** The model that it wraps. */
  readonly source: ItemModel<N>

  constructor(source: ItemModel<N>) {
    super()
    this.source = source
    Object.defineProperties(this, {
      columnTree: { get: () => source.columnTree },
      history: { get: () => source.history },
    })
    this.openBranches = source.openBranches?.bind(source)
    this.setOpen = source.setOpen?.bind(source)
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
