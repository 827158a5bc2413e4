import { asView } from '../base/listeners.ts'
import { ForwardingModel } from '../contract/forwarding-model.ts'
import type { ItemModel, LoadState, Operation, WriteResult } from '../contract/item-model.ts'
import type { Flags, Id, Role, Roles } from '../contract/roles.ts'
import type { RowCopy } from '../contract/row-copy.ts'
import { SCAN, type Scan, scanOf } from '../contract/scan.ts'
import type { Stage } from '../contract/stage.ts'

/**
 * The base of public models that are built from stages. It shows the top stage's rows, while its `source` is the user's
 * model.
 */
export abstract class StackModel<N> extends ForwardingModel<N> {
  readonly #top: Stage<N>

  /** @internal */
  constructor(source: ItemModel<N>, top: Stage<N>) {
    super(source)
    this.#top = top
    this.setOpen &&= (node, open) => top.setOpen?.(node, open)
    top.subscribe(asView((change) => this.emit(change)))
  }

  /** @internal Follows the source, catching up if it changed meanwhile. */
  connect(): void {
    this.#top.connect()
  }
  /** Stops following the source. */
  dispose(): void {
    this.#top.dispose()
  }

  rowCount(parent: N | null): number {
    return this.#top.rowCount(parent)
  }
  child(parent: N | null, row: number): N | undefined {
    return this.#top.child(parent, row)
  }
  override parent(node: N): N | null {
    return this.#top.parent(node)
  }
  /** Also returns -1 for a node that a filter hides. */
  override row(node: N): number {
    return this.#top.row(node)
  }
  override id(node: N): Id {
    return this.#top.id(node)
  }
  override find(id: Id): N | undefined {
    return this.#top.find(id)
  }
  override data<R extends Role>(node: N, column: number, role: R): Roles[R] | undefined {
    return this.#top.data(node, column, role)
  }
  override headerData<R extends Role>(column: number, role: R): Roles[R] | undefined {
    return this.#top.headerData(column, role)
  }
  override flags(node: N, column: number): Flags {
    return this.#top.flags(node, column)
  }
  override hasChildren(node: N): boolean {
    return this.#top.hasChildren(node)
  }
  override canFetchMore(parent: N | null): boolean {
    return this.#top.canFetchMore(parent)
  }
  override fetchMore(parent: N | null, signal?: AbortSignal): Promise<void> {
    return this.#top.fetchMore(parent, signal)
  }
  override reload(parent: N | null): Promise<void> {
    return this.#top.reload(parent)
  }
  override loadState(parent: N | null): LoadState {
    return this.#top.loadState(parent)
  }
  override validate(node: N, column: number, value: unknown): string | undefined {
    return this.#top.validate(node, column, value)
  }
  override supports(operation: Operation): boolean {
    return this.#top.supports(operation)
  }
  override setData(node: N, column: number, value: unknown, role?: Role): WriteResult {
    return this.#top.setData(node, column, value, role)
  }
  override insertRows(parent: N | null, row: number, count: number): WriteResult {
    return this.#top.insertRows(parent, row, count)
  }
  override insertCopies(parent: N | null, row: number, copies: readonly RowCopy[]): WriteResult {
    return this.#top.insertCopies(parent, row, copies)
  }
  override removeRows(parent: N | null, row: number, count: number): WriteResult {
    return this.#top.removeRows(parent, row, count)
  }
  override moveRows(nodes: readonly N[], parent: N | null, row: number): WriteResult {
    return this.#top.moveRows(nodes, parent, row)
  }
  override copyRows(nodes: readonly N[]): RowCopy[] {
    return this.#top.copyRows(nodes)
  }

  /** @internal */
  [SCAN](): Scan {
    return scanOf(this.#top)
  }
}
